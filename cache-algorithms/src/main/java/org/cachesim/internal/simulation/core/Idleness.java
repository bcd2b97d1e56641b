package org.cachesim.internal.simulation.core;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.cachesim.internal.policy.structure.ObjectList;
import org.cachesim.spi.Request;

/** The resident copies by the time of their last use, for a cache that drops idle ones. */
final class Idleness {
  private final long limitMicros;
  private final ObjectList residents;
  private final long[] lastUse;

  Idleness(Duration limit, int objects) {
    limitMicros = TimeUnit.MICROSECONDS.convert(limit);
    residents = new ObjectList(objects);
    lastUse = new long[objects];
  }

  void entered(Request request) {
    residents.addNewest(request.object());
    lastUse[request.object()] = request.timeMicros();
  }

  void used(Request request) {
    left(request.object());
    entered(request);
  }

  void left(int object) {
    residents.remove(object);
  }

  /** A copy that has been idle for longer than the limit, or {@link ObjectList#NONE}. */
  int overdue(long now) {
    return residents.isEmpty() || !isOverdue(residents.oldest(), now)
        ? ObjectList.NONE
        : residents.oldest();
  }

  boolean isOverdue(int resident, long now) {
    return now - lastUse[resident] > limitMicros;
  }
}
