package org.cachesim.internal.policy.horizon;

import org.cachesim.internal.model.forecast.Base2;
import org.cachesim.internal.model.forecast.Forecasts;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Request;

/**
 * Evicts the object that promises to save least for each byte and each request that it is held. Its
 * worth is the hit rate forecast for its present age, times what a hit saves, over its size.
 *
 * <p>A resident is ranked anew whenever its age enters another bin, once its worth has begun to
 * change. So the victim is the lowest of them all, with no sampling and no heap.
 */
final class HorizonPolicy implements Policy {
  /** A newcomer must be worth twice its victims: they stay lost however briefly it is held. */
  private static final int ADMISSION_MARGIN = Base2.LEVELS_PER_DOUBLING;

  /** The weight of the latest request in what a hit on its object is expected to save. */
  private static final float LATEST_WEIGHT = 0.25f;

  /** A worth that stays within this many levels of its first counts as unchanged. */
  static final int TOLERANCE = 3;

  private final Cache cache;
  private final Forecasts forecasts;
  private final Objective objective;
  private final Ranking ranking;
  private final Alarms alarms;
  private final float[] savingPerByte;

  HorizonPolicy(Cache cache, Forecasts forecasts, Objective objective) {
    this.cache = cache;
    this.forecasts = forecasts;
    this.objective = objective;
    ranking = new Ranking(cache);
    alarms = new Alarms(cache.objects(), this::rankAnew);
    savingPerByte = new float[cache.objects()];
  }

  @Override
  public void onRequest(Request request) {
    alarms.ring(request.index());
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
    alarms.cancel(object);
  }

  @Override
  public void onRemove(int object) {
    onEvict(object);
  }

  @Override
  public void onInsert(Request request) {
    int object = request.object();
    ranking.add(object, worth(object, 0));
    alarms.start(object, request.index(), lastSteadyBin(object));
  }

  private int lastSteadyBin(int object) {
    int first = forecasts.rateLevel(object, 0);
    int bin = 0;
    while (Math.abs(forecasts.rateLevel(object, bin + 1) - first) <= TOLERANCE) {
      bin++;
    }
    return bin;
  }

  private void rankAnew(int object, int bin) {
    ranking.move(object, worth(object, bin));
  }

  private int worth(int object, int bin) {
    return forecasts.rateLevel(object, bin) + Base2.level(savingPerByte[object]);
  }
}
