package org.cachesim.internal.model.forecast;

import java.time.Duration;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.Recipe;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.thread.Progress;
import org.cachesim.internal.trace.Trace;

/**
 * Works out the forecasts of a whole trace, a byte for each request and bin. Each of the three
 * stages must take the requests in order, so they work side by side on successive blocks.
 */
final class ForecastColumn {
  private static final int BLOCK = 1 << 13;
  private static final int STAGES = 3;

  private final long requests;
  private final Inputs inputs;
  private final Learner learner;
  private final HitRates rates = new HitRates();
  private final Column column;

  /** Two blocks each: one being written, and the one before it being read. */
  private final float[][] rows;

  private final float[][] hazards;

  record OfTrace() implements Recipe<Column> {
    @Override
    public Column build(Models models) {
      long start = System.nanoTime();
      Column column = new ForecastColumn(models).fill(models.workspace());
      models.reportTraining("horizon", Duration.ofNanos(System.nanoTime() - start));
      return column;
    }
  }

  private ForecastColumn(Models models) {
    Trace trace = models.trace();
    requests = trace.requests();
    column = models.workspace().scratch().column(requests, Bins.COUNT);
    inputs = new Inputs(trace, new UrlTraits(trace));
    learner = new Learner(trace, models.seed());
    int slots = (int) Math.min(requests, 2 * BLOCK);
    rows = new float[slots][Inputs.COUNT];
    hazards = new float[slots][Bins.COUNT];
  }

  private Column fill(Workspace workspace) {
    long rounds = (requests + BLOCK - 1) / BLOCK + STAGES - 1;
    Progress progress = new Progress(workspace.journal(), "Forecasting for horizon", rounds);
    for (long round = 0; round < rounds; round++) {
      long newest = round;
      workspace.workers().forEach(STAGES, stage -> work(stage, newest - stage));
      progress.advance(1);
    }
    return column;
  }

  private void work(int stage, long block) {
    long end = Math.min(requests, (block + 1) * BLOCK);
    for (long index = Math.max(0, block * BLOCK); index < end; index++) {
      int slot = (int) (index % (2 * BLOCK));
      switch (stage) {
        case 0 -> System.arraycopy(inputs.next(index), 0, rows[slot], 0, Inputs.COUNT);
        case 1 ->
            System.arraycopy(learner.next(index, rows[slot]), 0, hazards[slot], 0, Bins.COUNT);
        default -> store(index, rates.of(hazards[slot]));
      }
    }
  }

  private void store(long index, byte[] levels) {
    for (int bin = 0; bin < Bins.COUNT; bin++) {
      column.putByte(index * Bins.COUNT + bin, levels[bin]);
    }
  }
}
