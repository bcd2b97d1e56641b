package org.cachesim.internal.model.classifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.classifier.base.Classifier;
import org.cachesim.internal.model.classifier.store.SavedModel;
import org.cachesim.internal.support.thread.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SavedModelsTest extends WorkspaceFixture {
  @ParameterizedTest
  @EnumSource(ClassifierKind.class)
  void aSecondRunTrainsNothingAndScoresTheSameOnOtherThreads(ClassifierKind kind) {
    ClassifierSpec spec = Samples.spec(kind, "rows=200 retrain=20m");
    Models first = models(TRACE, 1_000, 1, 3);
    Models second = models(TRACE, 1_000, 1, 1);
    assertThat(scores(first, spec)).containsExactly(scores(second, spec));
    assertThat(first.trainMillis()).containsOnlyKeys(spec.name());
    assertThat(second.trainMillis()).isEmpty();
    assertThat(second.findings()).hasSize(1).isEqualTo(first.findings());
    assertThat(warnings).isEmpty();
  }

  @Test
  void whateverAModelDependsOnGivesItAFileOfItsOwn() throws IOException {
    String usual = "rows=60 c=1 gamma=1";
    List<String> changes =
        List.of(
            "",
            "rows=61",
            "c=2",
            "gamma=2",
            "scale=linear",
            "features=baskaran",
            "window=9s",
            "criterion=accuracy",
            "search=30");
    for (String change : changes) {
      TrainedClassifier.of(
          models(TRACE, 1_000, 1, 1), Samples.spec(ClassifierKind.SVM, usual + " " + change));
    }
    ClassifierSpec spec = Samples.spec(ClassifierKind.SVM, usual);
    TrainedClassifier.of(models(TRACE, 1_000, 2, 1), spec);
    TrainedClassifier.of(models(TRACE, 1_200, 1, 1), spec);
    TrainedClassifier.of(models(Samples.skewed(3_000, 2), 1_000, 1, 1), spec);
    assertThat(savedModels()).hasSize(changes.size() + 3);
  }

  @Test
  void aRefitKeepsTheCriterionAndTheNameTellsIt() {
    ClassifierSpec spec = Samples.spec(ClassifierKind.SVM, "criterion=accuracy search=30");
    assertThat(spec.name()).isEqualTo("svm:criterion=accuracy:search=30");
    assertThat(spec.tuning().fixed(1, 1).furtherOptions()).containsExactly("criterion=accuracy");
  }

  @Test
  void aSearchThatEndedInACornerSaysSoInEveryRun() {
    // With so small a gamma, no C within the grid is large enough. The second run trains nothing.
    for (String c : List.of("auto", "auto", "32")) {
      Models models = models(TRACE, 1_000, 1, 1);
      scores(models, Samples.spec(ClassifierKind.SVM, "rows=200 gamma=0.0001 c=" + c));
      String line = models.findings().get(0).describe();
      assertThat(line.contains("corner")).as(line).isEqualTo(c.equals("auto"));
    }
  }

  @Test
  void aDamagedModelIsTrainedAgain() throws IOException {
    ClassifierSpec spec = ClassifierSpec.of(ClassifierKind.NB);
    float[] scores = scores(models(TRACE, 1_000, 1, 1), spec);
    Path file = savedModels().get(0);
    byte[] good = Files.readAllBytes(file);
    byte[] flipped = good.clone();
    flipped[good.length - 9] ^= 1;
    byte[] newer = good.clone();
    newer["cachesim model\n".length() + 3] = 2;
    for (byte[] bad :
        List.of(new byte[0], Arrays.copyOf(good, good.length / 2), flipped, newer, fixture("nb"))) {
      Files.write(file, bad);
      assertThat(scores(models(TRACE, 1_000, 1, 1), spec)).containsExactly(scores);
      assertThat(file).hasBinaryContent(good);
    }
    assertThat(warnings).hasSize(5).allMatch(line -> line.contains(file.toString()));
    assertThat(warnings.get(3)).contains("format version 2");
  }

  @Test
  void buildsMayShareTheFolder() throws IOException {
    List<float[]> scores =
        new Workers(6)
            .map(
                Collections.nCopies(12, ClassifierSpec.of(ClassifierKind.C45)),
                spec -> scores(models(TRACE, 1_000, 1, 1), spec));
    assertThat(scores).allMatch(each -> Arrays.equals(each, scores.get(0)));
    assertThat(savedModels()).hasSize(1);
    assertThat(warnings).isEmpty();
  }

  /**
   * The files were written by version 0.1.0. They must open in every later one: never renew them.
   */
  @ParameterizedTest
  @CsvSource({
    "svm, -0.1599, 0.9510",
    "nb, -0.0309, 0.9417",
    "c45, -0.2052, 0.9494",
    "anfis, -0.4819, 0.9265",
    "mlp, -0.2005, 0.9527"
  })
  void modelsOfFormatOneStillOpen(String kind, float once, float often) throws IOException {
    Fitted fitted = Fitted.of(SavedModel.read(fixture(kind)));
    Classifier classifier = fitted.model().classifier();
    float[] row = new float[4];
    fitted.scaling().apply(new double[] {300, 1, 500, 0}, row, 0);
    assertThat(classifier.score(row)).isCloseTo(once, within(0.001f));
    fitted.scaling().apply(new double[] {250, 5, 500, 0}, row, 0);
    assertThat(classifier.score(row)).isCloseTo(often, within(0.001f));
  }

  private List<Path> savedModels() throws IOException {
    try (Stream<Path> files = Files.list(directory.resolve("models"))) {
      return files.toList();
    }
  }

  private static byte[] fixture(String kind) throws IOException {
    try (InputStream in =
        SavedModelsTest.class.getResourceAsStream("format-1/" + kind + ".model")) {
      return in.readAllBytes();
    }
  }
}
