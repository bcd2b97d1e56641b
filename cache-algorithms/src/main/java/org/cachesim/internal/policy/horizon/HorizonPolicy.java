package org.cachesim.internal.policy.horizon;

import org.cachesim.internal.model.forecast.Base2;
import org.cachesim.internal.model.forecast.Forecasts;
import org.cachesim.internal.policy.structure.Preloading;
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
final class HorizonPolicy implements Policy, Preloading {
  /** The levels by which a newcomer must beat its victims, which stay lost if it leaves again. */
  private static final int LEAST_MARGIN = 4;

  /**
   * The further levels where forecasts are in doubt, as in a loop, since a swap is then a guess.
   */
  private static final int DOUBTFUL_MARGIN = 12;

  /** The weight of the latest request in what a hit on its object is expected to save. */
  private static final float LATEST_WEIGHT = 0.25f;

  /** A worth that stays within this many levels of its first counts as unchanged. */
  static final int TOLERANCE = 3;

  /** Ages are looked at once in this many requests, a power of two. */
  static final int TICK = 4;

  private final Cache cache;
  private final Forecasts forecasts;
  private final Objective objective;
  private final Ranking ranking;
  private final Alarms alarms;

  /** Empty where every hit saves the same. */
  private final float[] savingPerByte;

  HorizonPolicy(Cache cache, Forecasts forecasts, Objective objective) {
    this.cache = cache;
    this.forecasts = forecasts;
    this.objective = objective;
    ranking = new Ranking(cache);
    alarms = new Alarms(cache.objects(), this::rankAnew);
    savingPerByte = new float[objective == Objective.HITS ? 0 : cache.objects()];
  }

  @Override
  public int preload(int object) {
    int saving = objective == Objective.HITS ? 0 : Float.floatToRawIntBits(savingPerByte[object]);
    return cache.contains(object)
        ? saving + ranking.preload(object) + alarms.preload(object)
        : saving;
  }

  @Override
  public void onRequest(Request request) {
    if ((request.index() & (TICK - 1)) == 0) {
      alarms.ring(request.index());
    }
    int object = request.object();
    forecasts.onRequest(request.index(), object);
    if (objective != Objective.HITS) {
      float latest = objective.saving(request) / request.size();
      float usual = savingPerByte[object];
      savingPerByte[object] =
          forecasts.wasRemembered() ? usual + LATEST_WEIGHT * (latest - usual) : latest;
    }
  }

  @Override
  public void onHit(Request request) {
    onRemove(request.object());
    onInsert(request);
  }

  @Override
  public boolean admit(Request request) {
    long lacking = request.size() - (cache.capacity() - cache.usedBytes());
    return lacking <= 0
        || ranking.holdsUpTo(worth(request.object(), 0, request.size()) - margin(), lacking);
  }

  @Override
  public int victim(Request request) {
    return ranking.lowest();
  }

  @Override
  public void onEvict(int object) {
    onRemove(object);
  }

  @Override
  public void onRemove(int object) {
    ranking.remove(object);
    alarms.cancel(object);
  }

  @Override
  public void onInsert(Request request) {
    int object = request.object();
    ranking.add(object, worth(object, 0, request.size()));
    alarms.start(object, request.index(), forecasts.lastSteadyBin(object, TOLERANCE));
  }

  private int margin() {
    return LEAST_MARGIN + (int) (DOUBTFUL_MARGIN * forecasts.doubt());
  }

  private void rankAnew(int object, int bin) {
    ranking.move(object, worth(object, bin, cache.sizeOf(object)));
  }

  private int worth(int object, int bin, long size) {
    return forecasts.rateLevel(object, bin)
        + (objective == Objective.HITS
            ? -Base2.level((float) size)
            : Base2.level(savingPerByte[object]));
  }
}
