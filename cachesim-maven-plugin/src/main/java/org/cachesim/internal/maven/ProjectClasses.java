package org.cachesim.internal.maven;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.DependencyResolutionResult;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.spi.PolicyProvider;
import org.cachesim.spi.PrefetcherProvider;

/**
 * A project's classes and dependencies, where its own policies are found.
 *
 * <p>The goals do not have Maven resolve these beforehand, since a module that depends on a sibling
 * not yet built could then run no experiment at all.
 */
final class ProjectClasses implements AutoCloseable {
  private final List<File> path = new ArrayList<>();
  private final URLClassLoader loader;

  ProjectClasses(
      MavenSession session,
      MavenProject project,
      ProjectDependenciesResolver resolver,
      Journal journal) {
    if (project.getFile() != null) {
      path.add(new File(project.getBuild().getOutputDirectory()));
      path.add(new File(project.getBuild().getTestOutputDirectory()));
      dependencies(session, project, resolver, journal)
          .getResolvedDependencies()
          .forEach(dependency -> path.add(dependency.getArtifact().getFile()));
    }
    loader =
        new URLClassLoader(
            path.stream().map(ProjectClasses::url).toArray(URL[]::new),
            getClass().getClassLoader());
  }

  private static DependencyResolutionResult dependencies(
      MavenSession session,
      MavenProject project,
      ProjectDependenciesResolver resolver,
      Journal journal) {
    try {
      return resolver.resolve(
          new DefaultDependencyResolutionRequest(project, session.getRepositorySession()));
    } catch (DependencyResolutionException e) {
      journal.info(
          "Some of the project's dependencies are not built or not available; any policies in them are unknown.");
      return e.getResult();
    }
  }

  private static URL url(File file) {
    try {
      return file.toURI().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }

  ClassLoader loader() {
    return loader;
  }

  /** What another JVM needs to load the project's own policies: nothing, if it has none. */
  List<String> ownClassPath() {
    boolean any =
        Stream.of(PolicyProvider.class, PrefetcherProvider.class)
            .anyMatch(type -> loader.findResource("META-INF/services/" + type.getName()) != null);
    return path.stream()
        .filter(
            entry ->
                any
                    && (entry.isDirectory()
                        || (entry.isFile() && entry.getName().endsWith(".jar"))))
        .map(File::getAbsolutePath)
        .toList();
  }

  @Override
  public void close() {
    try {
      loader.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
