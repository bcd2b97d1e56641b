package org.cachesim.internal.model.forecast;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.Recipe;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.thread.Progress;
import org.cachesim.internal.trace.Trace;

/**
 * Works out the forecasts of a whole trace. Two of the three stages must take the requests in
 * order, so the stages work side by side on successive blocks.
 */
final class ForecastColumn {
  /** Raise it whenever the same trace would get other forecasts, so that kept ones are not used. */
  private static final int REVISION = 1;

  private static final int BLOCK = 1 << 12;
  private static final int STAGES = 3;

  private final long requests;
  private final Inputs inputs;
  private final Learner learner;
  private final Encoder encoder = new Encoder();
  private final Column column;

  /** A block for each stage. */
  private final Row[] rows;

  record OfTrace(int history) implements Recipe<Column> {
    @Override
    public Column build(Models models) {
      return models.kept(
          List.of("forecasts", REVISION, history),
          Encoder.WORDS * Long.BYTES,
          column -> {
            long start = System.nanoTime();
            new ForecastColumn(models, history, column).fill(models.workspace());
            models.reportTraining("horizon", Duration.ofNanos(System.nanoTime() - start));
          });
    }
  }

  private ForecastColumn(Models models, int history, Column column) {
    Trace trace = models.trace();
    requests = trace.requests();
    this.column = column;
    inputs = new Inputs(trace, new UrlTraits(trace), history);
    learner = new Learner(trace, models.seed());
    rows = new Row[(int) Math.min(requests, STAGES * BLOCK)];
    Arrays.setAll(rows, slot -> new Row());
  }

  private void fill(Workspace workspace) {
    long rounds = (requests + BLOCK - 1) / BLOCK + STAGES - 1;
    Progress progress = new Progress(workspace.journal(), "Forecasting for horizon", rounds);
    // The longest stage starts first.
    List<LongConsumer> stages =
        List.of(round -> learn(round - 1), this::describe, round -> store(round - 2));
    for (long round = 0; round < rounds; round++) {
      long now = round;
      workspace.workers().forEach(STAGES, stage -> stages.get(stage).accept(now));
      progress.advance(1);
    }
  }

  private void describe(long block) {
    for (long index = start(block), end = start(block + 1); index < end; index++) {
      inputs.next(index, row(index));
    }
  }

  private void learn(long block) {
    for (long index = start(block), end = start(block + 1); index < end; index++) {
      learner.next(index, row(index));
    }
  }

  private void store(long block) {
    for (long index = start(block), end = start(block + 1); index < end; index++) {
      encoder.encode(row(index));
      for (int word = 0; word < Encoder.WORDS; word++) {
        column.putLong(index * Encoder.WORDS + word, encoder.word(word));
      }
    }
  }

  private long start(long block) {
    return Math.max(0, Math.min(requests, block * BLOCK));
  }

  private Row row(long index) {
    return rows[(int) (index % (STAGES * BLOCK))];
  }
}
