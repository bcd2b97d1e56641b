package org.cachesim.internal.model.classifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.classifier.base.Model;
import org.cachesim.internal.model.classifier.base.Rows;
import org.cachesim.internal.model.classifier.base.Score;
import org.cachesim.internal.model.classifier.svm.Tuning;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.trace.Trace;
import org.cachesim.testing.TraceBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrainingTest extends WorkspaceFixture {
  @ParameterizedTest
  @ValueSource(ints = {1_000, 1_299, 1_300, 2_222})
  void noScoreDependsOnALaterRequest(int shared) {
    ClassifierSpec spec = Samples.spec(ClassifierKind.NB, "retrain=100s rows=500");
    Trace other =
        Samples.addSkewed(Samples.addSkewed(new TraceBuilder(), shared, 1), 3_000 - shared, 2)
            .build();
    assertThat(Arrays.copyOf(scores(models(other, 1_000, 1, 1), spec), shared))
        .containsExactly(Arrays.copyOf(scores(models(TRACE, 1_000, 1, 1), spec), shared));
  }

  @Test
  void retrainingFollowsAChangeInTheTraffic() {
    // At first a small object comes back once and a large one never. Later it is the other way
    // round.
    TraceBuilder builder = new TraceBuilder();
    for (int i = 0; i < 1_400; i++) {
      int twice = i < 400 ? 10 : 1_000;
      builder.request("a" + i, twice).request("b" + i, 1_010 - twice).request("a" + i, twice);
    }
    Trace trace = builder.build();
    String options = "window=20s rows=100";
    assertThat(rates(trace, Samples.spec(ClassifierKind.C45, options)).gmean()).isLessThan(0.3);
    ClassifierRates renewed =
        rates(trace, Samples.spec(ClassifierKind.C45, options + " retrain=200s"));
    assertThat(renewed.refits()).isEqualTo(16);
    assertThat(renewed.gmean()).isGreaterThan(0.9);
  }

  @Test
  void ratesCoverTheMeasuredRequestsWhoseWindowEndsInTheTrace() {
    ClassifierRates rates = rates(TRACE, Samples.spec(ClassifierKind.NB, "window=100s"));
    assertThat(rates.confusion().rows()).isEqualTo(3_000 - 1_000 - 100);
    assertThat(rates.trainingRows()).isEqualTo(1_000 - 100);
    long returns =
        LongStream.range(1_000, 2_900)
            .filter(
                i ->
                    LongStream.rangeClosed(i + 1, i + 100)
                        .anyMatch(j -> TRACE.object(j) == TRACE.object(i)))
            .count();
    assertThat(rates.confusion().truePositives() + rates.confusion().falseNegatives())
        .isEqualTo(returns);
  }

  @Test
  void batchesScoreALongTraceAsSingleRequestsDo() {
    Trace trace = Samples.skewed(150_000, 1);
    ClassifierSpec spec = Samples.spec(ClassifierKind.MLP, "rows=100 features=baskaran");
    Models live = new Models(trace, 50_000, 1, Models.Mode.LIVE, workspace(1));
    assertThat(Arrays.mismatch(scores(models(trace, 50_000, 1, 3), spec), scores(live, spec)))
        .isEqualTo(-1);
  }

  @ParameterizedTest
  @EnumSource(ClassifierKind.class)
  void oneClassGivesAConstantAWarningAndNoNaN(ClassifierKind kind) {
    ClassifierRates rates = rates(TraceBuilder.of("a ".repeat(2_000)), ClassifierSpec.of(kind));
    assertThat(rates.ccr()).isOne();
    assertThat(rates.gmean()).isNull();
    assertThat(rates.describe()).contains("TNR n/a");
    assertThat(warnings).singleElement().asString().contains("always predicts class 1");
  }

  @ParameterizedTest
  @EnumSource(ClassifierKind.class)
  void rowsThatAreAllAlikeStillGiveProbabilities(ClassifierKind kind) {
    Rows rows = Samples.table("7x 0 0 0 +", "3x 0 0 0 -");
    Model model = kind.fit(rows, Samples.table(), Tuning.DEFAULT, 1, workspace(1));
    assertThat(Score.probability(model.classifier().score(new float[3]))).isBetween(0.5, 0.9);
    assertThat(Score.probability(model.classifier().score(new float[] {1, 1, 1})))
        .isBetween(0.0, 1.0);
  }

  @ParameterizedTest
  @CsvSource({
    "0, '', Set training above 0",
    "1000, window=1h, '(1,000 requests in 999 s)'",
    "1000, retrain=1s, Make retrain longer"
  })
  void refusesWhatItCannotLearnFrom(long training, String options, String message) {
    assertThatThrownBy(
            () -> scores(models(TRACE, training, 1, 1), Samples.spec(ClassifierKind.NB, options)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private ClassifierRates rates(Trace trace, ClassifierSpec spec) {
    Models models = models(trace, 1_000, 1, 2);
    scores(models, spec);
    return (ClassifierRates) models.findings().get(0);
  }
}
