package org.cachesim.internal.experiment.plan;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.cachesim.internal.simulation.catalog.PolicySpec;
import org.cachesim.internal.simulation.server.ServerConfig;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.trace.compile.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * A checked experiment.
 *
 * @param declaration what it was made from
 * @param server null without {@code serverConfig}
 * @param sliceBytes 0 unless {@code slice} is given
 * @param topology null for a single cache
 * @param ttl null if copies never expire
 * @param parts under {@code eachFile}, a plan for each file, named {@code experiment/file}; else
 *     none
 */
public record Plan(
    Declaration declaration,
    List<Path> files,
    ReadOptions reading,
    @Nullable ServerConfig server,
    long sliceBytes,
    @Nullable Topology topology,
    TrainingPart training,
    List<PolicySpec> policies,
    List<CacheSize> cacheSizes,
    Questions questions,
    @Nullable Duration ttl,
    long seed,
    List<Gate> gates,
    Set<Warning.Code> failOnWarning,
    List<Plan> parts) {

  public String name() {
    return declaration.name();
  }

  /** Whether a cell of this policy has a prefetcher, at the edge or at the parent. */
  public boolean prefetches(PolicySpec policy) {
    return policy.prefetches() || (topology != null && topology.parentPrefetches());
  }

  /** Whether each file is a trace of its own. */
  public boolean isStudy() {
    return !parts.isEmpty();
  }

  /** The plans to measure, each of one trace. */
  public List<Plan> traces() {
    return isStudy() ? parts : List.of(this);
  }

  public Plan withParts(List<Plan> chosen) {
    return new Plan(
        declaration,
        files,
        reading,
        server,
        sliceBytes,
        topology,
        training,
        policies,
        cacheSizes,
        questions,
        ttl,
        seed,
        gates,
        failOnWarning,
        chosen);
  }

  /** The same settings for one of the files. */
  Plan part(String label, Path file) {
    Declaration renamed =
        new Declaration(name() + "/" + label, declaration.elements(), declaration.thresholds());
    return new Plan(
        renamed,
        List.of(file),
        reading,
        server,
        sliceBytes,
        topology,
        training,
        policies,
        cacheSizes,
        questions,
        ttl,
        seed,
        gates,
        failOnWarning,
        List.of());
  }

  /** Where this plan's messages go. Those of a study's traces mingle, so each bears the name. */
  public Journal journal(Journal shared) {
    String prefix = name().contains("/") ? name() + ": " : "";
    return Journal.of(line -> shared.info(prefix + line), line -> shared.warn(prefix + line));
  }
}
