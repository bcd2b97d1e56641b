package org.cachesim.benchmarks.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cachesim.benchmarks.SmallLog;
import org.cachesim.benchmarks.suite.Policies;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.simulation.http.Demand;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.simulation.replay.Replay;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Progress;
import org.cachesim.internal.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScaledTraceTest {
  private final Trace log = SmallLog.trace();

  @ParameterizedTest
  @ValueSource(ints = {100, 5_000})
  void hitsAloneNeverMiss(int residents) {
    ScaledTrace scaled = scale(residents, Traffic.HITS);
    Counts counts = replay(scaled, "gdsf");
    assertThat(scaled.trace().objects()).isEqualTo(residents);
    assertThat(counts.hits()).isEqualTo(counts.requests()).isGreaterThan(1_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lru", "lfu", "s3-fifo", "gdsf"})
  void evictionsAloneNeverHit(String policy) {
    Counts counts = replay(scale(5_000, Traffic.EVICTIONS), policy);
    assertThat(counts.hits()).isZero();
    assertThat((double) counts.evictions() / counts.requests()).isCloseTo(1, within(0.05));
  }

  @Test
  void theMixOfASmallCacheIsTheLogItself() {
    Trace mix = scale(100, Traffic.MIX).trace();
    assertThat(mix.requests()).isEqualTo(log.requests());
    for (long i = 0; i < log.requests(); i++) {
      assertThat(describe(mix, i)).isEqualTo(describe(log, i));
    }
  }

  @ParameterizedTest
  @EnumSource(Traffic.class)
  void copiesKeepIdsDenseAndTimesInOrder(Traffic traffic) {
    Trace trace = scale(5_000, traffic).trace();
    int objects = 0;
    int users = 0;
    for (long i = 0; i < trace.requests(); i++) {
      objects += trace.object(i) == objects ? 1 : 0;
      users += trace.user(i) == users ? 1 : 0;
      if (trace.object(i) >= objects
          || trace.user(i) >= users
          || trace.timeMicros(i) < trace.timeMicros(Math.max(0, i - 1))) {
        throw new AssertionError("Out of order at request " + i);
      }
    }
    assertThat(objects).isEqualTo(trace.objects());
    assertThat(users).isEqualTo(trace.users()).isGreaterThan(log.users());
  }

  private ScaledTrace scale(int residents, Traffic traffic) {
    return ScaledTrace.of(log, residents, traffic, SmallLog.WORK.workspace().scratch());
  }

  private static List<Object> describe(Trace trace, long i) {
    int object = trace.object(i);
    return List.of(
        object,
        trace.url(object),
        trace.size(object),
        trace.bytes(i),
        trace.timeMicros(i),
        trace.user(i),
        trace.type(i),
        trace.fetchMillis(i));
  }

  private static Counts replay(ScaledTrace scaled, String policy) {
    Models models = SmallLog.WORK.models(scaled.trace(), scaled.fillRequests(), Models.Mode.SHARED);
    return Replay.of(
            Demand.plain(scaled.trace(), scaled.fillRequests()),
            Policies.named(policy).prepare(models, null),
            scaled.capacity(),
            new Progress(Journal.SILENT, "", 1))
        .measured();
  }
}
