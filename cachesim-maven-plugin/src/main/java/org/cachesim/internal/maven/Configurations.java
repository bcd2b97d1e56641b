package org.cachesim.internal.maven;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.descriptor.Parameter;
import org.apache.maven.project.MavenProject;
import org.cachesim.internal.support.text.Names;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * Looks at the plugin's configuration as a build's POMs have it, before Maven binds it to a goal.
 * The answers do not depend on what has run, and so not on the order of a parallel build.
 */
final class Configurations {
  private Configurations() {}

  /** The names of the experiments that a call like this one would see, in any module. */
  static List<String> experiments(MavenSession session, MojoExecution call) {
    return (isDirect(call) ? session.getProjects() : session.getAllProjects())
        .stream()
            .flatMap(module -> of(module, call))
            .flatMap(configuration -> Stream.of(configuration.getChildren("experiments")))
            .flatMap(experiments -> Stream.of(experiments.getChildren()))
            .map(Configurations::name)
            .toList();
  }

  /** A warning for each element that no goal takes. Maven 3.8 drops those in silence. */
  static List<String> strays(MavenProject module, MojoExecution call) {
    Set<String> known =
        call.getMojoDescriptor().getPluginDescriptor().getMojos().stream()
            .flatMap(goal -> goal.getParameters().stream())
            .filter(Parameter::isEditable)
            .map(Parameter::getName)
            .collect(Collectors.toCollection(TreeSet::new));
    return of(module, call)
        .flatMap(configuration -> Stream.of(configuration.getChildren()))
        .map(Xpp3Dom::getName)
        .filter(name -> !known.contains(name))
        .distinct()
        .map(
            name ->
                name.equals("thresholds")
                    ? "<thresholds> is ignored outside an <experiment>. Move it into one."
                    : "Ignored in <configuration>: " + Names.unknown("element", name, known))
        .toList();
  }

  private static boolean isDirect(MojoExecution call) {
    return call.getSource() == MojoExecution.Source.CLI;
  }

  /** The plugin's own, and those of the executions that a call like this one would see. */
  private static Stream<Xpp3Dom> of(MavenProject module, MojoExecution call) {
    return plugin(module, call.getPlugin().getKey()).stream()
        .flatMap(
            plugin ->
                Stream.concat(
                    Stream.of(plugin),
                    plugin.getExecutions().stream()
                        .filter(
                            bound ->
                                !isDirect(call) || bound.getId().equals(call.getExecutionId()))))
        .flatMap(
            container ->
                container.getConfiguration() instanceof Xpp3Dom dom
                    ? Stream.of(dom)
                    : Stream.empty());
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
