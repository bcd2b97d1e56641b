package org.cachesim.internal.model.forecast;

import java.util.function.Supplier;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.trace.Trace;

/** One cache's view of the forecast that was made at each object's last request. */
public abstract sealed class Forecasts {
  private Forecasts() {}

  /** A thread-safe maker of views, each of which must then hear of every request in turn. */
  public static Supplier<Forecasts> of(Models models) {
    Trace trace = models.trace();
    if (models.mode() == Models.Mode.LIVE) {
      UrlTraits urls = models.get(new UrlTraits.OfTrace());
      return () -> new Live(trace, urls, trace.requests(), models.seed());
    }
    if (models.mode() == Models.Mode.GROWING) {
      return () -> new Live(trace, UrlTraits.asTheyCome(trace), Long.MAX_VALUE, models.seed());
    }
    Column column = models.get(new ForecastColumn.OfTrace());
    return () -> new Shared(column, trace.objects());
  }

  public abstract void onRequest(long index, int object);

  /**
   * The {@link Base2#level} of the hits to expect for each request that an object is held, once its
   * age has reached a bin. Beyond the last bin, that halves as the age doubles.
   */
  public final int rateLevel(int object, int bin) {
    int known = Math.min(bin, Bins.COUNT - 1);
    return HitRates.LOWEST_LEVEL
        + Byte.toUnsignedInt(stored(object, known))
        - (bin - known) * Base2.LEVELS_PER_DOUBLING;
  }

  abstract byte stored(int object, int bin);

  private static final class Shared extends Forecasts {
    private final Column column;
    private final long[] lastRequest;

    Shared(Column column, int objects) {
      this.column = column;
      lastRequest = new long[objects];
    }

    @Override
    public void onRequest(long index, int object) {
      lastRequest[object] = index;
    }

    @Override
    byte stored(int object, int bin) {
      return column.getByte(lastRequest[object] * Bins.COUNT + bin);
    }
  }

  private static final class Live extends Forecasts {
    private final Inputs inputs;
    private final Learner learner;
    private final HitRates rates = new HitRates();
    private final byte[] latest;

    Live(Trace trace, UrlTraits urls, long mostRequests, long seed) {
      inputs = new Inputs(trace, urls);
      learner = new Learner(trace, mostRequests, seed);
      latest = new byte[Math.multiplyExact(Bins.COUNT, trace.objects())];
    }

    @Override
    public void onRequest(long index, int object) {
      byte[] levels = rates.of(learner.next(index, inputs.next(index)));
      System.arraycopy(levels, 0, latest, object * Bins.COUNT, Bins.COUNT);
    }

    @Override
    byte stored(int object, int bin) {
      return latest[object * Bins.COUNT + bin];
    }
  }
}
