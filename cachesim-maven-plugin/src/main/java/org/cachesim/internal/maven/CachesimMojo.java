package org.cachesim.internal.maven;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.support.thread.Journal;

/** What all goals share: skipping, the build's log, and one clear message for bad input. */
public abstract class CachesimMojo extends AbstractMojo {
  /** Skips the goal. */
  @Parameter(property = "cachesim.skip", defaultValue = "false")
  private boolean skip;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  MavenSession session;

  @Parameter(defaultValue = "${project}", readonly = true)
  MavenProject project;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  MojoExecution execution;

  CachesimMojo() {}

  /** The goal's own work. */
  abstract void run() throws MojoFailureException;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("Skipping cachesim.");
      return;
    }
    Configurations.strays(project, execution).forEach(getLog()::warn);
    try {
      run();
    } catch (BadInputException e) {
      // Maven appends every cause's message to ours, so it gets them only with -e or -X.
      throw new MojoExecutionException(
          e.getMessage(), session.getRequest().isShowErrors() ? e : null);
    }
  }

  /** What relative paths start from: the project for a POM's execution, else the current folder. */
  Path baseDirectory() {
    boolean typed = execution.getExecutionId().equals("default-cli");
    return typed || project.getFile() == null
        ? Path.of("").toAbsolutePath()
        : project.getBasedir().toPath();
  }

  final Path resolve(String path) {
    try {
      return baseDirectory().resolve(path.strip()).normalize();
    } catch (InvalidPathException e) {
      throw new BadInputException(
          Printable.quote(path) + " is not a path: " + e.getReason() + ".", e);
    }
  }

  final Journal journal() {
    return Journal.of(getLog()::info, getLog()::warn);
  }
}
