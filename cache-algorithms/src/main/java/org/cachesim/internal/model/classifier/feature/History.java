package org.cachesim.internal.model.classifier.feature;

import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.ContentType;

/**
 * Walks a trace and remembers of each object what its next row needs. A row owes nothing to later
 * requests, and nothing is allocated on the way.
 */
public final class History {
  // An object's fields lie side by side, so that a request costs one cache miss.
  private static final int LAST_TIME = 0;
  private static final int COUNT = 1;
  private static final int WINDOW_COUNT = 2;
  private static final int FIELDS = 3;

  private final Trace trace;
  private final Window window;
  private final Feature[] features;

  /** No set has both counts, so they share a field. */
  private final boolean keepsCountAfterGap;

  private final long[] objects;
  private final double[] row;

  @SuppressWarnings("unused") // It keeps the JIT from dropping the reads of warm.
  private long warmth;

  public History(Trace trace, Window window, FeatureSet set) {
    this.trace = trace;
    this.window = window;
    features = set.features().toArray(Feature[]::new);
    objects = new long[Math.multiplyExact(trace.objects(), FIELDS)];
    row = new double[features.length];
    keepsCountAfterGap = set.features().contains(Feature.QUICK_RETURNS);
  }

  /**
   * Brings the state of some coming requests into the CPU's cache. Read in one tight loop, their
   * cache misses overlap.
   */
  public void warm(long first, int count) {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      int at = trace.object(first + i) * FIELDS;
      sum += objects[at] + objects[at + FIELDS - 1];
    }
    warmth = sum;
  }

  /** Takes in the next request and gives its unscaled row, which the next call overwrites. */
  public double[] advance(long request) {
    int at = trace.object(request) * FIELDS;
    long now = trace.timeMicros(request);
    boolean first = objects[at + COUNT] == 0;
    long gap = now - objects[at + LAST_TIME];
    objects[at + LAST_TIME] = now;
    objects[at + COUNT]++;
    if (first || gap <= window.micros()) {
      objects[at + WINDOW_COUNT]++;
    } else if (!keepsCountAfterGap) {
      objects[at + WINDOW_COUNT] = 1;
    }
    for (int i = 0; i < features.length; i++) {
      row[i] =
          switch (features[i]) {
            case RECENCY -> (first ? window.micros() : Math.max(window.micros(), gap)) / 1e6;
            case GAP -> (first ? window.trainingMicros() : gap) / 1e6;
            case FREQUENCY -> (double) objects[at + COUNT];
            case WINDOW_FREQUENCY, QUICK_RETURNS -> (double) objects[at + WINDOW_COUNT];
            case RETRIEVAL_TIME -> Math.max(0, trace.durationMillis(request));
            case SIZE -> (double) trace.bytes(request);
            case TYPE -> code(trace.type(request));
          };
    }
    return row;
  }

  private static int code(ContentType type) {
    return switch (type) {
      case OTHER -> 0;
      case HTML -> 1;
      case IMAGE -> 2;
      case AUDIO -> 3;
      case VIDEO -> 4;
      case APPLICATION -> 5;
    };
  }
}
