package org.cachesim.internal.experiment.study;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The layout of {@code summary.json}. Users' scripts read it: fields may be added, never changed.
 *
 * @param sample the share of the objects that was replayed; null for all
 * @param traces in the order of the files' names
 * @param standings by size, metric and policy, each in the order declared
 */
public record AcrossTraces(
    int formatVersion,
    String experiment,
    @Nullable Double sample,
    List<Member> traces,
    List<Standing> standings) {
  static final int FORMAT_VERSION = 1;

  /**
   * One trace.
   *
   * @param name its folder under the output directory
   * @param violations how many of its checks failed
   */
  public record Member(String name, String fingerprint, long requests, int violations) {}

  /**
   * One policy at one size by one metric, over the traces on which that has a value. Every trace
   * weighs the same.
   *
   * @param standardDeviation the sample's; null for one trace
   * @param meanRank the mean of its places among the real policies, where 1 is the best and ties
   *     share their places; null for an ideal policy
   * @param gainOverLru the relative gain of its mean on that of {@code lru}, with the sign turned
   *     where lower is better; null if {@code lru} has no mean, or one of 0
   * @param betterThanLru the number of traces on which it is; null, like {@code worseThanLru}, if
   *     {@code lru} has no mean
   */
  public record Standing(
      String policy,
      String cacheSize,
      String metric,
      int traces,
      double mean,
      @Nullable Double standardDeviation,
      double minimum,
      double median,
      double maximum,
      @Nullable Double meanRank,
      @Nullable Double gainOverLru,
      @Nullable Integer betterThanLru,
      @Nullable Integer worseThanLru) {}
}
