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

  private int marks;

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
    marks = (int) (word(object, Encoder.WORDS - 1) >>> (Long.SIZE - Byte.SIZE));
  }

  /** Whether anything was remembered of the latest request's object. */
  public final boolean wasRemembered() {
    return (marks & Encoder.REMEMBERED) != 0;
  }

  /** From 0 to 1: how much the network's forecasts have had to be made up for of late. */
  public final float doubt() {
    return (marks & Encoder.DOUBT) * (1f / Encoder.DOUBT);
  }

  /**
   * The {@link Base2#level} of the hits to expect for each request that an object is held, once its
   * age has reached a bin. Beyond the last bin, that halves as the age doubles.
   */
  public final int rateLevel(int object, int bin) {
    int known = Math.min(bin, Bins.COUNT - 1);
    return HitRates.LOWEST_LEVEL
        + ((int) (word(object, known >> 3) >> (known << 3)) & 0xff)
        - (bin - known) * Base2.LEVELS_PER_DOUBLING;
  }

  /** The last bin up to which an object's {@link #rateLevel} stays so close to its first. */
  public final int lastSteadyBin(int object, int tolerance) {
    long levels = word(object, 0);
    int first = (int) levels & 0xff;
    for (int bin = 1; bin < Bins.COUNT; bin++) {
      levels = (bin & 7) == 0 ? word(object, bin >> 3) : levels >> Byte.SIZE;
      if (Math.abs(((int) levels & 0xff) - first) > tolerance) {
        return bin - 1;
      }
    }
    return Bins.COUNT - 1;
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
