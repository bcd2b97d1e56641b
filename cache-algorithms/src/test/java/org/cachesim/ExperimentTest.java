package org.cachesim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cachesim.internal.support.file.Folders;
import org.cachesim.testing.Runs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
  void aSecondRunReusesTheScoresAndWritesTheSameBytes() throws IOException {
    String log =
        IntStream.range(0, 2_000)
            .mapToObj(i -> i + " " + i * i % 499 + " 10\n")
            .collect(Collectors.joining());
    Experiment learned =
        experiment
            .with("trace", new Runs(directory).write("long.txt", log).toString())
            .with("training", "50%")
            .policies("nb-gds");
    learned.run();
    byte[] first = Files.readAllBytes(directory.resolve("api/results.json"));
    List<Path> kept = Folders.list(directory.resolve(".cache/columns"));
    learned.run();
    assertThat(directory.resolve("api/results.json")).hasBinaryContent(first);
    assertThat(Folders.list(directory.resolve(".cache/columns"))).hasSize(1).isEqualTo(kept);
  }

  /** A deleted file holds its disk space for as long as it is mapped. */
  @ParameterizedTest
  @CsvSource({"0, false", "1h, true"})
  @EnabledOnOs(OS.LINUX)
  void leavesNoFileMapped(String training, boolean fails) throws IOException {
    // Out of order and long, so that there are drafts and scratch files as well as the trace.
    String log =
        IntStream.range(0, 200_000)
            .mapToObj(i -> i % 7 + " " + i % 1000 + " 10\n")
            .collect(Collectors.joining());
    Experiment large =
        experiment
            .with("trace", new Runs(directory).write("long.txt", log).toString())
            .with("training", training)
            .policies("belady");

    if (fails) {
      assertThatThrownBy(large::run).hasMessageContaining("none to measure");
    } else {
      assertThat(large.run().cell("belady", "100%").hits()).isPositive();
      assertThat(directory.resolve(".cache/scratch")).isEmptyDirectory();
    }
    assertThat(Files.readAllLines(Path.of("/proc/self/maps")))
        .noneMatch(line -> line.contains(directory.getFileName().toString()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          1,5GB        | '1' has no unit, so it is a cache of 1 byte.
          500,5MB      | '500' has no unit, so it is a cache of 500 bytes.
          20,5%        | '20' has no unit
          19           | '19' has no unit
          30,19        | '19' has no unit
          1B,5GB       |
          20,30        |
          1.5GB,4096   |
          """)
  void warnsOfASizeThatSeemsToLackItsUnit(String sizes, String warning) {
    List<String> warnings = experiment.cacheSizes(sizes).run().warnings();
    assertThat(warnings)
        .hasSize(warning == null ? 0 : 1)
        .allSatisfy(line -> assertThat(line).contains(warning, "1.5GB"));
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
