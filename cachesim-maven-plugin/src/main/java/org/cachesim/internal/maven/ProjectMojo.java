package org.cachesim.internal.maven;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.maven.plugins.annotations.Parameter;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Plan;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Names;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.jspecify.annotations.Nullable;

/** A goal that runs the experiments of a POM. */
public abstract class ProjectMojo extends ReplayMojo {
  /**
   * The experiments. Each has a name and a trace, and may have thresholds and any of this goal's
   * parameters that describe an experiment, such as policies or cacheSizes. A threshold has a
   * metric, may name a policy and a cacheSize, and sets minimum, maximum, maximumDrop, or over with
   * minimumGain.
   */
  @Parameter private @Nullable PlexusConfiguration experiments;

  /** Runs only the experiments with these names, or one trace of a study, as in study/a.log. */
  @Parameter(property = "cachesim.experiment")
  private @Nullable List<String> experiment;

  ProjectMojo() {}

  @Override
  final Path baseDirectory() {
    return project.getBasedir().toPath();
  }

  @Override
  final String defaultOutputDirectory() {
    return project.getBuild().getDirectory() + "/cachesim";
  }

  @Override
  final List<Declaration> declared() {
    List<Declaration> own = pom().experiments(experiments);
    Set<String> known = new TreeSet<>(Configurations.experiments(session, execution));
    own.forEach(declaration -> known.add(declaration.name()));
    if (known.isEmpty()) {
      throw new BadInputException(
          "No module declares an experiment. Add <experiments> to the plugin's own <configuration> (one inside an <execution> is seen only by that execution), or use the goal simulate with -Dcachesim.trace=access.log");
    }
    List<String> wanted = wanted().stream().map(name -> name.split("/", 2)[0]).toList();
    for (String name : wanted) {
      if (!known.contains(name)) {
        throw new BadInputException(Names.unknown("experiment", name, known));
      }
    }
    List<Declaration> chosen =
        own.stream()
            .filter(declaration -> wanted.isEmpty() || wanted.contains(declaration.name()))
            .toList();
    if (chosen.isEmpty()) {
      getLog().info("No experiment to run in this module.");
    }
    return chosen;
  }

  @Override
  final Plan narrow(Plan plan) {
    List<String> traces =
        wanted().stream().filter(name -> name.startsWith(plan.name() + "/")).toList();
    List<String> known = plan.traces().stream().map(Plan::name).toList();
    for (String name : traces) {
      if (!known.contains(name)) {
        throw new BadInputException(Names.unknown("trace", name, known));
      }
    }
    return traces.isEmpty() || wanted().contains(plan.name())
        ? plan
        : plan.withParts(
            plan.parts().stream().filter(part -> traces.contains(part.name())).toList());
  }

  private List<String> wanted() {
    // Maven binds a missing list, and an empty item, as null.
    return Stream.ofNullable(experiment)
        .flatMap(List::stream)
        .filter(Objects::nonNull)
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
  }
}
