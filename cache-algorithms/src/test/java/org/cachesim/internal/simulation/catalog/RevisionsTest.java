package org.cachesim.internal.simulation.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import org.cachesim.testing.TraceBuilder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RevisionsTest {
  @ParameterizedTest
  @CsvSource({
    "lru, 0, 0",
    "horizon, 4, 4",
    "ipn-gram, 0, 1",
    "lru+markov, 0, 0",
    "lru+cluster:embedded=true, 0, 1",
    "w-tinylfu, 2, 2",
    "ipn-gram+tinylfu, 2, 2",
    "w-tinylfu+adaptsize, 3, 3"
  })
  void aPolicyHasTheLastOfThoseThatBearOnIt(String name, int plain, int withReferrers) {
    PolicySpec policy = Catalog.builtIn().parse(name).get(0);
    assertThat(policy.revision(TraceBuilder.of("a"))).isEqualTo(plain);
    assertThat(policy.revision(new TraceBuilder().request("a", 1).referredBy("b").build()))
        .isEqualTo(withReferrers);
  }
}
