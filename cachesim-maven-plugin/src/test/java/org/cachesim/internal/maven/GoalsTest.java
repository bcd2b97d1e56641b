package org.cachesim.internal.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.Parameter;
import org.apache.maven.plugin.descriptor.PluginDescriptorBuilder;
import org.cachesim.internal.experiment.plan.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Checks the goals as Maven sees them, in the plugin's descriptor. */
class GoalsTest {
  /** A line for each goal, and one for each parameter with its property and default. */
  private static List<String> goals() throws Exception {
    List<String> lines = new ArrayList<>();
    try (Reader xml =
        Files.newBufferedReader(Path.of("target/classes/META-INF/maven/plugin.xml"))) {
      for (MojoDescriptor goal : new PluginDescriptorBuilder().build(xml).getMojos()) {
        lines.add(
            "%s phase=%s requiresProject=%s aggregator=%s"
                .formatted(
                    goal.getGoal(),
                    Objects.toString(goal.getPhase(), ""),
                    goal.isProjectRequired(),
                    goal.isAggregator()));
        for (Parameter each : goal.getParameters()) {
          lines.add(
              Stream.of(
                      goal.getGoal(), each.getName(), each.getExpression(), each.getDefaultValue())
                  .filter(Objects::nonNull)
                  .collect(Collectors.joining(" ")));
        }
      }
    }
    return lines;
  }

  /** The file lists those of commit 481c5da. Never renew it. */
  @Test
  void everyReleasedGoalKeepsItsParametersPropertiesAndDefaults() throws Exception {
    Path released =
        Path.of("src/test/resources/org/cachesim/internal/maven/first-release-goals.txt");
    assertThat(goals()).containsAll(Files.readAllLines(released));
  }

  @ParameterizedTest
  @EnumSource(Element.class)
  void everyElementIsAUserPropertyAndIsInTheManual(Element element) throws Exception {
    String parameter = " " + element.key() + " ${cachesim." + element.key() + "}";
    assertThat(goals())
        .as("a @Parameter field in TraceMojo or ReplayMojo")
        .contains("evaluate" + parameter, "baseline" + parameter, "simulate" + parameter);
    assertThat(Path.of("../docs/reference.md")).content().contains("`" + element.key() + "`");
  }
}
