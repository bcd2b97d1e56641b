package org.cachesim.internal.simulation.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cachesim.internal.simulation.bound.Bound;
import org.cachesim.internal.simulation.http.Call;
import org.cachesim.internal.simulation.http.Demand;
import org.cachesim.internal.simulation.http.Served;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.simulation.replay.Design;
import org.cachesim.internal.simulation.replay.Replay;
import org.cachesim.internal.simulation.replay.Watcher;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.trace.Population;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.TraceSummary;

/**
 * Scales a sample's results up, after Waldspurger, Park, Garthwaite and Ahmad, "Efficient MRC
 * Construction with SHARDS". Whether a few hot objects are in the sample decides most of its hits,
 * but few of its misses. So only the misses are scaled, and the rest of the whole trace's requests
 * are the hits, which is their correction.
 *
 * <p>A hot object that cannot be stored, or is larger than the cache, would defeat that, so such
 * requests are counted in the whole trace, not estimated. Threads may share this.
 */
public final class Estimator {
  /** With fewer objects in the scaled cache, the results are several points off. */
  private static final int FEWEST_OBJECTS = 50;

  private final Demand demand;
  private final Population population;
  private final Trace whole;
  private final long firstMeasured;
  private final long measuredBytes;
  private final Map<Certainty, Sums> certain = new ConcurrentHashMap<>();

  /**
   * What makes a request a miss whatever the policy.
   *
   * @param forcedLifetimes whether a response is stored even if its lifetime is 0
   * @param largest the bytes of the largest response that can be stored
   */
  private record Certainty(boolean forcedLifetimes, long largest) {
    boolean misses(Call call) {
      return !call.isStorable()
          || (call.lifetimeMicros() == 0 && !forcedLifetimes)
          || call.bytes() > largest;
    }
  }

  /**
   * Some of the requests: their number and bytes in the measured part, and their number in each
   * slice.
   */
  private final class Sums {
    final List<Long> ends = Replay.slices(whole.requests());
    final long[] bySlice = new long[ends.size()];
    long requests;
    long bytes;
    int slice;

    void add(long position, long itsBytes) {
      while (position >= ends.get(slice)) {
        slice++;
      }
      bySlice[slice]++;
      requests += position >= firstMeasured ? 1 : 0;
      bytes += position >= firstMeasured ? itsBytes : 0;
    }
  }

  /** Takes the index of the first measured request in the whole trace. */
  public Estimator(Demand demand, Population population, long firstMeasured) {
    this.demand = demand;
    this.population = population;
    this.firstMeasured = firstMeasured;
    whole = population.whole();
    measuredBytes = LongStream.range(firstMeasured, whole.requests()).map(whole::bytes).sum();
    if (demand.firstMeasured() == demand.requests().requests()) {
      throw new BadInputException(
          "sample: it has no request in the measured part. Raise it or, for a log this small, leave it out.");
    }
  }

  public double share() {
    return population.share();
  }

  private long up(double count) {
    return Math.round(count / share());
  }

  /** That of the whole trace. Its requests and bytes are exact. */
  public TraceSummary summary() {
    TraceSummary sample = demand.summary();
    return sample
        .withRequests(whole.requests(), whole.summary().bytes())
        .withObjects(
            (int) Math.min(Integer.MAX_VALUE, Math.min(whole.requests(), up(sample.objects()))),
            up((double) sample.footprintBytes()));
  }

  /** The smallest cache that can be scaled. */
  public long smallestCache() {
    long mean = demand.summary().footprintBytes() / Math.max(1, demand.lookups().objects());
    return up((double) FEWEST_OBJECTS * (double) Math.max(1, mean));
  }

  /** The size of the cache that stands for one of this size. */
  public long capacity(long cacheBytes) {
    if (cacheBytes < smallestCache()) {
      throw new BadInputException(
          "sample: a cache of "
              + Human.bytes(cacheBytes)
              + " is too small to scale, since it would hold fewer than "
              + FEWEST_OBJECTS
              + " objects of average size. Use cacheSizes of "
              + smallestCache()
              + " bytes ("
              + Human.bytes(smallestCache())
              + ") or more, or a larger sample.");
    }
    return Math.round((double) cacheBytes * share());
  }

  /** In slices, an object of any size can be stored. */
  private Certainty certainty(boolean forcedLifetimes, long cacheBytes) {
    Demand.Links links = demand.links();
    boolean sliced = links != null && links.keys().count() > demand.requests().objects();
    return new Certainty(forcedLifetimes, sliced ? Design.UNLIMITED : cacheBytes);
  }

  private Sums certain(Certainty certainty) {
    return certain.computeIfAbsent(
        certainty,
        unused -> {
          Sums sums = new Sums();
          Call call = new Call(whole);
          for (long position = 0; position < whole.requests(); position++) {
            if (certainty.misses(call.at(position))) {
              sums.add(position, call.bytes());
            }
          }
          return sums;
        });
  }

  /** The bound for a cache of the whole trace, from that of the cache which stands for it. */
  public Bound bound(long cacheBytes, Bound sampled) {
    Trace sample = demand.requests();
    Call call = new Call(whole);
    Certainty certainty = certainty(true, cacheBytes);
    double misses = 0;
    double missBytes = 0;
    for (long request = demand.firstMeasured(); request < sample.requests(); request++) {
      int uncertain = certainty.misses(call.at(population.positions().getLong(request))) ? 0 : 1;
      misses += uncertain - sampled.hitRatio();
      missBytes += (uncertain - sampled.byteHitRatio()) * (double) call.bytes();
    }
    long requests = whole.requests() - firstMeasured;
    return new Bound(
        cacheBytes,
        (double) hits(requests, certain(certainty).requests, misses) / (double) requests,
        (double) hits(measuredBytes, certain(certainty).bytes, missBytes)
            / (double) Math.max(1, measuredBytes));
  }

  private long hits(long all, long certainMisses, double sampledMisses) {
    return Math.max(0, all - certainMisses - up(Math.max(0, sampledMisses)));
  }

  /** Follows one replay of the sample. */
  public final class Misses implements Watcher {
    private final Certainty certainty;
    private final Certainty inTheScaledCache;
    private final Call call = new Call(whole);
    private final Sums sampled = new Sums();
    private long unfitBytes;
    private final double[] byObject = new double[demand.requests().objects()];
    private final double[] bytesByObject = new double[byObject.length];

    /**
     * Takes whether the policy stores a response whose lifetime is 0, and the size before scaling.
     */
    public Misses(boolean forcedLifetimes, long cacheBytes) {
      certainty = certainty(forcedLifetimes, cacheBytes);
      inTheScaledCache = certainty(forcedLifetimes, capacity(cacheBytes));
    }

    @Override
    public void served(long request, Served outcome) {
      long position = population.positions().getLong(request);
      if (!outcome.hit && !certainty.misses(call.at(position))) {
        long bytes = call.bytes() - outcome.hitBytes;
        sampled.add(position, bytes);
        unfitBytes += position >= firstMeasured && inTheScaledCache.misses(call) ? bytes : 0;
        if (position >= firstMeasured) {
          byObject[demand.requests().object(request)]++;
          bytesByObject[demand.requests().object(request)] += (double) bytes;
        }
      }
    }

    /** The whole trace's outcome, from the sample's. */
    public Replay scale(Replay replay) {
      Counts counts = replay.measured();
      Sums sure = certain(certainty);
      long requests = whole.requests() - firstMeasured;
      long hitBytes = hits(measuredBytes, sure.bytes, (double) sampled.bytes);
      long beyondMisses = up((double) (counts.fetchedBytes() - counts.bytes() + counts.hitBytes()));
      List<Long> ends = sampled.ends;
      return new Replay(
          new Counts(
              requests,
              hits(requests, sure.requests, (double) sampled.requests),
              measuredBytes,
              hitBytes,
              Math.max(0, measuredBytes - hitBytes + beyondMisses),
              up((double) counts.evictions()),
              up((double) counts.fetchMicros()),
              up((double) counts.savedMicros()),
              null),
          IntStream.range(0, ends.size())
              .mapToObj(
                  i ->
                      hits(
                          ends.get(i) - (i == 0 ? 0 : ends.get(i - 1)),
                          sure.bySlice[i],
                          (double) sampled.bySlice[i]))
              .toList());
    }

    public LikelyError likelyError() {
      Sums sure = certain(certainty);
      Sums unfit = certain(inTheScaledCache);
      // What fits only the real cache also pushes others out, the more the larger its part of what
      // is stored.
      double unknown = (double) (unfit.bytes - sure.bytes);
      double part =
          unknown / Math.max(1, unknown + (double) (sampled.bytes - unfitBytes) / share());
      long requests = whole.requests() - firstMeasured;
      long exposed =
          Math.round(
              part * part * (double) hits(requests, sure.requests, (double) sampled.requests));
      return new LikelyError(
          error(byObject, unfit.requests - sure.requests + exposed, requests),
          error(bytesByObject, unfit.bytes - sure.bytes, measuredBytes));
    }

    /**
     * That of Horvitz and Thompson's estimate, where each object is drawn on its own.
     *
     * @param unknown what fits the cache but not the scaled one, and so could as well hit as miss
     */
    private double error(double[] misses, long unknown, long all) {
      double variance =
          (1 - share())
              * Arrays.stream(misses).map(count -> count * count).sum()
              / (share() * share());
      return Math.min(
          1,
          StrictMath.sqrt(variance + (double) unknown * (double) unknown / 4)
              / (double) Math.max(1, all));
    }
  }
}
