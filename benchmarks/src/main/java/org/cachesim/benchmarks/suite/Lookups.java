package org.cachesim.benchmarks.suite;

import java.util.function.Supplier;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.simulation.replay.Cursor;
import org.cachesim.spi.Prefetcher;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Does for a prefetcher alone what {@link Batches} does for a whole cache. */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.EVENTS)
@SuppressWarnings("NullAway.Init") // The suite's own set-up calls ask.
public class Lookups {
  public long predictions;

  private final Prefetcher.Round round = this::note;
  private Supplier<Prefetcher> maker;
  private Models models;
  private Prefetcher prefetcher;
  private Cursor request;
  private long next;
  private int checksum;

  void ask(Supplier<Prefetcher> prefetchers, Models trained) {
    maker = prefetchers;
    models = trained;
    startPass();
  }

  @Setup(Level.Invocation)
  public void begin() {
    if (next + Batches.REQUESTS > models.trace().requests()) {
      startPass();
    }
  }

  private void startPass() {
    prefetcher = maker.get();
    request = new Cursor(models.trace());
    for (next = 0; next < models.trainingRequests(); next++) {
      prefetcher.onRequest(request.at(next));
    }
  }

  /** Asks for one batch of predictions, and gives a number that depends on them all. */
  int serve() {
    for (int i = 0; i < Batches.REQUESTS; i++) {
      prefetcher.onRequest(request.at(next++));
      prefetcher.predict(request, round);
    }
    return checksum;
  }

  private boolean note(int object) {
    predictions++;
    checksum += object;
    return true;
  }
}
