package org.cachesim.internal.policy.classic;

import java.util.SplittableRandom;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Request;

/** Evicts any resident object with the same chance. */
final class RandomPolicy implements Policy {
  private final SplittableRandom random;
  private final int[] residents;

  /** Empty until a copy is removed, since victims are found without it. */
  private int[] slotOf = {};

  private int count;
  private int drawn;

  RandomPolicy(Cache cache) {
    random = new SplittableRandom(cache.seed());
    residents = new int[cache.objects()];
  }

  @Override
  public void onHit(Request request) {}

  @Override
  public int victim(Request request) {
    drawn = random.nextInt(count);
    return residents[drawn];
  }

  @Override
  public void onEvict(int object) {
    put(drawn, residents[--count]);
  }

  @Override
  public void onRemove(int object) {
    if (slotOf.length == 0) {
      slotOf = new int[residents.length];
      for (int slot = 0; slot < count; slot++) {
        slotOf[residents[slot]] = slot;
      }
    }
    put(slotOf[object], residents[--count]);
  }

  @Override
  public void onInsert(Request request) {
    put(count++, request.object());
  }

  private void put(int slot, int object) {
    residents[slot] = object;
    if (slotOf.length > 0) {
      slotOf[object] = slot;
    }
  }
}
