package org.cachesim.internal.horizon;

import java.time.Duration;
import java.util.function.Supplier;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.Recipe;
import org.cachesim.internal.storage.Column;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.work.Progress;

/** One cache's view of the forecast that was made at each object's last request. */
public abstract sealed class Forecasts {
  private Forecasts() {}

  /** A thread-safe maker of views, each of which must then hear of every request in turn. */
  public static Supplier<Forecasts> of(Models models) {
    Trace trace = models.trace();
    if (models.mode() == Models.Mode.LIVE) {
      UrlTraits urls = models.get(new UrlTraits.OfTrace());
      return () -> new Live(new Forecaster(trace, urls, models.seed()), trace.objects());
    }
    Column column = models.get(new WholeTrace());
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

  /** The forecasts of all requests, a byte for each bin. */
  private record WholeTrace() implements Recipe<Column> {
    @Override
    public Column build(Models models) {
      long start = System.nanoTime();
      Trace trace = models.trace();
      Column column = models.workspace().scratch().column(trace.requests(), Bins.COUNT);
      Forecaster forecaster = new Forecaster(trace, new UrlTraits(trace), models.seed());
      Progress progress =
          new Progress(models.workspace().journal(), "Forecasting for horizon", trace.requests());
      int stride = 1 << 16;
      for (long from = 0; from < trace.requests(); from += stride) {
        long end = Math.min(from + stride, trace.requests());
        for (long index = from; index < end; index++) {
          byte[] levels = forecaster.next(index);
          for (int bin = 0; bin < Bins.COUNT; bin++) {
            column.putByte(index * Bins.COUNT + bin, levels[bin]);
          }
        }
        progress.advance(end - from);
      }
      models.reportTraining("horizon", Duration.ofNanos(System.nanoTime() - start));
      return column;
    }
  }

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
    private final Forecaster forecaster;
    private final byte[] latest;

    Live(Forecaster forecaster, int objects) {
      this.forecaster = forecaster;
      latest = new byte[Math.multiplyExact(Bins.COUNT, objects)];
    }

    @Override
    public void onRequest(long index, int object) {
      System.arraycopy(forecaster.next(index), 0, latest, object * Bins.COUNT, Bins.COUNT);
    }

    @Override
    byte stored(int object, int bin) {
      return latest[object * Bins.COUNT + bin];
    }
  }
}
