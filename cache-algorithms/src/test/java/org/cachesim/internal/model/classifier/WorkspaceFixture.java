package org.cachesim.internal.model.classifier;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Workers;
import org.cachesim.internal.trace.Trace;
import org.junit.jupiter.api.io.TempDir;

/** A folder for models, and the warnings that training gives. */
abstract class WorkspaceFixture {
  static final Trace TRACE = Samples.skewed(3_000, 1);

  @TempDir Path directory;
  final List<String> warnings = Collections.synchronizedList(new ArrayList<>());

  static float[] scores(Models models, ClassifierSpec spec) {
    Scorer scorer = Scorer.prepare(models, spec).get();
    float[] scores = new float[(int) models.trace().requests()];
    for (int i = 0; i < scores.length; i++) {
      scores[i] = scorer.score(i);
    }
    return scores;
  }

  Models models(Trace trace, long training, long seed, int threads) {
    return new Models(trace, training, seed, Models.Mode.SHARED, workspace(threads));
  }

  Workspace workspace(int threads) {
    return new Workspace(directory, new Workers(threads), Journal.of(line -> {}, warnings::add));
  }
}
