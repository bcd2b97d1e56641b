package org.cachesim.internal.model.classifier.feature;

import java.util.Arrays;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.Recipe;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.trace.Trace;

/**
 * For each request, whether its object is requested again within the window. This looks ahead, so a
 * learner may see only the labels that {@link Window#completeWithin} allows.
 */
public final class Labels {
  private static final int BLOCK = 1 << 10;

  private final Column column;

  private Labels(Column column) {
    this.column = column;
  }

  public static Labels of(Models models, Window window) {
    return models.get(new Labelling(window.micros()));
  }

  public boolean get(long request) {
    return column.getByte(request) != 0;
  }

  private record Labelling(long windowMicros) implements Recipe<Labels> {
    @Override
    public Labels build(Models models) {
      Trace trace = models.trace();
      Column column = models.workspace().scratch().column(trace.requests(), Byte.BYTES);
      long[] last = new long[trace.objects()];
      Arrays.fill(last, -1);
      long[] previous = new long[BLOCK];
      long oldestInWindow = 0;
      for (long first = 0; first < trace.requests(); first += BLOCK) {
        int count = (int) Math.min(BLOCK, trace.requests() - first);
        // A loop of its own, with no branch, so that its cache misses overlap.
        for (int i = 0; i < count; i++) {
          int object = trace.object(first + i);
          previous[i] = last[object];
          last[object] = first + i;
        }
        for (int i = 0; i < count; i++) {
          long now = trace.timeMicros(first + i);
          while (now - trace.timeMicros(oldestInWindow) > windowMicros) {
            oldestInWindow++;
          }
          if (previous[i] >= oldestInWindow) {
            column.putByte(previous[i], (byte) 1);
          }
        }
      }
      return new Labels(column);
    }
  }
}
