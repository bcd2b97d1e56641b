package org.cachesim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.cachesim.testing.Runs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentTest {
  @TempDir Path directory;
  private Experiment experiment;

  @BeforeEach
  void declare() {
    Path log = new Runs(directory).write("trace.txt", "0 a 10\n1 b 30\n2 a 10\n3 a 10\n");
    experiment =
        Experiment.of("api", log.toString())
            .with("training", "0")
            .policies("LRU", "gds:cost=one/size")
            .cacheSizes("30", "100%")
            .outputDirectory(directory);
  }

  @Test
  void givesEachCell() {
    Results results = experiment.run();
    assertThat(results.cells())
        .extracting(Cell::policy)
        .containsSequence("lru", "lru", "gds:cost=one")
        .hasSize(6);
    Cell cell = results.cell("lru", "100%");
    assertThat(List.of(cell.cacheBytes(), cell.requests(), cell.hits()))
        .containsExactly(40L, 4L, 2L);
    assertThat(List.of(cell.hitRatio(), cell.byteHitRatio(), cell.trafficRatio()))
        .containsExactly(0.5, 1.0 / 3, 2.0 / 3);
    assertThat(List.of(cell.latencySavedRatio(), cell.prefetchPrecision(), cell.prefetchRecall()))
        .containsOnly(OptionalDouble.empty());
    assertThat(results.cell("LRU", "30").hits()).isEqualTo(1);
    assertThat(directory.resolve("api/results.json")).exists();
    assertThatThrownBy(() -> results.cell("lru", "31"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("30, 100%");
  }

  @Test
  void aSettingLeavesTheOriginalAsItWas() {
    assertThat(experiment.with("training", "2").run().cells().get(0).requests()).isEqualTo(2);
    assertThat(experiment.run().cells().get(0).requests()).isEqualTo(4);
  }

  @Test
  void badInputIsACachesimException() {
    assertThatThrownBy(() -> experiment.policies("lur").run())
        .isInstanceOf(CachesimException.class)
        .hasMessageContaining("'lru'?");
    assertThatThrownBy(() -> experiment.with("traning", "0"))
        .isInstanceOf(CachesimException.class)
        .hasMessageContaining("'training'?");
  }
}
