package org.cachesim.internal.maven;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Printable;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;
import org.jspecify.annotations.Nullable;

/** Finds {@code cachesim-spark} and Spark, on which the plugin itself does not depend. */
final class SparkModule {
  private SparkModule() {}

  /** The module of the plugin's version and all that it needs, from where plugins come from. */
  static List<Path> classPath(
      RepositorySystem repositories, MavenSession session, MavenProject project, String version) {
    String module = "org.cachesim:cachesim-spark:" + version;
    CollectRequest graph =
        new CollectRequest(
            new Dependency(new DefaultArtifact(module), "runtime"),
            project.getRemotePluginRepositories());
    try {
      return repositories
          .resolveDependencies(session.getRepositorySession(), new DependencyRequest(graph, null))
          .getArtifactResults()
          .stream()
          .map(result -> result.getArtifact().getFile().toPath())
          .toList();
    } catch (DependencyResolutionException e) {
      throw new BadInputException(
          "sparkMaster needs "
              + module
              + ", which is not installed or cannot be fetched. In cachesim's source folder, run 'mvn -Pspark -DskipTests install', or leave sparkMaster out to run on this machine. Maven says: "
              + e.getMessage(),
          e);
    }
  }

  /** Those of the POM, and the user properties that start with {@code spark.}, which win. */
  static Map<String, String> settings(
      @Nullable Map<String, String> declared, MavenSession session) {
    Map<String, String> settings = new TreeMap<>();
    if (declared != null) {
      // Maven binds an empty element as null.
      declared.forEach(
          (key, value) -> settings.put(key, Objects.requireNonNullElse(value, "").strip()));
    }
    for (String key : settings.keySet()) {
      if (!key.startsWith("spark.")) {
        throw new BadInputException(
            "sparkSettings: "
                + Printable.quote(key)
                + " is no Spark setting. Write each as in <spark.executor.memory>8g</spark.executor.memory>.");
      }
    }
    Properties given = session.getUserProperties();
    given.stringPropertyNames().stream()
        .filter(key -> key.startsWith("spark."))
        .forEach(key -> settings.put(key, given.getProperty(key)));
    return settings;
  }
}
