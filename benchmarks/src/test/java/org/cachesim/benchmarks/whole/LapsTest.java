package org.cachesim.benchmarks.whole;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LapsTest {
  @Test
  void givesTheGeometricMeanOfEachPolicysBest() {
    Laps laps = new Laps();
    for (double theirs : new double[] {3, 2, 50}) {
      laps.add("lru", new Laps.Lap(theirs, 1, 1));
      laps.add("gdsf", new Laps.Lap(16, 2, 2));
    }
    assertThat(laps.table().lines())
        .map(line -> line.strip().replaceAll(" +", " "))
        .contains(
            "lru 2.00 s 1.00 s 2.00x 1.00x",
            "gdsf 16.00 s 2.00 s 8.00x 4.00x",
            "Geometric mean 4.00x 2.00x",
            "in round 3 20.00x 10.00x");
  }
}
