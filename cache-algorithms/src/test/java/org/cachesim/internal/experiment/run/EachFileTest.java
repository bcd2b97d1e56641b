package org.cachesim.internal.experiment.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cachesim.internal.experiment.gate.Baseline;
import org.cachesim.internal.experiment.gate.BaselineFile;
import org.cachesim.internal.experiment.gate.Evaluation;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.internal.experiment.plan.Plan;
import org.cachesim.internal.experiment.study.AcrossTraces;
import org.cachesim.internal.experiment.study.AcrossTraces.Standing;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Workers;
import org.cachesim.testing.Runs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EachFileTest {
  @TempDir Path directory;
  private Runs runs;
  private Declaration study;
  private final List<Evaluation> evaluations = new ArrayList<>();

  /** In a cache of two objects, lru hits 4, 1 and 0 times of 10, and lfu 5, 1 and 0 times. */
  @BeforeEach
  void declare() {
    runs = new Runs(directory);
    write("logs/a.txt", "aaabcaddde");
    write("logs/b.txt", "aabcdefghi");
    write("logs/deep/a.txt", "abcdefghij");
    study =
        Runs.on(Path.of("logs"))
            .with(Element.EACH_FILE, "true")
            .with(Element.POLICIES, "lru, lfu, infinite")
            .with(Element.CACHE_SIZES, "2KB");
  }

  private void write(String name, String objects) {
    runs.write(
        name,
        IntStream.range(0, objects.length())
            .mapToObj(i -> i + " " + objects.charAt(i) + " 1024\n")
            .collect(Collectors.joining()));
  }

  private AcrossTraces run(Declaration experiment, int threads) {
    Runner runner =
        new Runner(
            directory,
            directory.resolve("out"),
            getClass().getClassLoader(),
            new Workers(threads),
            Journal.SILENT);
    evaluations.clear();
    return runner
        .evaluate(runner.plan(List.of(experiment)).get(0), runner.local(), evaluations::add)
        .orElseThrow();
  }

  private static Standing standing(AcrossTraces summary, String policy, String metric) {
    return summary.standings().stream()
        .filter(row -> row.policy().equals(policy) && row.metric().equals(metric))
        .findFirst()
        .orElseThrow();
  }

  private String read(String name) throws IOException {
    return Files.readString(directory.resolve("out/test").resolve(name));
  }

  @Test
  void theSummaryHasMeanSpreadRankAndGain() throws IOException {
    AcrossTraces summary = run(study, 2);
    Standing lfu = standing(summary, "lfu", "hitRatio");
    assertThat(lfu.mean()).isCloseTo(0.2, within(1e-12));
    assertThat(lfu.standardDeviation()).isCloseTo(StrictMath.sqrt(0.07), within(1e-12));
    assertThat(List.of(lfu.minimum(), lfu.median(), lfu.maximum())).containsExactly(0.0, 0.1, 0.5);
    assertThat(lfu.meanRank()).isCloseTo((1 + 1.5 + 1.5) / 3, within(1e-12));
    assertThat(lfu.gainOverLru()).isCloseTo(0.2, within(1e-12));
    assertThat(List.of(lfu.betterThanLru(), lfu.worseThanLru())).containsExactly(1, 0);
    assertThat(standing(summary, "infinite", "hitRatio").meanRank()).isNull();

    Standing traffic = standing(summary, "lfu", "trafficRatio");
    assertThat(traffic.gainOverLru()).isCloseTo(0.04, within(1e-12));
    assertThat(traffic.meanRank()).isEqualTo(lfu.meanRank());
    assertThat(summary.standings()).noneMatch(row -> row.metric().equals("latencySavedRatio"));

    assertThat(read("summary.json")).startsWith("{\n  \"formatVersion\": 1,");
    assertThat(read("summary.csv"))
        .startsWith(
            "experiment,policy,cacheSize,metric,traces,mean,standardDeviation,minimum,median,maximum,meanRank,gainOverLru,betterThanLru,worseThanLru\ntest,lru,2KB,hitRatio,3,0.16666");
    assertThat(read("summary.md")).contains("| `lfu` | 20.00% | 26.46 | 1.3 | +3.3 |");
  }

  @Test
  void withoutLruThereIsNoGain() throws IOException {
    Standing lfu = standing(run(study.with(Element.POLICIES, "lfu"), 1), "lfu", "hitRatio");
    assertThat(lfu.gainOverLru()).isNull();
    assertThat(lfu.betterThanLru()).isNull();
    assertThat(read("summary.md")).contains("add lru");
  }

  @Test
  void aTraceHasTheResultsThatItHasAloneWhateverTheThreads() throws IOException {
    run(study, 1);
    String summary = read("summary.json");
    String trace = read("deep/a.txt/results.json");
    for (int threads : List.of(2, 8)) {
      run(study, threads);
      assertThat(read("summary.json")).isEqualTo(summary);
    }
    runs.evaluate(study.with(Element.EACH_FILE, "false").with(Element.TRACE, "logs/deep/a.txt"));
    assertThat(trace).isEqualTo(read("results.json").replace("\"test\"", "\"test/deep/a.txt\""));
  }

  @Test
  void namesStartWhereTheGlobDoesAndStayApart() {
    write("logs/deep/a b.txt", "aa");
    write("logs/deep/a_b.txt", "aa");
    write("logs/summary.md", "aa");
    assertThat(run(study.with(Element.TRACE, "logs/d*/a.txt"), 1).traces())
        .extracting(AcrossTraces.Member::name)
        .containsExactly("test/deep/a.txt");
    assertThat(run(study, 1).traces())
        .extracting(AcrossTraces.Member::name)
        .hasSize(6)
        .doesNotHaveDuplicates()
        .allMatch(name -> name.matches("test/[\\w./-]+"))
        .anyMatch(name -> name.startsWith("test/_summary.md-"));
  }

  @Test
  void anErrorLogIsNoTrace() {
    runs.write("logs/error.log", "2024/09/01 10:00:00 [notice] 1#1: start worker processes\n");
    assertThat(runs.runner().plan(List.of(study)).get(0).traces().stream().map(Plan::name))
        .containsExactly("test/a.txt", "test/b.txt", "test/deep/a.txt");
  }

  @Test
  void thresholdsAndBaselinesApplyToEachTrace() {
    run(study, 1);
    evaluations.stream()
        .map(Evaluation::result)
        .filter(result -> !result.name().equals("test/b.txt"))
        .forEach(result -> new BaselineFile(directory, result.name()).write(Baseline.of(result)));
    List<Declaration.Threshold> thresholds =
        List.of(
            new Declaration.Threshold("lru", null, "hitRatio", "0.1", null, null, null, null),
            new Declaration.Threshold(null, null, "hitRatio", null, null, null, null, "0"));
    assertThat(run(study.with(thresholds), 2).traces())
        .extracting(AcrossTraces.Member::violations)
        .containsExactly(0, 3, 1);
  }

  @Test
  void aFailingTraceIsNamedAndNoEarlierResultStays() throws IOException {
    run(study, 1);
    runs.write("out/test/mine/results.json", read("a.txt/results.json"));
    Files.delete(directory.resolve("logs/deep/a.txt"));
    assertThatThrownBy(() -> run(study.with(Element.TRAINING, "10"), 1))
        .hasMessageStartingWith("experiment test/a.txt: ");
    assertThat(directory.resolve("out/test").toFile().list()).containsExactly("mine");
    assertThat(directory.resolve("out/test/mine/results.json")).exists();
  }

  @Test
  void aSlipInTheSettingIsAnErrorAndSoIsAskingForOneResult() {
    assertThatThrownBy(() -> run(study.with(Element.EACH_FILE, "ture"), 1))
        .hasMessageContaining("Did you mean 'true'?");
    assertThatThrownBy(() -> runs.evaluate(study)).hasMessageContaining("eachFile");
  }
}
