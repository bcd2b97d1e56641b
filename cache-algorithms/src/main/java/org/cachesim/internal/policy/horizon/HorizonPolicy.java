package org.cachesim.internal.policy.horizon;

import org.cachesim.internal.horizon.Base2;
import org.cachesim.internal.horizon.Bins;
import org.cachesim.internal.horizon.Forecasts;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Request;

/**
 * Evicts the object that promises to save least for each byte and each request that it is held. Its
 * worth is the hit rate forecast for its present age, times what a hit saves, over its size.
 *
 * <p>Residents wait in one queue for each bin of age, and are ranked anew as they pass into the
 * next. So the victim is the lowest of them all, with no sampling and no heap.
 */
final class HorizonPolicy implements Policy {
  /** A newcomer must be worth twice its victims: they stay lost however briefly it is held. */
  private static final int ADMISSION_MARGIN = Base2.LEVELS_PER_DOUBLING;

  /** The weight of the latest request in what a hit on its object is expected to save. */
  private static final float LATEST_WEIGHT = 0.25f;

  private static final int AGE_BINS = 60;

  private final Cache cache;
  private final Forecasts forecasts;
  private final Objective objective;
  private final Ranking ranking;
  private final Queues byAge;
  private final long[] heldSince;
  private final float[] savingPerByte;

  HorizonPolicy(Cache cache, Forecasts forecasts, Objective objective) {
    this.cache = cache;
    this.forecasts = forecasts;
    this.objective = objective;
    ranking = new Ranking(cache);
    byAge = new Queues(AGE_BINS, cache.objects());
    heldSince = new long[cache.objects()];
    savingPerByte = new float[cache.objects()];
  }

  @Override
  public void onRequest(Request request) {
    age(request.index());
    int object = request.object();
    forecasts.onRequest(request.index(), object);
    float latest = objective.saving(request) / request.size();
    float usual = savingPerByte[object];
    savingPerByte[object] = usual == 0 ? latest : usual + LATEST_WEIGHT * (latest - usual);
  }

  @Override
  public void onHit(Request request) {
    onEvict(request.object());
    onInsert(request);
  }

  @Override
  public boolean admit(Request request) {
    long lacking = request.size() - (cache.capacity() - cache.usedBytes());
    return lacking <= 0
        || ranking.holdsUpTo(worth(request.object(), 0) - ADMISSION_MARGIN, lacking);
  }

  @Override
  public int victim(Request request) {
    return ranking.lowest();
  }

  @Override
  public void onEvict(int object) {
    ranking.remove(object);
    byAge.remove(object);
  }

  @Override
  public void onInsert(Request request) {
    int object = request.object();
    heldSince[object] = request.index();
    byAge.add(0, object);
    ranking.add(object, worth(object, 0));
  }

  private void age(long now) {
    for (int bin = 0; Bins.end(bin) <= now; bin++) {
      long latest = now - Bins.end(bin);
      for (int object;
          (object = byAge.first(bin)) != Queues.NONE && heldSince[object] <= latest; ) {
        byAge.remove(object);
        byAge.add(bin + 1, object);
        ranking.move(object, worth(object, bin + 1));
      }
    }
  }

  private int worth(int object, int bin) {
    return forecasts.rateLevel(object, bin) + Base2.level(savingPerByte[object]);
  }
}
