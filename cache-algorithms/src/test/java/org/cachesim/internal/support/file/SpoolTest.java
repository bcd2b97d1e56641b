package org.cachesim.internal.support.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.cachesim.testing.Simulation;
import org.junit.jupiter.api.Test;

final class SpoolTest {
  @Test
  void holdsWhatWasWrittenAcrossItsReelsAndZerosElsewhere() {
    Spool spool = new Spool(Simulation.workspace().scratch());
    for (long i = 0; i < 300_000; i++) {
      assertThat(spool.append(-7 * i)).isEqualTo(i);
    }
    spool.put(2_000_000, 5);
    assertThat(LongStream.range(0, 300_000).filter(i -> spool.get(i) != -7 * i)).isEmpty();
    assertThat(LongStream.of(300_000, 700_000, 2_000_000, 1L << 40).map(spool::get))
        .containsExactly(0L, 0L, 5L, 0L);
    assertThat(spool.append(1)).isEqualTo(2_000_001);
  }
}
