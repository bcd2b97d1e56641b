package org.cachesim.internal.policy.classic;

import java.util.SplittableRandom;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Request;

/** Evicts any resident object with the same chance. */
final class RandomPolicy implements Policy {
  private final SplittableRandom random;
  private final int[] residents;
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
    residents[drawn] = residents[--count];
  }

  @Override
  public void onInsert(Request request) {
    residents[count++] = request.object();
  }
}
