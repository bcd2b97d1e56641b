package org.cachesim.benchmarks.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "avgt, 100, 1, 111, 1, 1",
    "avgt, 100, 0, 110, 0, 0",
    "avgt, 100, 1, 107, 1, 0",
    "avgt, 100, 1, 110, 1, 3",
    "avgt, 100, 10, 120, 10, 3",
    "avgt, 100, 10, 121, 10, 1",
    "avgt, 100, 150, 300, 400, 3",
    "avgt, 100, 150, 50, 1, 3",
    "avgt, 100, 20, 50, 20, 0",
    "avgt, 100, '\"NaN\"', 111, '\"NaN\"', 1",
    "avgt, 100, '\"NaN\"', 100, '\"NaN\"', 3",
    "thrpt, 100, 1, 90, 1, 1",
    "thrpt, 100, 1, 94, 1, 0",
    "thrpt, 100, 5, 94, 5, 3",
    "thrpt, 300, 1, 100, 400, 3",
    "thrpt, 100, 1, 200, 1, 0"
  })
  void passesOnlyWhereTheErrorBarsRuleOutASlowdown(
      String mode, double before, String beforeError, double after, String afterError, int status)
      throws IOException {
    assertThat(
            compare(
                result(mode, "lru", before, beforeError),
                result(mode, "lru", after, afterError),
                "10%"))
        .isEqualTo(status);
  }

  @Test
  void aBenchmarkMayBeAddedButNotLost() throws IOException {
    String lru = result("avgt", "lru", 1, "0");
    String both = (lru.strip() + result("avgt", "fifo", 1, "0")).replace("][", ",");
    assertThat(compare(lru, both, "10%")).isZero();
    assertThat(compare(both, lru, "10%")).isEqualTo(3);
  }

  @Test
  void neverPassesForWantOfData() {
    String lru = result("avgt", "lru", 1, "0");
    assertThatThrownBy(() -> compare(lru, result("avgt", "fifo", 1, "0"), "10%"))
        .hasMessageContaining("no benchmark in common");
    assertThatThrownBy(() -> compare(lru, "[]", "10%"))
        .hasMessageContaining("after.json holds no result");
    assertThatThrownBy(() -> compare("Benchmark,Mode", lru, "10%"))
        .hasMessageContaining("before.json is not a JMH result file");
    assertThatThrownBy(() -> compare(lru, "{\"a\": 1}", "10%"))
        .hasMessageContaining("after.json is not a JMH result file");
    assertThatThrownBy(() -> compare(lru, lru.replace("ns/op", "us/op"), "10%"))
        .hasMessageContaining("same -tu");
    assertThatThrownBy(() -> compare(lru, lru, "10")).hasMessageContaining("not a margin");
  }

  private int compare(String before, String after, String margin) throws IOException {
    Compare compare = new Compare();
    compare.before = Files.writeString(folder.resolve("before.json"), before);
    compare.after = Files.writeString(folder.resolve("after.json"), after);
    compare.margin = margin;
    return compare.call();
  }

  private static String result(String mode, String policy, double score, String error) {
    return """
        [{"benchmark": "a.b.Suite.method", "mode": "%s", "params": {"policy": "%s"},
          "primaryMetric": {"score": %s, "scoreError": %s, "scoreUnit": "ns/op"}}]
        """
        .formatted(mode, policy, score, error);
  }
}
