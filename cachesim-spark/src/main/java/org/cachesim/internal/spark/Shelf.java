package org.cachesim.internal.spark;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Holds what an executor has open for each trace, for as long as a job may need it. Jobs arrive in
 * the order of their traces' positions, so of those not in use only the latest can be needed again.
 */
final class Shelf<T> {
  private final Map<Integer, T> open = new HashMap<>();
  private final Map<Integer, Integer> users = new HashMap<>();
  private final Consumer<T> closer;
  private int kept = -1;

  Shelf(Consumer<T> closer) {
    this.closer = closer;
  }

  synchronized T take(int position, Supplier<T> opener) {
    T item = open.computeIfAbsent(position, unused -> opener.get());
    users.merge(position, 1, Integer::sum);
    return item;
  }

  /** Ends a job's use of a trace, which is {@code shared} if it has other jobs. */
  synchronized void giveBack(int position, boolean shared) {
    users.computeIfPresent(position, (unused, count) -> count == 1 ? null : count - 1);
    if (shared) {
      kept = Math.max(kept, position);
    }
    for (int other : List.copyOf(open.keySet())) {
      if (other != kept && !users.containsKey(other)) {
        closer.accept(open.remove(other));
      }
    }
  }
}
