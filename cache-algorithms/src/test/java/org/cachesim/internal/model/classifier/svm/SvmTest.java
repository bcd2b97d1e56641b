package org.cachesim.internal.model.classifier.svm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import libsvm.svm;
import libsvm.svm_model;
import libsvm.svm_node;
import org.cachesim.internal.model.classifier.Samples;
import org.cachesim.internal.model.classifier.base.Classifier;
import org.cachesim.internal.model.classifier.base.Confusion;
import org.cachesim.internal.model.classifier.base.Rows;
import org.cachesim.internal.model.classifier.base.Score;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SvmTest {
  private static final Rows NONE = Samples.table();

  @ParameterizedTest
  @CsvSource({
    "4, 2, 6, 1500, true",
    "32, 32, 3, 800, true",
    "0.03125, 0.00003, 4, 300, false",
    "32768, 32768, 2, 300, true",
    "32768, 2, 3, 200, false"
  })
  void decidesAsLibsvmsOwnModelDoes(double c, double gamma, int width, int count, boolean floats) {
    Rows rows = Samples.rows(count, width, 0.2, 1, Samples::inDisc);
    Rows others = Samples.rows(500, width, 0.2, 2, Samples::inDisc);
    SvmModel model = fit(Tuning.DEFAULT.fixed(c, gamma), 2, rows, others);
    svm_model own =
        svm.svm_train(
            Libsvm.problem(rows),
            Libsvm.parameter(rows, new Tuning.Point(c, gamma), Tuning.Criterion.GMEAN));
    svm_model exported = model.toLibsvm();
    assertThat(model.usesFloats()).isEqualTo(floats);
    assertBatchEqualsSingleRows(model, others);
    Decision decision = model.decision();
    Classifier classifier = model.classifier();
    double[] value = new double[1];
    double[] probabilities = new double[2];
    for (int i = 0; i < others.size(); i++) {
      svm_node[] nodes = Libsvm.nodes(others.row(i));
      boolean positive = svm.svm_predict_values(own, nodes, value) > 0;
      float score = classifier.score(others.row(i));
      assertThat(decision.value(others.row(i))).isCloseTo(value[0], within(0.002));
      assertThat(Score.isPositive(score)).isEqualTo(positive);
      svm.svm_predict_probability(exported, nodes, probabilities);
      assertThat(Score.probability(score)).isCloseTo(probabilities[0], within(0.005));
    }
  }

  @Test
  void aTableOfKernelsGivesLibsvmsOwnModelsBitForBit() {
    Rows rows = Samples.rows(200, 4, 0.2, 1, Samples::inDisc);
    rows.row(27)[1] = 0;
    KernelTable table = new KernelTable(rows);
    svm_node[][] kernels = IntStream.range(20, 200).mapToObj(table::row).toArray(svm_node[][]::new);
    for (Tuning.Point point : Tuning.DEFAULT.points()) {
      table.fill(point.gamma());
      assertThat(Libsvm.train(rows.where(i -> i >= 20), kernels, point, Tuning.Criterion.GMEAN))
          .usingRecursiveComparison()
          .isEqualTo(Libsvm.train(rows.where(i -> i >= 20), point, Tuning.Criterion.GMEAN));
    }
  }

  @Test
  void theReducedFunctionIsCloseEvenFarFromTheTrainingRows() {
    Rows corner = Samples.rows(3_000, 3, 0.2, 1, Samples::inDisc);
    Expansion full =
        Libsvm.train(
            corner.where(i -> corner.row(i)[2] < 0.3),
            new Tuning.Point(4, 2),
            Tuning.Criterion.GMEAN);
    Expansion fewer = Reduction.of(full, 0.001).orElseThrow();
    assertThat(fewer.size()).isLessThan(full.size() / 3);
    Decision exact = new DoubleKernel(full).decision();
    Decision reduced = new DoubleKernel(fewer).decision();
    for (int i = 0; i < corner.size(); i++) {
      assertThat(reduced.value(corner.row(i))).isCloseTo(exact.value(corner.row(i)), within(0.001));
    }
  }

  @Test
  void repeatedRowsAreJoinedWithoutChangingTheFunction() {
    Rows rows = Samples.table("40x 0 0 +", "30x 0 0 -", "10x 1 0.5 +", "50x 1 0.5 -");
    SvmModel model = fit(Tuning.DEFAULT.fixed(4, 2), 1, rows, NONE);
    float[] row = {0.25f, 0.5f};
    double[] value = new double[1];
    svm.svm_predict_values(model.toLibsvm(), Libsvm.nodes(row), value);
    assertThat(model.supportVectors()).isGreaterThan(50);
    assertThat(model.decision().value(row)).isCloseTo(value[0], within(1e-4));
  }

  @Test
  void theSearchFindsANarrowKernelForAFinePatternOnAnyNumberOfThreads() {
    Predicate<float[]> chessboard = row -> ((int) (row[0] * 4) + (int) (row[1] * 4)) % 2 == 0;
    Rows rows = Samples.rows(300, 2, 0, 1, chessboard);
    SvmModel model = fit(Tuning.DEFAULT, 1, rows, NONE);
    assertThat(model.gamma()).isEqualTo(32);
    assertThat(Confusion.of(model, Samples.rows(500, 2, 0, 2, chessboard)).gmean())
        .isGreaterThan(0.85);
    assertThat(fit(Tuning.DEFAULT, 5, rows, NONE).parameters()).isDeepEqualTo(model.parameters());
  }

  @ParameterizedTest
  @CsvSource({
    ", , 32, 32, true",
    ", , 0.5, 32, true",
    ", , 4, 32, false",
    ", , 32, 8, false",
    "4, , 4, 0.5, true",
    "4, , 4, 2, false",
    "32, 32, 32, 32, false"
  })
  void knowsTheCornersOfItsSearch(
      Double givenC, Double givenGamma, double c, double gamma, boolean corner) {
    Tuning tuning =
        tuning(Tuning.Grid.SMALL, Optional.ofNullable(givenC), Optional.ofNullable(givenGamma));
    assertThat(tuning.isCorner(c, gamma)).isEqualTo(corner);
  }

  @Test
  void theGridsAreTheDocumentedOnes() {
    assertThat(Tuning.DEFAULT.points())
        .extracting(Tuning.Point::c)
        .hasSize(12)
        .containsOnly(0.5, 4.0, 32.0);
    assertThat(tuning(Tuning.Grid.SMALL, Optional.of(7.0), Optional.empty()).points())
        .extracting(Tuning.Point::gamma)
        .containsExactly(0.5, 2.0, 8.0, 32.0);
    assertThat(tuning(Tuning.Grid.FULL, Optional.empty(), Optional.empty()).points())
        .hasSize(110)
        .startsWith(new Tuning.Point(0x1p-5, 0x1p-15))
        .endsWith(new Tuning.Point(0x1p15, 8));
  }

  @Test
  void aRareClassCountsAsMuchAsTheOther() {
    Rows rows = Samples.table("9x 1 +", "30x 1 -", "1x 0 +", "260x 0 -");
    Classifier classifier = fit(Tuning.DEFAULT.fixed(4, 2), 1, rows, NONE).classifier();
    float score = classifier.score(new float[] {1});
    assertThat(Score.isPositive(score)).isTrue();
    assertThat(Score.probability(score)).isCloseTo(9 / 39.0, within(0.05));
  }

  @Test
  void byAccuracyEveryRowCountsTheSame() {
    Rows rows = Samples.table("9x 1 +", "30x 1 -", "1x 0 +", "260x 0 -");
    Classifier classifier = fit(byAccuracy(1_000).fixed(4, 2), 1, rows, NONE).classifier();
    assertThat(Score.isPositive(classifier.score(new float[] {1}))).isFalse();
  }

  @Test
  void theSearchByAccuracyPrefersNoModelThatOverfitsTheRareClass() {
    // The labels are noise, so it is most accurate never to name the rare class.
    Random noise = new Random(1);
    Rows rows = Samples.rows(200, 4, 0, 1, row -> noise.nextInt(4) == 0);
    assertThat(Confusion.of(fit(byAccuracy(1_000), 2, rows, NONE), rows).tpr()).isLessThan(0.1);
  }

  @Test
  void theSearchSeesOnlyItsOwnRows() {
    Rows rows =
        Samples.rows(300, 2, 0, 1, row -> ((int) (row[0] * 4) + (int) (row[1] * 4)) % 2 == 0);
    assertThat(fit(byAccuracy(300), 2, rows, NONE).gamma()).isEqualTo(32);
    assertThat(fit(byAccuracy(2), 2, rows, NONE).gamma()).isEqualTo(0.5);
  }

  @Test
  void oneRowOfEachClassIsEnough() {
    Rows rows = Samples.table("1x 0 -", "1x 1 +");
    assertThat(Confusion.of(fit(Tuning.DEFAULT, 2, rows, NONE), rows).ccr()).isOne();
  }

  @Test
  void theSigmoidRecoversAKnownCurve() {
    Random random = new Random(1);
    Rows rows =
        Samples.rows(
            20_000, 1, 0, 2, row -> random.nextDouble() < 1 / (1 + StrictMath.exp(2 - 6 * row[0])));
    double[] decisions = IntStream.range(0, rows.size()).mapToDouble(i -> rows.row(i)[0]).toArray();
    Sigmoid sigmoid = Sigmoid.fit(decisions, rows);
    assertThat(sigmoid.slope()).isCloseTo(6, within(0.2));
    assertThat(sigmoid.offset()).isCloseTo(-2, within(0.1));
  }

  private static void assertBatchEqualsSingleRows(SvmModel model, Rows rows) {
    float[] flat = new float[rows.size() * rows.width()];
    float[] single = new float[rows.size()];
    Classifier classifier = model.classifier();
    for (int i = 3; i < rows.size(); i++) {
      System.arraycopy(rows.row(i), 0, flat, i * rows.width(), rows.width());
      single[i] = classifier.score(rows.row(i));
    }
    float[] batch = new float[rows.size()];
    model.scoreAll(flat, rows.width(), 3, rows.size(), batch);
    assertThat(batch).containsExactly(single);
  }

  private static SvmModel fit(Tuning tuning, int threads, Rows rows, Rows spare) {
    return new SvmLearner(tuning, new Workers(threads), Journal.SILENT).fit(rows, spare);
  }

  private static Tuning tuning(Tuning.Grid grid, Optional<Double> c, Optional<Double> gamma) {
    return new Tuning(grid, c, gamma, Tuning.DEFAULT.criterion(), Tuning.DEFAULT.searchRows());
  }

  private static Tuning byAccuracy(int searchRows) {
    return new Tuning(
        Tuning.Grid.SMALL,
        Optional.empty(),
        Optional.empty(),
        Tuning.Criterion.ACCURACY,
        searchRows);
  }
}
