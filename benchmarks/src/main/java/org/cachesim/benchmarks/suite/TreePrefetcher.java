package org.cachesim.benchmarks.suite;

import java.util.TreeMap;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.simulation.replay.Cursor;
import org.cachesim.spi.Prefetcher;
import org.cachesim.spi.Request;

/** Another prefetcher's first choice for each page, kept in a balanced tree. */
final class TreePrefetcher implements Prefetcher {
  private static final int NONE = -1;

  private final TreeMap<Integer, Integer> successors = new TreeMap<>();

  /** Copies the choices of a prefetcher that goes by the requested page alone. */
  TreePrefetcher(Prefetcher original, Models models) {
    Cursor request = new Cursor(models.trace());
    Round firstOnly =
        object -> {
          successors.put(request.object(), object);
          return false;
        };
    for (long i = 0; i < models.trainingRequests(); i++) {
      original.onRequest(request.at(i));
      if (successors.putIfAbsent(request.object(), NONE) == null) {
        original.predict(request, firstOnly);
      }
    }
  }

  @Override
  public void predict(Request request, Round round) {
    Integer successor = successors.get(request.object());
    if (successor != null && successor != NONE) {
      round.fetch(successor);
    }
  }
}
