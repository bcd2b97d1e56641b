package org.cachesim.internal.policy.horizon;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.cachesim.internal.model.forecast.Forecasts;
import org.junit.jupiter.api.Test;

class RankingTest {
  private final Records records = new Records(2);
  private final Ranking ranking = new Ranking(records);

  /** Gives a record a forecast with one level up to the age of 64, and another from there on. */
  private void forecast(int record, int early, int late) {
    int at = record + Records.FORECAST;
    Arrays.fill(records.fields, at, at + Forecasts.LENGTH, late * 0x01010101);
    records.fields[at] = early * 0x01010101;
  }

  private int add(int object, int early, int late) {
    int record = records.open(object);
    records.putLong(record + Records.SIZE, 10);
    forecast(record, early, late);
    ranking.add(record, 0);
    return record;
  }

  @Test
  void oneThatIsParkedBelowAnotherIsNotTakenForTheLowest() {
    int low = add(0, 50, 50);
    add(1, 120, 120);

    assertThat(ranking.holdsUpTo(49 - 256, 1)).isFalse();
    assertThat(ranking.holdsUpTo(119 - 256, 10)).isTrue();
    assertThat(ranking.holdsUpTo(119 - 256, 11)).isFalse();
    assertThat(ranking.lowest()).isEqualTo(low);
  }

  @Test
  void aParkedOneWhoseNewForecastFallsSoonerComesDownInTime() {
    int steady = add(0, 20, 20);
    int falling = add(1, 200, 200);
    forecast(falling, 200, 10);
    ranking.renew(falling, 0);

    ranking.advanceTo(60);
    assertThat(ranking.lowest()).isEqualTo(steady);
    ranking.advanceTo(72);
    assertThat(ranking.lowest()).isEqualTo(falling);
  }
}
