package org.cachesim.benchmarks.suite;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.Stream;
import org.cachesim.benchmarks.Logs;
import org.cachesim.internal.catalog.Catalog;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.replay.Engine;
import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.Provider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AllocationTest {
  /** The smallest object takes 16 bytes, so this is one for every 64 requests. */
  private static final double MOST_BYTES_A_REQUEST = 0.25;

  private static final Trace TRACE = Logs.smallTrace();
  private static final List<Models> BOTH_MODES =
      Stream.of(Models.Mode.values()).map(mode -> Logs.WORK.models(TRACE, mode)).toList();

  static Stream<String> everyPolicyAndAddOn() {
    Catalog catalog = Catalog.builtIn();
    return Stream.concat(
        catalog.policies().stream().map(Provider::name),
        catalog.addOns().stream().map(addOn -> "lru+" + addOn.name()));
  }

  @ParameterizedTest
  @MethodSource("everyPolicyAndAddOn")
  void allocatesNothingForARequest(String policy) {
    for (Models models : BOTH_MODES) {
      assertThat(bytesARequest(policy, models))
          .as("%s", models.mode())
          .isLessThan(MOST_BYTES_A_REQUEST);
    }
  }

  @Test
  void findsOutAPolicyThatAllocates() {
    assertThat(bytesARequest("wasteful", BOTH_MODES.get(0))).isGreaterThan(4);
  }

  /** Over the measured part of a second pass, since the first loads classes. */
  private static double bytesARequest(String policy, Models models) {
    int measured = (int) (TRACE.requests() - models.trainingRequests());
    Passes passes = new Passes(models, policy, TRACE.summary().footprintBytes() / 20);
    passes.readyFor(measured).serveUntil(TRACE.requests());
    Engine engine = passes.readyFor(measured);
    ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    long before = threads.getCurrentThreadAllocatedBytes();
    engine.serveUntil(TRACE.requests());
    return (double) (threads.getCurrentThreadAllocatedBytes() - before) / measured;
  }
}
