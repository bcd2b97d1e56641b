package org.cachesim.benchmarks;

import java.util.ArrayDeque;
import java.util.Deque;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Options;
import org.cachesim.spi.Policy;
import org.cachesim.spi.PolicyProvider;
import org.cachesim.spi.Request;

/** A user's own policy, found on the class path: FIFO, with a new object for each insertion. */
public final class WastefulPolicy implements PolicyProvider {
  private record Entry(int object) {}

  @Override
  public String name() {
    return "wasteful";
  }

  @Override
  public Policy create(Cache cache, Options options) {
    Deque<Entry> queue = new ArrayDeque<>();
    return new Policy() {
      @Override
      public void onHit(Request request) {}

      @Override
      public int victim(Request request) {
        return queue.getFirst().object();
      }

      @Override
      public void onEvict(int object) {
        queue.removeFirst();
      }

      @Override
      public void onInsert(Request request) {
        queue.addLast(new Entry(request.object()));
      }
    };
  }
}
