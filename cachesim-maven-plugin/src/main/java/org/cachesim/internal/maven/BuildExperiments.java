package org.cachesim.internal.maven;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * Finds the experiments that the modules of a build declare. It reads their POMs, not what has run,
 * so the answer does not depend on the order of a parallel build.
 */
final class BuildExperiments {
  private BuildExperiments() {}

  /** The names of those that a call like this one would see, in any module. */
  static List<String> names(MavenSession session, MojoExecution call) {
    boolean direct = call.getSource() == MojoExecution.Source.CLI;
    String key = call.getPlugin().getKey();
    return (direct ? session.getProjects() : session.getAllProjects())
        .stream()
            .flatMap(module -> plugin(module, key).stream())
            .flatMap(
                plugin ->
                    Stream.concat(
                        Stream.of(plugin),
                        plugin.getExecutions().stream()
                            .filter(
                                bound -> !direct || bound.getId().equals(call.getExecutionId()))))
            .flatMap(
                container ->
                    container.getConfiguration() instanceof Xpp3Dom dom
                        ? Stream.of(dom.getChildren("experiments"))
                        : Stream.empty())
            .flatMap(experiments -> Stream.of(experiments.getChildren()))
            .map(BuildExperiments::name)
            .toList();
  }

  private static Optional<Plugin> plugin(MavenProject module, String key) {
    return Optional.ofNullable(module.getPlugin(key))
        .or(
            () ->
                Optional.ofNullable(module.getPluginManagement())
                    .map(managed -> managed.getPluginsAsMap().get(key)));
  }

  private static String name(Xpp3Dom experiment) {
    return Optional.ofNullable(experiment.getChild("name"))
        .map(Xpp3Dom::getValue)
        .orElse("")
        .strip();
  }
}
