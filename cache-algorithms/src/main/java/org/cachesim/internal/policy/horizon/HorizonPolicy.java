package org.cachesim.internal.policy.horizon;

import org.cachesim.internal.model.forecast.Forecasts;
import org.cachesim.internal.model.forecast.Rates;
import org.cachesim.internal.model.forecast.numeric.Base2;
import org.cachesim.internal.policy.structure.Preloading;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Request;

/**
 * Evicts the object that promises to save least for each byte and each request that it is held. Its
 * worth is the hit rate forecast for its present age, times what a hit saves, over its size.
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

  private final Cache cache;
  private final Forecasts forecasts;
  private final Objective objective;
  private final Records records;
  private final Ranking ranking;
  private final int[] candidate = new int[Forecasts.LENGTH];

  /** Empty where every hit saves the same. */
  private final float[] savingPerByte;

  HorizonPolicy(Cache cache, Forecasts forecasts, Objective objective) {
    this.cache = cache;
    this.forecasts = forecasts;
    this.objective = objective;
    records = new Records(cache.objects());
    ranking = new Ranking(records);
    savingPerByte = new float[objective == Objective.HITS ? 0 : cache.objects()];
  }

  @Override
  public int preload(int object) {
    int saving = objective == Objective.HITS ? 0 : Float.floatToRawIntBits(savingPerByte[object]);
    return cache.contains(object) ? saving + records.fields[records.of(object)] : saving;
  }

  @Override
  public void onRequest(Request request) {
    ranking.advanceTo(request.index());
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
    int record = records.of(request.object());
    forecasts.copy(request.object(), records.fields, record + Records.FORECAST);
    ranking.renew(record, savingLevel(request));
  }

  @Override
  public boolean admit(Request request) {
    long lacking = request.size() - (cache.capacity() - cache.usedBytes());
    if (lacking <= 0) {
      return true;
    }
    forecasts.copy(request.object(), candidate, 0);
    int worth = savingLevel(request) + Rates.level(candidate, 0, 0);
    int margin = LEAST_MARGIN + (int) (DOUBTFUL_MARGIN * forecasts.doubt());
    return ranking.holdsUpTo(worth - margin, lacking);
  }

  @Override
  public int victim(Request request) {
    return records.fields[ranking.lowest() + Records.OBJECT];
  }

  @Override
  public void onEvict(int object) {
    onRemove(object);
  }

  @Override
  public void onRemove(int object) {
    int record = records.of(object);
    ranking.remove(record);
    records.close(record);
  }

  @Override
  public void onInsert(Request request) {
    int record = records.open(request.object());
    forecasts.copy(request.object(), records.fields, record + Records.FORECAST);
    records.putLong(record + Records.SIZE, cache.sizeOf(request.object()));
    ranking.add(record, savingLevel(request));
  }

  /** The level of what a hit saves for each byte. */
  private int savingLevel(Request request) {
    return objective == Objective.HITS
        ? -Base2.level((float) request.size())
        : Base2.level(savingPerByte[request.object()]);
  }
}
