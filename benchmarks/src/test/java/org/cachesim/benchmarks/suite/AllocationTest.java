package org.cachesim.benchmarks.suite;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.Stream;
import org.cachesim.benchmarks.SmallLog;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.simulation.catalog.Catalog;
import org.cachesim.internal.simulation.replay.Engine;
import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.Provider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AllocationTest {
  private static final int REQUESTS_A_STEP = 8;

  /** Of over 1,000 steps. An array that grows with the residents doubles now and then. */
  private static final int MOST_ALLOCATING_STEPS = 16;

  private static final Trace TRACE = SmallLog.trace();
  private static final List<Models> BOTH_MODES =
      Stream.of(Models.Mode.SHARED, Models.Mode.LIVE)
          .map(mode -> SmallLog.WORK.models(TRACE, mode))
          .toList();

  static Stream<String> everyPolicyAndAddOn() {
    Catalog catalog = Catalog.builtIn();
    return Stream.concat(
        catalog.policies().stream().map(AllocationTest::quickToTrain),
        catalog.addOns().stream().map(addOn -> "lru+" + addOn.name()));
  }

  private static String quickToTrain(Provider policy) {
    boolean learns = policy.options().stream().anyMatch(option -> option.key().equals("rows"));
    return policy.name() + (learns ? ":rows=200" : "");
  }

  @ParameterizedTest
  @MethodSource("everyPolicyAndAddOn")
  void allocatesNothingForARequest(String policy) {
    for (Models models : BOTH_MODES) {
      assertThat(allocatingSteps(policy, models))
          .as("%s", models.mode())
          .isLessThanOrEqualTo(MOST_ALLOCATING_STEPS);
    }
  }

  @Test
  void findsOutAPolicyThatAllocates() {
    assertThat(allocatingSteps("wasteful", BOTH_MODES.get(0))).isGreaterThan(900);
  }

  /** Over the measured part of a second pass, since the first loads classes. */
  private static int allocatingSteps(String policy, Models models) {
    int measured = (int) (TRACE.requests() - models.trainingRequests());
    Passes passes = new Passes(models, policy, TRACE.summary().footprintBytes() / 20);
    passes.readyFor(measured).serveUntil(TRACE.requests());
    Engine engine = passes.readyFor(measured);
    ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    int allocating = 0;
    while (engine.position() + REQUESTS_A_STEP <= TRACE.requests()) {
      long before = threads.getCurrentThreadAllocatedBytes();
      engine.serveUntil(engine.position() + REQUESTS_A_STEP);
      allocating += threads.getCurrentThreadAllocatedBytes() > before ? 1 : 0;
    }
    return allocating;
  }
}
