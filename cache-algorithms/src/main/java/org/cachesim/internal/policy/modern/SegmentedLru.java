package org.cachesim.internal.policy.modern;

import org.cachesim.internal.policy.structure.ObjectList;
import org.cachesim.internal.policy.structure.Segment;

/**
 * Two LRU lists: objects start on probation, and a hit protects them until others push them back.
 */
final class SegmentedLru {
  private final Segment probation;
  private final Segment protection;
  private final long protectedBytes;

  /** Takes over an empty segment and the next of its chain. */
  SegmentedLru(Segment probation, long protectedBytes) {
    this.probation = probation;
    this.protection = probation.next();
    this.protectedBytes = protectedBytes;
  }

  long bytes() {
    return probation.bytes() + protection.bytes();
  }

  void add(int object) {
    probation.add(object);
  }

  void hit(int member) {
    if (protection.contains(member)) {
      protection.moveToNewest(member);
      return;
    }
    probation.moveTo(protection, member);
    while (protection.bytes() > protectedBytes) {
      protection.moveTo(probation, protection.oldest());
    }
  }

  void remove(int member) {
    (probation.contains(member) ? probation : protection).remove(member);
  }

  /** The member that is first to leave, or {@link ObjectList#NONE}. */
  int first() {
    return probation.isEmpty() ? protection.oldest() : probation.oldest();
  }

  /** The member that would leave after this one, or {@link ObjectList#NONE}. */
  int after(int member) {
    if (protection.contains(member)) {
      return protection.newerThan(member);
    }
    int newer = probation.newerThan(member);
    return newer == ObjectList.NONE ? protection.oldest() : newer;
  }
}
