package org.cachesim.benchmarks.suite;

import org.cachesim.internal.model.Models;
import org.cachesim.internal.simulation.replay.CacheDesign;
import org.cachesim.internal.simulation.replay.Engine;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Human;

/**
 * Replays the measured part of a trace for as long as a benchmark runs. Policies and models rely on
 * the request index rising, so each pass has a new cache, warmed by the training part.
 */
final class Passes {
  private final Models models;
  private final CacheDesign design;
  private final long capacity;
  private Engine engine;

  Passes(Models models, String policy, long capacity) {
    this.models = models;
    this.capacity = capacity;
    design = Policies.named(policy).prepare(models, null);
    engine = warmEngine();
  }

  /** Refuses a trace whose measured part is too short for one batch. */
  static void checkLength(Models models) {
    long measured = models.trace().requests() - models.trainingRequests();
    if (measured < Batches.REQUESTS) {
      throw new BadInputException(
          "The trace leaves "
              + Human.count(measured, "request")
              + " to time, and a benchmark needs "
              + Human.count(Batches.REQUESTS)
              + ". Use a longer log.");
    }
  }

  /** An engine with so many requests still to serve. It may take long, so call it in set-up. */
  Engine readyFor(int requests) {
    if (engine.position() + requests > models.trace().requests()) {
      engine = warmEngine();
    }
    return engine;
  }

  private Engine warmEngine() {
    checkLength(models);
    Engine warm = Engine.start(models.trace(), models.trainingRequests(), design, capacity);
    warm.serveUntil(models.trainingRequests());
    return warm;
  }
}
