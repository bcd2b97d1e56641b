package org.cachesim.internal.model.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class CautionTest {
  /** An object that has come twice in 1,024 requests, last after a wait of 65 to 128. */
  private static Row row() {
    Row row = new Row();
    row.count = 2;
    row.perRequest = 1f / 1_024;
    row.lastBin = 4;
    Arrays.fill(row.hazards, 1e-6f);
    return row;
  }

  @Test
  void eachRuleAddsItsHazard() {
    Row overdue = row();
    overdue.hazards[1] = 8;
    Row steady = row();
    steady.steadyWeight = 0.5f;
    Row asBefore = row();
    asBefore.asBeforeWeight = 0.5f;

    assertThat(applied(overdue, 0, 5))
        .as("bins of 8 and 16 fit into the log 128 and 64 times, so count a quarter and a half")
        .containsExactly(new float[] {0, 8, 0.2f, 0.08f, 0.064f}, within(1e-4f));
    // 1.4 returns in 1,024 requests, in bins of 256, 512 and 1,024.
    assertThat(applied(steady, 6, 9))
        .containsExactly(new float[] {0.175f, 0.35f, 0.5f}, within(1e-4f));
    assertThat(applied(asBefore, 3, 7))
        .containsExactly(new float[] {0, 0.5f, 0.5f, 0.25f}, within(1e-4f));
  }

  private static float[] applied(Row row, int from, int to) {
    Caution.apply(row);
    return Arrays.copyOfRange(row.hazards, from, to);
  }

  @Test
  void aRuleCountsOnlyWhereItSawComingWhatTheNetworkDidNot() {
    assertThat(weighed(1e-6f).asBeforeWeight).isGreaterThan(1);
    assertThat(weighed(1e-6f).steadyWeight).isLessThan(0.02f);
    assertThat(weighed(4).asBeforeWeight).isLessThan(0.02f);
  }

  /** After many objects have waited as long as before, which the network gave this hazard. */
  private static Row weighed(float foreseen) {
    Caution caution = new Caution();
    Row row = row();
    row.hazards[4] = foreseen;
    for (int i = 0; i < 20_000; i++) {
      caution.learn(row, 100, true);
    }
    caution.weigh(100_000_000, row);
    return row;
  }
}
