package org.cachesim.internal.policy.learned;

import java.math.BigDecimal;
import org.cachesim.internal.policy.EntryTier;
import org.cachesim.internal.policy.structure.Expelling;
import org.cachesim.internal.policy.structure.KeyHeap;
import org.cachesim.internal.policy.structure.ObjectList;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Request;

/**
 * The two caches of Baskaran, Kalaiarasan and Sasi Nachimuthu, "Study of Combined Web Pre-fetching
 * with Web Caching Based on Machine Learning Technique". Objects enter a short-term LFU tier. One
 * whose count passes {@code promote} moves to the long-term list, at the top for class 1 and the
 * bottom for class 0, and is placed again at each later hit.
 *
 * <p>The paper gives each tier a fixed size. By default either may use room that the other leaves
 * free, and the share decides only which of them gives the victim.
 */
final class TwoTierPolicy implements Policy, EntryTier {
  /** Whether a tier may outgrow its share. */
  enum Sizing {
    FLEXIBLE,
    FIXED
  }

  private final Cache cache;
  private final Ratings ratings;
  private final int promote;
  private final long shareBytes;
  private final boolean isFixed;
  private final long mostShortTermBytes;
  private final long mostLongTermBytes;
  private final KeyHeap shortTerm;
  private final ObjectList longTerm;
  private long shortTermBytes;
  private long longTermBytes;

  TwoTierPolicy(Cache cache, Ratings ratings, int promote, BigDecimal share, Sizing sizing) {
    this.cache = cache;
    this.ratings = ratings;
    this.promote = promote;
    shareBytes = share.multiply(BigDecimal.valueOf(cache.capacity())).longValue();
    isFixed = sizing == Sizing.FIXED;
    mostShortTermBytes = isFixed ? shareBytes : cache.capacity();
    mostLongTermBytes = cache.capacity() - (isFixed ? shareBytes : 0);
    shortTerm = new KeyHeap(cache.objects());
    longTerm = new ObjectList(cache.objects());
  }

  @Override
  public long tierBytes() {
    return shareBytes;
  }

  @Override
  public boolean isTooFullFor(long size) {
    return size > mostShortTermBytes - shortTermBytes;
  }

  @Override
  public void onRequest(Request request) {
    ratings.update(request);
  }

  @Override
  public void onHit(Request request) {
    int object = request.object();
    long size = cache.sizeOf(object);
    if (shortTerm.contains(object)
        && (shortTerm.key(object) < promote || size > mostLongTermBytes)) {
      shortTerm.touch(object, shortTerm.key(object) + 1);
      return;
    }
    onEvict(object);
    while (size > mostLongTermBytes - longTermBytes) {
      ((Expelling) cache).expel(longTerm.oldest());
    }
    longTerm.addAfter(ratings.classOf(object) == 1 ? longTerm.newest() : ObjectList.NONE, object);
    longTermBytes += size;
  }

  @Override
  public boolean admit(Request request) {
    return request.size() <= mostShortTermBytes;
  }

  @Override
  public int victim(Request request) {
    return isFixed || shortTermBytes > shareBytes || longTerm.isEmpty()
        ? shortTerm.lowest()
        : longTerm.oldest();
  }

  @Override
  public void onEvict(int object) {
    if (shortTerm.contains(object)) {
      shortTerm.remove(object);
      shortTermBytes -= cache.sizeOf(object);
    } else {
      longTerm.remove(object);
      longTermBytes -= cache.sizeOf(object);
    }
  }

  @Override
  public void onRemove(int object) {
    onEvict(object);
  }

  @Override
  public void onInsert(Request request) {
    while (isTooFullFor(request.size())) {
      ((Expelling) cache).expel(shortTerm.lowest());
    }
    shortTerm.add(request.object(), 1);
    shortTermBytes += request.size();
  }
}
