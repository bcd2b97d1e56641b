package org.cachesim.internal.maven;

import java.nio.file.Path;
import java.util.Objects;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.plugins.annotations.Parameter;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.run.Runner;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.file.Allowance;
import org.cachesim.internal.support.text.Quantities;
import org.cachesim.internal.support.thread.Workers;
import org.codehaus.plexus.configuration.xml.XmlPlexusConfiguration;
import org.jspecify.annotations.Nullable;

/** A goal that reads a log: the settings for that, which override those of every experiment. */
@SuppressWarnings("UnusedVariable") // An element's field declares it to Maven. PomReader reads it.
public abstract class TraceMojo extends CachesimMojo {
  /** The log: a file, a folder or a glob, compressed or not. */
  @Parameter(property = "cachesim.trace")
  private @Nullable String trace;

  /** The log's format. By default it is told from the content. */
  @Parameter(property = "cachesim.format")
  private @Nullable String format;

  /** The Apache LogFormat, nginx log_format or Squid logformat string that wrote the log. */
  @Parameter(property = "cachesim.logFormat")
  private @Nullable String logFormat;

  /** Maps columns, JSON paths or variables by hand, as in: time=ts, url=request.uri, size=3. */
  @Parameter(property = "cachesim.columns")
  private @Nullable String columns;

  /**
   * Which requests are replayed: all, cacheable (the default), static, pages, or http: as a cache
   * sees them.
   */
  @Parameter(property = "cachesim.filter")
  private @Nullable String filter;

  /**
   * What a URL that changes size is: one object of the largest size, a new-object, or a reason to
   * refetch (the default under the filter http).
   */
  @Parameter(property = "cachesim.sizeChange")
  private @Nullable String sizeChange;

  /** Query parameters to leave out of each key, as in: utm_*, session. */
  @Parameter(property = "cachesim.ignoreQuery")
  private @Nullable String ignoreQuery;

  /** The only query parameters to keep in each key, as in: id, page. */
  @Parameter(property = "cachesim.keepQuery")
  private @Nullable String keepQuery;

  /** Whether the host is left out of each key; false by default. */
  @Parameter(property = "cachesim.ignoreHost")
  private @Nullable String ignoreHost;

  /**
   * The only URLs to replay, as globs on host/path or on the path, as in: *.example.com/*, /img/*.
   */
  @Parameter(property = "cachesim.include")
  private @Nullable String include;

  /** URLs to leave out, written as for include. */
  @Parameter(property = "cachesim.exclude")
  private @Nullable String exclude;

  /** The size of every object, whatever the log says. With 1, cache sizes count entries. */
  @Parameter(property = "cachesim.objectSize")
  private @Nullable String objectSize;

  /** Under the filter http, the size of the slices in which objects are stored, as in 1MB. */
  @Parameter(property = "cachesim.slice")
  private @Nullable String slice;

  /**
   * An nginx.conf, a squid.conf or varnishd's command line: the policy and the size named current.
   */
  @Parameter(property = "cachesim.serverConfig")
  private @Nullable String serverConfig;

  /** The leading part that trains and warms up: 30% (the default), 10000 requests, 6h, or 0. */
  @Parameter(property = "cachesim.training")
  private @Nullable String training;

  /** The source of all randomness; 1 by default. */
  @Parameter(property = "cachesim.seed")
  private @Nullable String seed;

  /** Where results, compiled traces and trained models go; target/cachesim by default. */
  @Parameter(property = "cachesim.outputDirectory")
  private @Nullable String outputDirectory;

  /** How many threads to use, which changes no result; one for each core by default. */
  @Parameter(property = "cachesim.threads")
  private @Nullable String threads;

  /** The most disk for scores and forecasts kept for later runs; 2GB by default, and 0 for none. */
  @Parameter(property = "cachesim.keepUpTo")
  private @Nullable String keepUpTo;

  TraceMojo() {}

  /** An experiment with the settings given to the goal in place of its own. */
  final Declaration override(Declaration experiment) {
    return pom().override(experiment, new XmlPlexusConfiguration(execution.getConfiguration()));
  }

  final PomReader pom() {
    return new PomReader(
        new PluginParameterExpressionEvaluator(session, execution), getLog()::warn);
  }

  String defaultOutputDirectory() {
    return "target/cachesim";
  }

  final Runner runner(ClassLoader classes) {
    return runner(classes, workers());
  }

  final Runner runner(ClassLoader classes, Workers workers) {
    Path output = resolve(Objects.requireNonNullElse(outputDirectory, defaultOutputDirectory()));
    return new Runner(
        baseDirectory(), output, classes, workers, journal(), new Allowance(keptBytes()));
  }

  private long keptBytes() {
    if (keepUpTo == null) {
      return Runner.DEFAULT_KEPT_BYTES;
    }
    String given = keepUpTo.strip();
    if (given.matches("(?i)0+\\s*[kmgt]?i?b?")) {
      return 0;
    }
    try {
      if (given.matches("\\d{1,6}")) {
        throw new BadInputException(
            given + " has no unit. Write " + given + "MB or " + given + "GB.");
      }
      return Quantities.bytes(given);
    } catch (BadInputException e) {
      throw e.in("keepUpTo");
    }
  }

  private Workers workers() {
    try {
      return threads == null
          ? Workers.onAllCores()
          : new Workers((int) Quantities.integer(threads, 1, 4096));
    } catch (BadInputException e) {
      throw e.in("threads");
    }
  }
}
