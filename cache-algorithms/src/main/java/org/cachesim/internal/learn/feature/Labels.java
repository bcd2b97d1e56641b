package org.cachesim.internal.learn.feature;

import java.util.Arrays;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.Recipe;
import org.cachesim.internal.storage.Column;
import org.cachesim.internal.trace.Trace;

/**
 * For each request, whether its object is requested again within the window. This looks ahead, so a
 * learner may see only the labels that {@link Window#completeWithin} allows.
 */
public final class Labels {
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
      long oldestInWindow = 0;
      for (long request = 0; request < trace.requests(); request++) {
        long now = trace.timeMicros(request);
        while (now - trace.timeMicros(oldestInWindow) > windowMicros) {
          oldestInWindow++;
        }
        int object = trace.object(request);
        if (last[object] >= oldestInWindow) {
          column.putByte(last[object], (byte) 1);
        }
        last[object] = request;
      }
      return new Labels(column);
    }
  }
}
