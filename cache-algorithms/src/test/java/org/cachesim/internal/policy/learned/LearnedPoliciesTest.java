package org.cachesim.internal.policy.learned;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.stream.Stream;
import org.cachesim.internal.model.Finding;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.classifier.Samples;
import org.cachesim.internal.policy.PolicyType;
import org.cachesim.internal.simulation.replay.Engine;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.trace.Trace;
import org.cachesim.testing.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The policies by name, with trained classifiers, on a trace without users, types or durations. */
class LearnedPoliciesTest {
  private static final Trace TRACE = Samples.skewed(8_000, 1);
  private static final Simulation SHARED = Simulation.of(TRACE, 500, Models.Mode.SHARED);
  private static final Simulation LIVE = Simulation.of(TRACE, 500, Models.Mode.LIVE);

  static Stream<String> names() {
    return Stream.concat(
        LearnedPolicies.types().stream().map(PolicyType::name),
        Stream.of(
            "svm-gds:retrain=1h:rows=200", "nb-gdsf:retrain=10m:features=baskaran:scale=linear"));
  }

  @ParameterizedTest
  @MethodSource("names")
  void decidesAlikeLiveAndShared(String policy) {
    assertThat(LIVE.hits(policy, 20_000)).contains("H", ".").isEqualTo(SHARED.hits(policy, 20_000));
  }

  @ParameterizedTest
  @MethodSource("names")
  void allocatesNothingForARequestWhenLive(String policy) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Engine engine = LIVE.start(policy, 10_000);
    engine.serveUntil(2_000);
    long before = threads.getCurrentThreadAllocatedBytes();
    engine.serveUntil(8_000);
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(6_000);
  }

  @Test
  void policiesWithEqualOptionsShareOneClassifier() {
    Simulation simulation = Simulation.of(TRACE, 500, Models.Mode.SHARED);
    Stream.of(
            "c45-gds",
            "c4.5-lru:rows=200000",
            "c45-da:window=60s",
            "c45-lfu:window=1m",
            "nnpcr2",
            "svm-lfu:c=4:gamma=0.5")
        .forEach(simulation::design);
    assertThat(simulation.models().findings())
        .extracting(Finding::key)
        .containsExactly(
            "c45", "c45:window=1m", "mlp:features=nnpcr2", "svm:features=baskaran:c=4:gamma=0.5");
  }

  @ParameterizedTest
  @CsvSource({
    "svm-gds:window=30, duration",
    "svm-gds:c=0, number",
    "svm-gds:c=best, Or write auto.",
    "nb-gds:retrain=0, Or write never.",
    "nb-gds:rows=1, whole number",
    "nb-gds:gamma=2, gamma",
    "nb-lfu:promote=0, whole number",
    "mlp-da:features=ali, ali2011",
    "nb-gds:cost=latency, duration"
  })
  void refusesBadOptions(String policy, String word) {
    assertThatThrownBy(() -> SHARED.design(policy))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(word);
  }
}
