package org.cachesim.internal.simulation.network.share;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.file.Scratch;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.intern.StableHash;
import org.cachesim.internal.trace.log.scan.Span;
import org.jspecify.annotations.Nullable;

/** Which edge gets each request of a log. Threads may share it. */
public final class Assignment {
  private final List<String> names;
  private final boolean named;
  private final @Nullable Column edges;
  private final long[] requests;

  private Assignment(Trace log, List<String> names, boolean named, @Nullable Column edges) {
    this.names = names;
    this.named = named;
    this.edges = edges;
    requests = new long[names.size()];
    for (long request = 0; request < log.requests(); request++) {
      requests[edge(request)]++;
    }
  }

  /** The edges that the log, or its folders, name. */
  public static Assignment asLogged(Trace log) {
    return new Assignment(log, log.edges(), true, log.column(Field.EDGE).orElseThrow());
  }

  /** So many edges, which are named by their numbers from 1. */
  public static Assignment balanced(
      Trace log, int count, Balancing by, long seed, Scratch scratch) {
    List<String> names = IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
    if (count == 1) {
      return new Assignment(log, names, false, null);
    }
    LongToIntFunction choice = choice(log, count, by, seed);
    Column edges = scratch.column(log.requests(), Integer.BYTES);
    for (long request = 0; request < log.requests(); request++) {
      edges.putInt(request, choice.applyAsInt(request));
    }
    return new Assignment(log, names, false, edges);
  }

  private static LongToIntFunction choice(Trace log, int count, Balancing by, long seed) {
    return switch (by) {
      case CLIENT -> {
        Column clients =
            log.column(Field.CLIENT)
                .orElseThrow(
                    () ->
                        new BadInputException(
                            "edges are fed by client, and this log has no client addresses. Set routing to 'url' or 'random'."));
        yield request -> Balancing.edgeOf(StableHash.of(clients.getInt(request), seed), count);
      }
      case URL -> {
        int[] byObject = new int[log.objects()];
        Arrays.setAll(
            byObject,
            object -> Balancing.edgeOf(StableHash.of(Span.of(log.url(object)), seed), count));
        yield request -> byObject[log.object(request)];
      }
      case RANDOM ->
          request ->
              (int) (((StableHash.of(request, seed) >>> Integer.SIZE) * count) >>> Integer.SIZE);
    };
  }

  public int edge(long request) {
    return edges == null ? 0 : edges.getInt(request);
  }

  /** The length for an array that is indexed by edge. */
  public int slots() {
    return names.size();
  }

  /** All the edges: in the order of their names, or of their numbers. */
  public List<Integer> all() {
    return named
        ? used().stream().sorted(Comparator.comparing(names::get)).toList()
        : IntStream.range(0, slots()).boxed().toList();
  }

  /** Those that get a request. */
  public List<Integer> used() {
    return IntStream.range(0, slots()).filter(edge -> requests[edge] > 0).boxed().toList();
  }

  /** Whether these are the real caches, so that the log's verdicts are theirs. */
  boolean isLogged() {
    return named;
  }

  public String name(int edge) {
    return names.get(edge);
  }

  long requests(int edge) {
    return requests[edge];
  }
}
