package org.cachesim.internal.policy.modern;

import org.cachesim.internal.policy.structure.Segment;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Request;

/**
 * Newcomers pass through a FIFO (A1in), where hits count for nothing, and are then remembered
 * (A1out). Only one that returns from there enters the main LRU list (Am). After the full version
 * in Johnson and Shasha, "2Q: A Low Overhead High Performance Buffer Management Replacement
 * Algorithm", with its shares of a quarter and a half.
 */
final class TwoQueuePolicy implements Policy {
  private final long capacity;
  private final Segment trial;
  private final Segment ghosts;
  private final Segment main;

  TwoQueuePolicy(Cache cache) {
    capacity = cache.capacity();
    trial = new Segment(cache);
    ghosts = trial.next();
    main = ghosts.next();
  }

  @Override
  public void onHit(Request request) {
    if (main.contains(request.object())) {
      main.moveToNewest(request.object());
    }
  }

  @Override
  public int victim(Request request) {
    return trial.bytes() > capacity / 4 || main.isEmpty() ? trial.oldest() : main.oldest();
  }

  @Override
  public void onEvict(int object) {
    if (trial.contains(object)) {
      trial.moveTo(ghosts, object);
    } else {
      main.remove(object);
    }
  }

  @Override
  public void onRemove(int object) {
    (trial.contains(object) ? trial : main).remove(object);
  }

  @Override
  public void onInsert(Request request) {
    if (ghosts.contains(request.object())) {
      ghosts.moveTo(main, request.object());
    } else {
      trial.add(request.object());
    }
    ghosts.trimTo(capacity / 2);
  }
}
