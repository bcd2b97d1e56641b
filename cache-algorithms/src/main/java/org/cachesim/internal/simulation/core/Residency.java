package org.cachesim.internal.simulation.core;

import java.util.Objects;
import org.cachesim.internal.policy.structure.Expelling;
import org.cachesim.internal.policy.structure.ObjectSet;
import org.cachesim.internal.policy.structure.Resizing;
import org.cachesim.spi.Cache;
import org.jspecify.annotations.Nullable;

/** Which objects are in the cache and what they take up. Only the core changes it. */
public final class Residency implements Cache, Resizing, Expelling {
  private final long[] sizes;
  private final boolean sizesChange;
  private final long capacity;
  private final long seed;
  private final ObjectSet residents;
  private @Nullable Expelling core;
  private long used;

  private Residency(long[] sizes, boolean sizesChange, long capacity, long seed) {
    this.sizes = sizes;
    this.sizesChange = sizesChange;
    this.capacity = capacity;
    this.seed = seed;
    residents = new ObjectSet(sizes.length);
  }

  /** An empty cache for objects that keep these sizes. The array is only read. */
  public static Residency ofFixedSizes(long[] sizes, long capacity, long seed) {
    return new Residency(sizes, false, capacity, seed);
  }

  /** An empty cache that learns each size from the requests. */
  public static Residency ofChangingSizes(int objects, long capacity, long seed) {
    return new Residency(new long[objects], true, capacity, seed);
  }

  void belongTo(Expelling owner) {
    core = owner;
  }

  @Override
  public void expel(int object) {
    Objects.requireNonNull(core).expel(object);
  }

  void add(int object, long size) {
    residents.add(object);
    used += size;
  }

  void remove(int victim) {
    if (!contains(victim)) {
      throw new BrokenContract(
          "named " + victim + " as its victim, which is not a resident object");
    }
    residents.remove(victim);
    used -= sizes[victim];
  }

  void resize(int absent, long size) {
    sizes[absent] = size;
  }

  @Override
  public boolean sizesChange() {
    return sizesChange;
  }

  @Override
  public long capacity() {
    return capacity;
  }

  @Override
  public long usedBytes() {
    return used;
  }

  @Override
  public int objects() {
    return sizes.length;
  }

  @Override
  public boolean contains(int object) {
    return object >= 0 && object < sizes.length && residents.contains(object);
  }

  @Override
  public long sizeOf(int object) {
    return sizes[object];
  }

  @Override
  public long seed() {
    return seed;
  }
}
