package org.cachesim.internal.maven;

import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.cachesim.internal.experiment.advice.Advisor;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.internal.experiment.run.Runner;
import org.cachesim.internal.report.Reports;
import org.cachesim.internal.support.error.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Says why a cache misses, what to change and how large it should be, from its log and perhaps its
 * config. It needs only -Dcachesim.trace=FILE, and writes to target/cachesim/advice in the current
 * directory. The config itself is never changed.
 */
@Mojo(name = "advise", requiresProject = false, aggregator = true, threadSafe = true)
@SuppressWarnings("UnusedVariable") // As in TraceMojo.
public final class AdviseMojo extends TraceMojo {
  /** The lifetime that the origin gives, where the log shows none. By default it is fitted. */
  @Parameter(property = "cachesim.ttl")
  private @Nullable String ttl;

  /**
   * Splits the misses by host, path or type; by default by host, or by path if there is one host.
   */
  @Parameter(property = "cachesim.groupBy")
  private @Nullable String groupBy;

  /** Refused, since the advice needs every request. */
  @Parameter(property = "cachesim.sample")
  private @Nullable String sample;

  @Override
  void run() {
    Stream.of(Element.POLICIES, Element.CACHE_SIZES, Element.TARGET)
        .filter(element -> session.getUserProperties().containsKey("cachesim." + element.key()))
        .forEach(
            element ->
                getLog()
                    .warn(
                        element.key()
                            + " is ignored, since advise chooses its own policies and sizes. Give it to simulate."));
    for (Element element :
        List.of(Element.EDGES, Element.ROUTING, Element.SIBLINGS, Element.PARENT)) {
      if (session.getUserProperties().containsKey("cachesim." + element.key())) {
        throw new BadInputException(
            element.key()
                + " is for several caches, and advise is for one. Give it one cache's log, or use simulate.");
      }
    }
    // The user's own classes play no part.
    Runner runner = runner(getClass().getClassLoader());
    Reports reports = new Reports(runner.outputDirectory(), runner.workers(), runner.journal());
    reports.write(
        Advisor.advise(runner, override(Declaration.named(Advisor.NAME))),
        runner.folder(Advisor.NAME));
  }
}
