package org.cachesim.internal.experiment.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.plan.CacheSize;
import org.cachesim.internal.experiment.plan.Target;
import org.cachesim.internal.experiment.plan.Topology;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.experiment.result.Sizing;
import org.cachesim.internal.policy.PolicyType;
import org.cachesim.internal.simulation.bound.Bound;
import org.cachesim.internal.simulation.catalog.PolicySpec;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.simulation.server.ServerConfig;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Progress;
import org.cachesim.internal.trace.TraceSummary;
import org.jspecify.annotations.Nullable;

/**
 * Finds the smallest cache that reaches a target. A larger cache can do worse, so halving the whole
 * span could miss it. This climbs by doublings to the first size that reaches the target, and then
 * halves only the last step. Threads may share it.
 */
public final class SizeSearch {
  private static final double CLOSE_ENOUGH = 1.02;

  /** The most that a server stores beside an object: its headers, and the rest of a block. */
  private static final long OVERHEAD = 8 << 10;

  private final TraceRun run;
  private final List<Long> steps;
  private @Nullable Map<Long, Bound> bounds;

  public SizeSearch(TraceRun run) {
    this.run = run;
    TraceSummary trace = run.summary();
    // Some policies and servers use only a part of their size.
    double ample =
        4
            * Optional.ofNullable(run.plan().server()).map(ServerConfig::spread).orElse(1.0)
            * ((double)
                    Math.max(
                        trace.footprintBytes(), Arrays.stream(run.demand().lookups().sizes()).sum())
                + (double) OVERHEAD * Math.max(trace.objects(), run.demand().requests().objects()));
    steps =
        LongStream.concat(
                LongStream.iterate(
                    run.smallestCache(),
                    bytes ->
                        bytes == run.smallestCache() || (bytes > 0 && (double) bytes / 2 < ample),
                    bytes -> 2 * bytes),
                declared(run))
            .sorted()
            .distinct()
            .boxed()
            .toList();
  }

  /**
   * A policy's answer to each target.
   *
   * @param known any of its cells, which spares their replay and changes no answer
   */
  public List<Sizing> of(PolicySpec policy, List<CellResult> known) {
    Map<Long, Counts> replayed = new HashMap<>();
    known.stream()
        .filter(cell -> !cell.isAtConfiguredSize())
        .forEach(cell -> replayed.put(cell.cacheBytes(), cell.counts()));
    Progress unseen = new Progress(Journal.SILENT, "Sizing", 1);
    LongFunction<Counts> counts =
        bytes ->
            replayed.computeIfAbsent(
                bytes, size -> run.replay(policy, CacheSize.of(size), unseen).counts());
    long least = Math.max(steps.get(0), policy.smallestCache());
    List<Sizing> answers = new ArrayList<>();
    for (Target target : run.plan().questions().targets()) {
      LongPredicate reaches = bytes -> target.isMetBy(counts.apply(bytes));
      Long bytes =
          target.needsPrefetcher() && !run.plan().prefetches(policy)
              ? null
              : search(policy, target, least, reaches);
      answers.add(
          new Sizing(
              policy.name(),
              policy.isIdeal(),
              target.metric(),
              target.level().doubleValue(),
              bytes,
              bytes != null && bytes == least,
              bytes == null ? null : relapse(bytes, reaches),
              run.summary().countsEntries()));
    }
    return answers;
  }

  /** Of the user's sizes above an answer, and the next two steps, the largest that falls short. */
  private @Nullable Long relapse(long answer, LongPredicate reaches) {
    return Stream.concat(
            steps.stream().filter(bytes -> bytes > answer).limit(2),
            declared(run).filter(bytes -> bytes > answer).boxed())
        .filter(bytes -> !reaches.test(bytes))
        .max(Comparator.naturalOrder())
        .orElse(null);
  }

  private static LongStream declared(TraceRun run) {
    return run.plan().cacheSizes().stream()
        .filter(size -> !size.unlimited())
        .mapToLong(run::bytes)
        .filter(bytes -> bytes > 0);
  }

  private @Nullable Long search(
      PolicySpec policy, Target target, long least, LongPredicate reaches) {
    if (policy.has(PolicyType.Trait.UNBOUNDED)) {
      long footprint = Math.max(least, run.summary().footprintBytes());
      return reaches.test(footprint) ? footprint : null;
    }
    long low = 0;
    for (long step :
        Stream.concat(Stream.of(least), steps.stream().filter(bytes -> bytes > least)).toList()) {
      if (mayReach(policy, target, step) && reaches.test(step)) {
        return low == 0 ? step : narrow(low, step, reaches);
      }
      low = step;
    }
    return null;
  }

  /** From a size that falls short and one that does not. */
  private static long narrow(long tooSmall, long enough, LongPredicate reaches) {
    long low = tooSmall;
    long high = enough;
    while (high - low > 1 && (double) high > CLOSE_ENOUGH * (double) low) {
      long middle = Math.max(low + 1, (long) StrictMath.sqrt((double) low * (double) high));
      if (reaches.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  /** The bound rules out small sizes at less cost than a replay. Its last digits may be rounded. */
  private boolean mayReach(PolicySpec policy, Target target, long bytes) {
    boolean hits = target.metric() == Metric.HIT_RATIO;
    if (policy.isServer()
        || policy.prefetches()
        || Optional.ofNullable(run.plan().topology()).filter(Topology::mayPassBound).isPresent()
        || !(hits || target.metric() == Metric.BYTE_HIT_RATIO)) {
      return true;
    }
    Bound bound = bound(bytes);
    return (hits ? bound.hitRatio() : bound.byteHitRatio()) + 1e-6 >= target.level().doubleValue();
  }

  private synchronized Bound bound(long bytes) {
    if (bounds == null) {
      bounds =
          run.bounds(steps).stream()
              .collect(Collectors.toMap(Bound::cacheBytes, Function.identity()));
    }
    return Objects.requireNonNull(bounds.get(bytes));
  }
}
