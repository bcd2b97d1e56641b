package org.cachesim.internal.report.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.cachesim.internal.experiment.plan.CacheSize;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.simulation.bound.Bound;
import org.cachesim.internal.support.text.Human;

/**
 * An experiment's policies side by side.
 *
 * @param curves in the order declared
 * @param bounds one for each of the curves' sizes
 */
public record Comparison(List<Curve> curves, List<Bound> bounds) {
  /** Sizes that come to the same number of bytes count once. */
  public static Comparison of(ExperimentResult result) {
    List<Bound> bounds = result.trace().bounds();
    Map<Long, Integer> places = new TreeMap<>();
    for (int i = 0; i < bounds.size(); i++) {
      places.merge(
          bounds.get(i).cacheBytes(),
          i,
          (first, later) -> result.cells().get(later).isAtConfiguredSize() ? later : first);
    }
    List<Curve> curves = new ArrayList<>();
    for (int first = 0; first < result.cells().size(); first += bounds.size()) {
      List<CellResult> cells = result.cells().subList(first, first + bounds.size());
      curves.add(new Curve(places.values().stream().map(cells::get).toList()));
    }
    return new Comparison(curves, places.values().stream().map(bounds::get).toList());
  }

  public int sizes() {
    return bounds.size();
  }

  public long cacheBytes(int size) {
    return bounds.get(size).cacheBytes();
  }

  /** A size for a heading: {@code 64 MB}, or {@code 1.08 MB (1%)}. */
  public String sizeLabel(int size) {
    String written = curves.get(0).cells().get(size).cacheSize();
    return Human.bytes(cacheBytes(size))
        + (written.endsWith("%") || CacheSize.multiple(written).isPresent()
            ? " (" + written + ")"
            : "");
  }

  /** The comparison at only the size with this place. */
  public Comparison only(int size) {
    return new Comparison(
        curves.stream().map(curve -> curve.only(size)).toList(), List.of(bounds.get(size)));
  }

  public boolean has(Metric metric) {
    return curves.stream().allMatch(curve -> curve.has(metric));
  }

  public boolean prefetches() {
    return curves.stream().anyMatch(Curve::prefetches);
  }

  /** Whether some policy's traffic is other than the bytes of its misses. */
  public boolean showsTraffic() {
    return curves.stream()
        .flatMap(curve -> curve.cells().stream())
        .anyMatch(CellResult::fetchesMoreOrLess);
  }

  public Optional<Curve> named(String policy) {
    return curves.stream().filter(curve -> curve.policy().equals(policy)).findFirst();
  }

  /** What gains are measured from: {@code lru}, else the first of the plainest policies. */
  public Curve reference() {
    return named("lru")
        .orElseGet(
            () ->
                Collections.min(
                    curves, Comparator.comparing(Curve::ideal).thenComparing(Curve::prefetches)));
  }

  /** All the curves by falling mean; equal ones in the order declared. */
  public List<Curve> ranked(Metric metric) {
    return curves.stream()
        .sorted(Comparator.comparingDouble((Curve curve) -> -curve.mean(metric)))
        .toList();
  }

  /** The real policies that do prefetch, or those that do not, by falling mean. */
  public List<Curve> real(Metric metric, boolean prefetching) {
    return ranked(metric).stream()
        .filter(curve -> !curve.ideal() && curve.prefetches() == prefetching)
        .toList();
  }

  /** The real policies with the highest mean, among those with no prefetcher if there are any. */
  public List<Curve> best(Metric metric) {
    List<Curve> ranked = real(metric, real(metric, false).isEmpty());
    return ranked.stream()
        .takeWhile(curve -> curve.mean(metric) == ranked.get(0).mean(metric))
        .toList();
  }

  /** Says which results {@link #best} picks, for a table that prints them in bold. */
  public String bestMeaning() {
    boolean apart = prefetches() && !real(Metric.HIT_RATIO, false).isEmpty();
    return "Bold is the best real policy" + (apart ? " without prefetching." : ".");
  }

  /** The mean of the upper bounds, for the two metrics that have them. */
  public Optional<Double> bound(Metric metric) {
    return switch (metric) {
      case HIT_RATIO -> Optional.of(mean(Bound::hitRatio));
      case BYTE_HIT_RATIO -> Optional.of(mean(Bound::byteHitRatio));
      default -> Optional.empty();
    };
  }

  private double mean(ToDoubleFunction<Bound> ratio) {
    return bounds.stream().mapToDouble(ratio).average().orElseThrow();
  }

  /** A curve's mean as a share of the bound's, where that is above 0. */
  public Optional<Double> shareOfBound(Curve curve, Metric metric) {
    return bound(metric).filter(bound -> bound > 0).map(bound -> curve.mean(metric) / bound);
  }

  /** The same policy as this one with its prefetcher left off, if the experiment has it. */
  public Optional<Curve> withoutPrefetcher(Curve curve) {
    List<String> terms = terms(curve);
    return curves.stream()
        .filter(other -> !other.prefetches())
        .filter(other -> terms(other).size() == terms.size() - 1 && terms.containsAll(terms(other)))
        .findFirst();
  }

  private static List<String> terms(Curve curve) {
    return List.of(curve.policy().split("\\+", -1));
  }
}
