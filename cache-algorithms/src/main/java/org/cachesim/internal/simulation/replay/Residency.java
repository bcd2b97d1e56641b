package org.cachesim.internal.simulation.replay;

import org.cachesim.internal.policy.structure.ObjectSet;
import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.Cache;

/** Which objects are in the cache and what they take up. Only the engine changes it. */
final class Residency implements Cache {
  private final Trace trace;
  private final long capacity;
  private final long seed;
  private final ObjectSet residents;
  private long used;

  Residency(Trace trace, long capacity, long seed) {
    this.trace = trace;
    this.capacity = capacity;
    this.seed = seed;
    residents = new ObjectSet(trace.objects());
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
    used -= trace.size(victim);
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
    return trace.objects();
  }

  @Override
  public boolean contains(int object) {
    return object >= 0 && object < trace.objects() && residents.contains(object);
  }

  @Override
  public long sizeOf(int object) {
    return trace.size(object);
  }

  @Override
  public long seed() {
    return seed;
  }
}
