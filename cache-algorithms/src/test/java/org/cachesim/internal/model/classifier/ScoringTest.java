package org.cachesim.internal.model.classifier;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.classifier.feature.FeatureSet;
import org.cachesim.internal.model.classifier.feature.Scale;
import org.cachesim.internal.model.classifier.svm.Tuning;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.file.Allowance;
import org.cachesim.internal.support.file.Folders;
import org.cachesim.internal.support.file.Mappings;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Workers;
import org.junit.jupiter.api.Test;

class ScoringTest extends WorkspaceFixture {
  private static ClassifierSpec bayes(Duration window) {
    return new ClassifierSpec(
        ClassifierKind.NB,
        FeatureSet.ALL,
        Optional.of(window),
        Scale.LOG,
        300,
        Optional.empty(),
        Tuning.DEFAULT);
  }

  private Models keeping(long training, long seed) {
    Workspace workspace =
        new Workspace(
            directory, new Workers(1), Journal.SILENT, new Mappings(), new Allowance(1 << 20));
    return new Models(TRACE, training, seed, Models.Mode.SHARED, workspace);
  }

  @Test
  void keptScoresAreThoseOfARunThatKeepsNone() {
    List<ClassifierSpec> specs =
        List.of(
            ClassifierSpec.of(ClassifierKind.C45),
            bayes(Duration.ofSeconds(20)),
            bayes(Duration.ofNanos(1)));
    for (int run = 0; run < 2; run++) {
      for (ClassifierSpec spec : specs) {
        Models kept = keeping(1_000, 1);
        Models plain = models(TRACE, 1_000, 1, 1);
        assertThat(scores(kept, spec)).isEqualTo(scores(plain, spec));
        assertThat(kept.findings()).isEqualTo(plain.findings()).hasSize(1);
        assertThat(kept.warnings()).isEqualTo(plain.warnings());
      }
      assertThat(Folders.list(directory.resolve("columns"))).hasSameSizeAs(specs);
    }
  }

  @Test
  void theTrainingPartAndTheSeedArePartOfEveryKey() {
    List<Models> runs = List.of(keeping(10, 1), keeping(11, 1), keeping(10, 2), keeping(10, 1));
    assertThat(runs)
        .map(run -> run.kept(List.of(), 1, column -> column.putByte(0, (byte) runs.indexOf(run))))
        .map(column -> (int) column.getByte(0))
        .containsExactly(0, 1, 2, 0);
  }
}
