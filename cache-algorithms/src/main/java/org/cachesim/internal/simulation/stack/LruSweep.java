package org.cachesim.internal.simulation.stack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cachesim.internal.simulation.http.Demand;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.simulation.replay.Replay;
import org.cachesim.internal.support.thread.Progress;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Trace;

/**
 * Replays LRU at many sizes at once, after Mattson, Gecsei, Slutz and Traiger, "Evaluation
 * Techniques for Storage Hierarchies". A cache holds the most recent objects that fit, so a request
 * hits wherever the bytes from its object up are within the size. The counts are those of a replay.
 */
public final class LruSweep {
  private static final int BATCH = 256;

  private final Trace trace;
  private final long[] capacities;
  private final RecencyStack stack;

  /** By the leading zeros of a number of bytes, a cache at or before the first that holds them. */
  private final int[] firstByZeros = new int[Long.SIZE + 1];

  /** For each cache, how much more it has than the one before. */
  private final long[] hits;

  private final long[] hitBytes;
  private final long[] savedMicros;
  private final long[] fitting;

  @SuppressWarnings("unused") // Storing it keeps the JIT from dropping the loads.
  private long preloaded;

  private long position;
  private long bytes;
  private long fetchMicros;

  private LruSweep(Trace trace, long[] capacities) {
    this.trace = trace;
    this.capacities = capacities;
    stack =
        new RecencyStack(trace.objects(), capacities, Arrays.stream(trace.sizes()).max().orElse(0));
    Arrays.setAll(
        firstByZeros,
        zeros ->
            (int)
                Arrays.stream(capacities)
                    .filter(size -> Long.numberOfLeadingZeros(size) > zeros)
                    .count());
    hits = new long[capacities.length + 1];
    hitBytes = new long[hits.length];
    savedMicros = new long[hits.length];
    fitting = new long[hits.length];
  }

  /**
   * Whether copies leave only as victims. One that expires or changes leaves a gap in the stack.
   */
  public static boolean suits(Demand demand) {
    Trace trace = demand.lookups();
    return demand.links() == null && !trace.has(Field.SIZE) && !trace.has(Field.LIFETIME);
  }

  /** The outcome for each size, in the same order. */
  public static List<Replay> of(Demand demand, List<Long> sizes, Progress progress) {
    long[] capacities = sizes.stream().mapToLong(Long::longValue).sorted().distinct().toArray();
    List<Replay> replays =
        new LruSweep(demand.requests(), capacities)
            .run(demand.firstMeasured(), sizes.size(), progress);
    return sizes.stream().map(size -> replays.get(Arrays.binarySearch(capacities, size))).toList();
  }

  private List<Replay> run(long firstMeasured, int cells, Progress progress) {
    List<Counts> trained = counts();
    List<long[]> hitsByEnd = new ArrayList<>(List.of(totals(hits)));
    for (long end : Replay.slices(trace)) {
      progress.advance(cells * (end - position));
      if (position < firstMeasured && firstMeasured <= end) {
        serveUntil(firstMeasured);
        trained = counts();
      }
      serveUntil(end);
      hitsByEnd.add(totals(hits));
    }
    List<Counts> all = counts();
    List<Replay> replays = new ArrayList<>();
    for (int i = 0; i < capacities.length; i++) {
      int cache = i;
      replays.add(
          new Replay(
              all.get(cache).since(trained.get(cache)),
              IntStream.range(1, hitsByEnd.size())
                  .mapToObj(slice -> hitsByEnd.get(slice)[cache] - hitsByEnd.get(slice - 1)[cache])
                  .toList()));
    }
    return replays;
  }

  private void serveUntil(long end) {
    while (position < end) {
      long batchEnd = Math.min(end, position + BATCH);
      // Loads that do not depend on one another wait for memory together, not in turn.
      long sum = 0;
      for (long request = position; request < batchEnd; request++) {
        int object = trace.object(request);
        sum += stack.preload(object) + trace.size(object);
      }
      preloaded = sum;
      for (; position < batchEnd; position++) {
        serve(trace.object(position), trace.bytes(position), 1000L * trace.fetchMillis(position));
      }
    }
  }

  private void serve(int object, long logged, long fetch) {
    bytes += logged;
    fetchMicros += fetch;
    long size = trace.size(object);
    int smallest = size <= capacities[0] ? 0 : firstThatHolds(size);
    if (smallest == capacities.length) {
      return;
    }
    fitting[smallest]++;
    if (stack.find(object)) {
      int cache = firstThatHolds(stack.atLeast());
      for (long atMost = stack.atMost();
          cache < capacities.length && capacities[cache] < atMost;
          cache++) {
        if (stack.isIn(cache)) {
          hitFrom(cache, 1, logged, fetch);
          hitFrom(cache + 1, -1, -logged, -fetch);
        }
      }
      hitFrom(cache, 1, logged, fetch);
    }
    stack.moveToTop(object, size);
  }

  private int firstThatHolds(long size) {
    int cache = firstByZeros[Long.numberOfLeadingZeros(size)];
    while (cache < capacities.length && capacities[cache] < size) {
      cache++;
    }
    return cache;
  }

  private void hitFrom(int cache, int count, long logged, long fetch) {
    hits[cache] += count;
    hitBytes[cache] += logged;
    savedMicros[cache] += fetch;
  }

  private static long[] totals(long[] steps) {
    long[] totals = steps.clone();
    Arrays.parallelPrefix(totals, Long::sum);
    return totals;
  }

  /** Each miss that fits is stored, and what is stored and no longer there was evicted. */
  private List<Counts> counts() {
    long[] hit = totals(hits);
    long[] spared = totals(hitBytes);
    long[] saved = totals(savedMicros);
    long[] fit = totals(fitting);
    return IntStream.range(0, capacities.length)
        .mapToObj(
            i ->
                new Counts(
                    position,
                    hit[i],
                    bytes,
                    spared[i],
                    bytes - spared[i],
                    fit[i] - hit[i] - stack.residents(i),
                    fetchMicros,
                    saved[i],
                    null))
        .toList();
  }
}
