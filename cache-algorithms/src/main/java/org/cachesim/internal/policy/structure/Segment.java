package org.cachesim.internal.policy.structure;

import org.cachesim.spi.Cache;
import org.jspecify.annotations.Nullable;

/** A list of objects, from oldest to newest, that knows its members and their bytes. */
public final class Segment implements Preloading {
  private final Cache cache;
  private final RecencyList list;

  /** Each object's segment, or 0. At a byte each, looking one up seldom waits for memory. */
  private final byte[] homes;

  /** The size at which each object joined, since a ghost's may change; null where none does. */
  private final long @Nullable [] sizes;

  private final byte id;
  private long bytes;

  /** An empty segment. */
  public Segment(Cache cache) {
    this(
        cache,
        new RecencyList(cache),
        new byte[cache.objects()],
        cache instanceof Resizing resizing && resizing.sizesChange()
            ? new long[cache.objects()]
            : null,
        1);
  }

  private Segment(Cache cache, RecencyList list, byte[] homes, long @Nullable [] sizes, int id) {
    this.sizes = sizes;
    this.cache = cache;
    this.list = list;
    this.homes = homes;
    this.id = (byte) id;
  }

  /**
   * The next empty segment in the same memory: ask each segment for only one. An object may be in
   * only one segment of such a chain at a time.
   */
  public Segment next() {
    return new Segment(cache, list.sibling(), homes, sizes, id + 1);
  }

  @Override
  public int preload(int object) {
    return homes[object] + list.preload(object);
  }

  public long bytes() {
    return bytes;
  }

  public boolean isEmpty() {
    return list.isEmpty();
  }

  public boolean contains(int object) {
    return homes[object] == id;
  }

  /** The oldest member, or {@link ObjectList#NONE}. */
  public int oldest() {
    return list.oldest();
  }

  /** The next member, or {@link ObjectList#NONE}. */
  public int newerThan(int member) {
    return list.newerThan(member);
  }

  /** Adds an object as the newest. */
  public void add(int object) {
    list.addNewest(object);
    homes[object] = id;
    bytes += cache.sizeOf(object);
    if (sizes != null) {
      sizes[object] = cache.sizeOf(object);
    }
  }

  public void remove(int member) {
    list.remove(member);
    homes[member] = 0;
    bytes -= sizes == null ? cache.sizeOf(member) : sizes[member];
  }

  public void moveToNewest(int member) {
    list.moveToNewest(member);
  }

  /** Makes a member the newest of another segment. */
  public void moveTo(Segment other, int member) {
    remove(member);
    other.add(member);
  }

  /** Drops the oldest members until the rest, if any, take up no more than this. */
  public void trimTo(long limit) {
    while (bytes > limit && !isEmpty()) {
      remove(oldest());
    }
  }
}
