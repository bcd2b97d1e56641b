package org.cachesim.internal.model.forecast;

import java.util.function.Supplier;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.trace.Trace;

/** One cache's view of the forecast that was made at each object's last request. */
public abstract sealed class Forecasts {
  /** The limit on history that is none. */
  public static final int WHOLE_HISTORY = Integer.MAX_VALUE;

  /** The least limit: one group of each kind. */
  public static final int LEAST_HISTORY = UrlTraits.GROUPINGS + 1;

  /** The numbers in a copy of a forecast. */
  public static final int LENGTH = 2 * Encoder.WORDS;

  private final int[] current = new int[LENGTH];
  private int requested = -1;

  private Forecasts() {}

  /**
   * A thread-safe maker of views, each of which must then hear of every request in turn.
   *
   * @param history the most objects that the forecasts may remember, and the most groups
   */
  public static Supplier<Forecasts> of(Models models, int history) {
    Trace trace = models.trace();
    long seed = models.seed();
    if (models.mode() == Models.Mode.LIVE) {
      UrlTraits urls = models.get(new UrlTraits.OfTrace());
      return () -> new Live(trace, new Inputs(trace, urls, history), new Learner(trace, seed));
    }
    if (models.mode() == Models.Mode.GROWING) {
      return () ->
          new Live(
              trace,
              new Inputs(trace, UrlTraits.asTheyCome(trace), history),
              new Learner(trace, Long.MAX_VALUE, seed));
    }
    Column column = models.get(new ForecastColumn.OfTrace(history));
    return () -> new Shared(column, trace.objects());
  }

  public final void onRequest(long index, int object) {
    forecast(index, object);
    requested = object;
    read(object, current, 0);
  }

  /** Whether anything was remembered of the latest request's object. */
  public final boolean wasRemembered() {
    return (marks() & Encoder.REMEMBERED) != 0;
  }

  /** From 0 to 1: how much the network's forecasts have had to be made up for of late. */
  public final float doubt() {
    return (marks() & Encoder.DOUBT) * (1f / Encoder.DOUBT);
  }

  /** Copies the forecast that was made at an object's last request, for {@link Rates}. */
  public final void copy(int object, int[] to, int at) {
    if (object == requested) {
      System.arraycopy(current, 0, to, at, LENGTH);
    } else {
      read(object, to, at);
    }
  }

  private int marks() {
    return current[LENGTH - 1] >>> (Integer.SIZE - Byte.SIZE);
  }

  private void read(int object, int[] to, int at) {
    for (int word = 0; word < Encoder.WORDS; word++) {
      long levels = word(object, word);
      to[at + 2 * word] = (int) levels;
      to[at + 2 * word + 1] = (int) (levels >> Integer.SIZE);
    }
  }

  abstract void forecast(long index, int object);

  abstract long word(int object, int word);

  private static final class Shared extends Forecasts {
    private final Column column;

    /** Each object's last request. */
    private final long[] latest;

    Shared(Column column, int objects) {
      this.column = column;
      latest = new long[objects];
    }

    @Override
    void forecast(long index, int object) {
      latest[object] = index;
    }

    @Override
    long word(int object, int word) {
      return column.getLong(latest[object] * Encoder.WORDS + word);
    }
  }

  private static final class Live extends Forecasts {
    private final Inputs inputs;
    private final Learner learner;
    private final Encoder encoder = new Encoder();
    private final Row row = new Row();
    private final long[] latest;

    Live(Trace trace, Inputs inputs, Learner learner) {
      this.inputs = inputs;
      this.learner = learner;
      latest = new long[Math.multiplyExact(Encoder.WORDS, trace.objects())];
    }

    @Override
    void forecast(long index, int object) {
      inputs.next(index, row);
      learner.next(index, row);
      encoder.encode(row);
      for (int word = 0; word < Encoder.WORDS; word++) {
        latest[object * Encoder.WORDS + word] = encoder.word(word);
      }
    }

    @Override
    long word(int object, int word) {
      return latest[object * Encoder.WORDS + word];
    }
  }
}
