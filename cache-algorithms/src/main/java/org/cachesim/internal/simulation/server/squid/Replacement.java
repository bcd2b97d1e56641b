package org.cachesim.internal.simulation.server.squid;

import org.cachesim.internal.policy.structure.KeyHeap;
import org.cachesim.internal.policy.structure.ObjectList;

/** One of Squid's replacement policies, for one store. */
abstract sealed class Replacement {
  enum Kind {
    LRU,
    HEAP_LRU,
    GDSF,
    LFUDA
  }

  static Replacement of(Kind kind, int keys) {
    return kind == Kind.LRU ? new Recency(keys) : new Keyed(kind, keys);
  }

  /**
   * Takes a newcomer.
   *
   * @param fileBytes the size of its file on disk, or 0 if it has none
   */
  abstract void add(int key, long uses, long fileBytes, long second);

  abstract void hit(int key, long uses, long fileBytes, long second);

  /** The next to go in a purge, or {@link ObjectList#NONE}. The caller removes it. */
  abstract int victim();

  abstract void remove(int key);

  private static final class Recency extends Replacement {
    private final ObjectList list;

    Recency(int keys) {
      list = new ObjectList(keys);
    }

    @Override
    void add(int key, long uses, long fileBytes, long second) {
      list.addNewest(key);
    }

    @Override
    void hit(int key, long uses, long fileBytes, long second) {
      list.moveToNewest(key);
    }

    @Override
    int victim() {
      return list.oldest();
    }

    @Override
    void remove(int key) {
      list.remove(key);
    }
  }

  private static final class Keyed extends Replacement {
    private static final double AGEING = 1e-8;

    private final Kind kind;
    private final KeyHeap heap;

    /** The last victim's key, and a little more for each newcomer since. */
    private double age = 1;

    Keyed(Kind kind, int keys) {
      this.kind = kind;
      heap = new KeyHeap(keys);
    }

    /** GDSF knows only the size on disk, so without a disk it ranks as LFUDA does. */
    private double key(long uses, long fileBytes, long second) {
      return switch (kind) {
        case GDSF -> age + (double) uses / (double) Math.max(1, fileBytes);
        case LFUDA -> age + (double) uses;
        case LRU, HEAP_LRU -> (double) second;
      };
    }

    @Override
    void add(int key, long uses, long fileBytes, long second) {
      heap.add(key, key(uses, fileBytes, second));
      age += age * AGEING;
    }

    @Override
    void hit(int key, long uses, long fileBytes, long second) {
      heap.touch(key, key(uses, fileBytes, second));
    }

    @Override
    int victim() {
      if (heap.isEmpty()) {
        return ObjectList.NONE;
      }
      age = heap.key(heap.lowest());
      return heap.lowest();
    }

    @Override
    void remove(int key) {
      heap.remove(key);
    }
  }
}
