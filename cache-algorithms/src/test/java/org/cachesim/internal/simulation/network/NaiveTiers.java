package org.cachesim.internal.simulation.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cachesim.internal.simulation.network.EdgeLog.Line;

/** Edges, siblings and a parent that all run LRU, written down as plainly as can be. */
final class NaiveTiers {
  static final int EDGE = 0;
  static final int SIBLING = 1;
  static final int PARENT = 2;
  static final int ORIGIN = 3;

  /** By tier, over the measured part. */
  final long[] requests = new long[4];

  final long[] bytes = new long[4];
  final long[] sent = new long[4];
  long savedMicros;
  final long[] edgeHits = new long[EdgeLog.EDGES];

  /** What reached the parent, with the purges. */
  final List<Line> atParent = new ArrayList<>();

  private final List<Lru> edges;
  private final Lru parent;
  private final boolean siblings;
  private final long slice;
  private final int ttl;

  private record Key(int object, long slice) {}

  private record Copy(long size, long freshUntil) {
    boolean serves(long wanted, int second) {
      return second <= freshUntil && wanted - size <= Math.min(256, size / 4);
    }
  }

  private static final class Lru {
    final Map<Key, Copy> copies = new LinkedHashMap<>();
    final long capacity;

    Lru(long capacity) {
      this.capacity = capacity;
    }

    /** The copy that serves a request, or null. */
    Copy ask(Key key, long size, int second) {
      Copy copy = copies.remove(key);
      if (copy == null || !copy.serves(size, second)) {
        return null;
      }
      copies.put(key, copy);
      return copy;
    }

    void store(Key key, Copy copy) {
      if (copy.size <= capacity) {
        copies.put(key, copy);
      }
      while (copies.values().stream().mapToLong(Copy::size).sum() > capacity) {
        copies.remove(copies.keySet().iterator().next());
      }
    }
  }

  /** A parent's size of 0 stands for none, and so do a slice's and a ttl's. */
  NaiveTiers(long edgeBytes, boolean siblings, long parentBytes, long slice, int ttl) {
    edges = Stream.generate(() -> new Lru(edgeBytes)).limit(EdgeLog.EDGES).toList();
    parent = new Lru(parentBytes);
    this.siblings = siblings;
    this.slice = slice;
    this.ttl = ttl;
  }

  NaiveTiers run(EdgeLog log, int firstMeasuredSecond) {
    for (Line line : log.lines()) {
      if (line.method().equals("PURGE")) {
        atParent.add(line);
        Stream.concat(edges.stream(), Stream.of(parent))
            .forEach(cache -> cache.copies.keySet().removeIf(key -> key.object == line.object()));
      } else {
        serve(line, line.second() >= firstMeasuredSecond ? 1 : 0);
      }
    }
    return this;
  }

  private void serve(Line line, int weight) {
    int furthest = EDGE;
    if (line.status() == 503) {
      furthest = ORIGIN;
      bytes[ORIGIN] += weight * line.bytes();
      sent[ORIGIN] += weight * line.bytes();
      sent[PARENT] += parent.capacity > 0 ? weight * line.bytes() : 0;
    }
    long step = slice == 0 ? line.size() : slice;
    for (long start = line.first() / step * step;
        line.status() != 503 && start < line.end();
        start += step) {
      long size = Math.min(step, line.size() - start);
      int tier = lookUp(line, new Key(line.object(), start / step), size);
      furthest = Math.max(furthest, tier);
      bytes[tier] += weight * (Math.min(line.end(), start + size) - Math.max(line.first(), start));
      sent[tier] += weight * size;
      savedMicros +=
          tier == ORIGIN
              ? 0
              : weight * 1000L * (millisUntil(line, start + size) - millisUntil(line, start));
      sent[PARENT] += tier == ORIGIN && parent.capacity > 0 ? weight * size : 0;
    }
    requests[furthest] += weight;
    edgeHits[line.edge()] += furthest == EDGE ? weight : 0;
  }

  /** A request's time is shared out by the bytes of its range. */
  private static long millisUntil(Line line, long position) {
    long bytes = Math.max(0, Math.min(line.end(), position) - line.first());
    return Math.round(line.millis() * ((double) bytes / (double) line.bytes()));
  }

  private int lookUp(Line line, Key key, long size) {
    Lru edge = edges.get(line.edge());
    if (edge.ask(key, size, line.second()) != null) {
      return EDGE;
    }
    for (Lru other : edges) {
      Copy copy = other.copies.get(key);
      if (siblings && copy != null && copy.serves(size, line.second())) {
        edge.store(key, new Copy(size, copy.freshUntil));
        return SIBLING;
      }
    }
    atParent.add(line.whole());
    Copy copy = parent.ask(key, size, line.second());
    if (copy != null) {
      edge.store(key, new Copy(size, copy.freshUntil));
      return PARENT;
    }
    long lifetime =
        line.maxAge() != EdgeLog.NO_MAX_AGE ? line.maxAge() : ttl > 0 ? ttl : Integer.MAX_VALUE;
    parent.store(key, new Copy(size, line.second() + lifetime));
    edge.store(key, new Copy(size, line.second() + lifetime));
    return ORIGIN;
  }
}
