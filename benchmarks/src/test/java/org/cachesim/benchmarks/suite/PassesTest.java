package org.cachesim.benchmarks.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.cachesim.benchmarks.SmallLog;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.simulation.replay.Engine;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.trace.Trace;
import org.junit.jupiter.api.Test;

class PassesTest {
  private final Trace trace = SmallLog.trace();

  @Test
  void startsANewWarmCacheWhereTheTraceWouldRunOut() {
    Passes passes =
        new Passes(SmallLog.WORK.models(trace, 10_000, Models.Mode.LIVE), "lru", 1 << 20);
    Engine first = passes.readyFor(1_000);
    long warmHits = first.counts().hits();
    first.serveUntil(11_000);
    assertThat(passes.readyFor(1_000)).isSameAs(first);

    Engine second = passes.readyFor(1_001);

    assertThat(second).isNotSameAs(first);
    assertThat(second.position()).isEqualTo(10_000);
    assertThat(second.counts().hits()).isEqualTo(warmHits).isPositive();
  }

  @Test
  void refusesATraceThatIsShorterThanABatch() {
    assertThatThrownBy(
            () -> new Passes(SmallLog.WORK.models(trace, 11_001, Models.Mode.LIVE), "lru", 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("999 requests");
  }
}
