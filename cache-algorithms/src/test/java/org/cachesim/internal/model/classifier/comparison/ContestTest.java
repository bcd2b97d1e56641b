package org.cachesim.internal.model.classifier.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import libsvm.svm;
import libsvm.svm_model;
import libsvm.svm_node;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.classifier.Samples;
import org.cachesim.internal.model.classifier.base.Confusion;
import org.cachesim.internal.model.classifier.base.Rows;
import org.cachesim.internal.model.classifier.svm.Tuning;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.error.Mistakes;
import org.cachesim.internal.trace.Trace;
import org.cachesim.testing.Simulation;
import org.cachesim.testing.TraceBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContestTest {
  private static final Trace TRACE = Samples.skewed(2_000, 1);

  @TempDir Path directory;

  @Test
  void everyClassifierGetsTheSameRows() throws IOException {
    JsonNode json = write(contest(TRACE, Map.of("rows", "150", "window", "100S")));
    assertThat(json.get("columns").toString())
        .isEqualTo("[\"recency\",\"window-frequency\",\"size\",\"type\"]");
    assertThat(json.findValuesAsText("classifier"))
        .containsExactly("svm", "nb", "c45", "anfis", "mlp");
    List<String> test = Files.readAllLines(directory.resolve("test.libsvm"));
    assertThat(test).hasSize(2_000 - 1_400 - 100);
    for (JsonNode classifier : json.get("classifiers")) {
      assertThat(confusion(classifier, "training").rows()).isEqualTo(150);
      Confusion confusion = confusion(classifier, "test");
      assertThat(confusion.truePositives() + confusion.falseNegatives())
          .isEqualTo(test.stream().filter(line -> line.startsWith("+1")).count());
      assertThat(classifier.at("/test/gmean").asDouble())
          .isEqualTo(confusion.gmean())
          .isGreaterThan(0.6);
    }
  }

  @Test
  void libsvmGetsTheSameRatesFromTheExportedFiles() throws IOException {
    JsonNode json = write(contest(TRACE, Map.of("classifiers", "svm", "rows", "300", "c", "4")));
    svm_model model = svm.svm_load_model(directory.resolve("svm.model").toString());
    for (String part : List.of("training", "test")) {
      Confusion.Tally tally = new Confusion.Tally();
      for (String line : Files.readAllLines(directory.resolve(part + ".libsvm"))) {
        svm_node[] nodes =
            Stream.of(line.split(" ", -1)).skip(1).map(ContestTest::node).toArray(svm_node[]::new);
        tally.add(line.startsWith("+1"), svm.svm_predict(model, nodes) > 0);
      }
      assertThat(tally.total()).isEqualTo(confusion(json.at("/classifiers/0"), part));
    }
  }

  @Test
  void theScalingIsInSvmScalesFormat() throws IOException {
    TraceBuilder builder = new TraceBuilder();
    IntStream.range(0, 100).forEach(i -> builder.request("o" + i, 10 + i % 3 * 20));
    Contest contest = contest(builder.build(), Map.of("scale", "linear"));
    write(contest);
    assertThat(directory.resolve("scaling.range")).hasContent("x\n0 1\n3 10 50\n");
    assertThat(Files.readAllLines(directory.resolve("training.libsvm")))
        .containsOnly("-1", "-1 3:0.5", "-1 3:1");
    assertThat(directory.resolve("svm.model")).doesNotExist();
    assertThat(contest.lines()).anyMatch(line -> line.matches("svm +1.000 +n/a +1.000 +n/a .*"));
    new ContestFolder(directory).clear();
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void aRandomSplitMixesThePeriodsAndSaysThatItCanFlatter() {
    TraceBuilder builder = new TraceBuilder();
    IntStream.range(0, 1_010).forEach(i -> builder.request("o" + i, 1 + i));
    Trace growing = builder.build();
    Contest random = contest(growing, Map.of("split", "random", "window", "10s"));
    assertThat(random.data.training().size()).isEqualTo(700);
    assertThat(random.data.test().size()).isEqualTo(300);
    assertThat(random.data.test().where(i -> random.data.test().row(i)[2] < 1).size())
        .isGreaterThan(290);
    assertThat(random.lines()).anyMatch(line -> line.contains("flatter"));
    Rows later = contest(growing, Map.of("window", "10s")).data.test();
    assertThat(later.where(i -> later.row(i)[2] < 1).size()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "time, 15m, no rows to test on",
    "time, 1h, no rows to learn from",
    "random, 1h, no rows to learn from"
  })
  void aLogTooShortForTheWindowIsRefused(String split, String window, String message) {
    assertThatThrownBy(() -> contest(TRACE, Map.of("split", split, "window", window)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(message, "training");
  }

  @ParameterizedTest
  @CsvSource({"auto, true", "32, false"})
  void saysWhenTheSearchEndedInACorner(String c, boolean says) {
    Map<String, String> given =
        Map.of("classifiers", "svm", "rows", "200", "gamma", "0.0001", "c", c);
    assertThat(contest(TRACE, given).lines().contains(Tuning.CORNER)).isEqualTo(says);
  }

  @Test
  void allMistakesAreToldAtOnce() {
    assertThatThrownBy(
            () -> contest(TRACE, Map.of("classifiers", " ,", "split", "rnadom", "rows", "many")))
        .hasMessageContainingAll(
            "3 mistakes", "classifiers: the list is empty", "'random'?", "rows: 'many'");
  }

  private static Contest contest(Trace trace, Map<String, String> given) {
    Mistakes mistakes = new Mistakes();
    ContestSettings settings = ContestSettings.parse(given, mistakes);
    mistakes.throwIfAny();
    return Contest.run(
        Simulation.of(trace, trace.requests() * 7 / 10, Models.Mode.SHARED).models(), settings);
  }

  private JsonNode write(Contest contest) throws IOException {
    new ContestFolder(directory).write(contest);
    return new ObjectMapper().readTree(directory.resolve("classification.json").toFile());
  }

  private static Confusion confusion(JsonNode classifier, String part) {
    return new ObjectMapper().convertValue(classifier.get(part).get("confusion"), Confusion.class);
  }

  private static svm_node node(String text) {
    svm_node node = new svm_node();
    node.index = Integer.parseInt(text.substring(0, text.indexOf(':')));
    node.value = Double.parseDouble(text.substring(text.indexOf(':') + 1));
    return node;
  }
}
