package org.cachesim.benchmarks.whole;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgreementTest {
  private static final List<LibCacheSim.Outcome> THEIRS =
      LibCacheSim.outcomes(
          "trace LRU cache size 19MiB, 100000 req, miss ratio 0.8117, byte miss ratio 0.8365\n");

  @ParameterizedTest
  @CsvSource({
    "MIXED_SIZES, lru, 100000, 0.18834, 0.16346, true",
    "MIXED_SIZES, lru, 100000, 0.18836, 0.1635, false",
    "MIXED_SIZES, lru, 100000, 0.1883, 0.1636, false",
    "MIXED_SIZES, lru, 99999, 0.1883, 0.1635, false",
    "MIXED_SIZES, arc, 100000, 0.25, 0.2, true",
    "MIXED_SIZES, arc, 99999, 0.25, 0.2, false",
    "EQUAL_SIZES, arc, 100000, 0.18838, 0.1635, true",
    "EQUAL_SIZES, arc, 100000, 0.1885, 0.1635, false",
    "EQUAL_SIZES, s3-fifo, 100000, 0.1893, 0.1635, true",
    "EQUAL_SIZES, s3-fifo, 100000, 0.1868, 0.1635, false"
  })
  void policiesWithTheSameRulesMustAgree(
      Agreement sizes,
      String policy,
      long requests,
      double hitRatio,
      double byteHitRatio,
      boolean agree) {
    JsonNode ours =
        JsonNodeFactory.instance
            .objectNode()
            .put("requests", requests)
            .put("hitRatio", hitRatio)
            .put("byteHitRatio", byteHitRatio);
    assertThat(sizes.check(List.of(policy), List.of(ours), THEIRS)).isEqualTo(agree);
  }
}
