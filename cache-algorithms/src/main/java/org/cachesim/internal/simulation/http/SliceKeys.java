package org.cachesim.internal.simulation.http;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import org.cachesim.internal.model.usage.sparse.PairCounts;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.trace.SizeNoise;
import org.cachesim.internal.trace.Trace;

/** Numbers the slices that are asked for. An object's first slice has the object's own id. */
public final class SliceKeys {
  public static final int NONE = -1;

  /** More for one object would be a mistake in the size of a slice, and take hours. */
  private static final int MOST_SLICES = 1 << 20;

  /** A number that no slice has, for another copy of an object. */
  public static final int EXTRA = MOST_SLICES;

  private final int objects;
  private final PairCounts later = new PairCounts();

  /** Chains each object's slices, by their keys plus 1. It stays empty until there is a second. */
  private int[] next = {};

  public SliceKeys(int objects) {
    this.objects = objects;
  }

  /** The slice that holds a byte. A slice size of 0 stands for whole objects. */
  public static int number(long position, long sliceBytes) {
    long number = sliceBytes == 0 ? 0 : position / sliceBytes;
    if (number >= MOST_SLICES) {
      throw new BadInputException(
          "slices of "
              + Human.bytes(sliceBytes)
              + " would cut an object of "
              + Human.bytes(position + 1)
              + " into more than "
              + Human.count(MOST_SLICES)
              + ". Make them larger.");
    }
    return (int) number;
  }

  /** The size of one of an object's slices. */
  public static long length(int number, long sliceBytes, long size) {
    return sliceBytes == 0 ? size : Math.min(sliceBytes, size - number * sliceBytes);
  }

  /** A slice's key, which is new if need be. */
  public int add(int object, int number) {
    if (number == 0) {
      return object;
    }
    int known = count();
    int key = objects + later.add(object, number, 1);
    if (key == known) {
      next = key < next.length ? next : Arrays.copyOf(next, key + later.size());
      next[key] = next[object];
      next[object] = key + 1;
    }
    return key;
  }

  /** The key of a slice that has been added. Threads may share this. */
  public int find(int object, int number) {
    return number == 0
        ? object
        : objects + Objects.checkIndex(later.find(object, number), later.size());
  }

  /**
   * Adds all that a parent may be asked for.
   *
   * @param fetchUnits for each object, the size of the pieces that the edges fetch, or 0 for all
   * @param sliceBytes the same for the parent's slices
   */
  public void addFetched(Trace trace, IntToLongFunction fetchUnits, IntToLongFunction sliceBytes) {
    BitSet whole = new BitSet();
    Call call = new Call(trace);
    for (long request = 0; request < trace.requests(); request++) {
      int object = call.at(request).object();
      long slice = sliceBytes.applyAsLong(object);
      long unit = fetchUnits.applyAsLong(object);
      long size = trace.size(object);
      if (slice == 0 || whole.get(object)) {
        continue;
      }
      if (unit == 0) {
        whole.set(object);
        addBytes(object, 0, size, slice);
        continue;
      }
      // Each tier may cut it as a version that is smaller by the noise of sizes.
      long margin = SizeNoise.of(Long.MAX_VALUE) + 1;
      long first = Math.max(0, Math.min(call.firstByte(), call.size()) - margin) / unit * unit;
      long end =
          call.isHead() ? call.firstByte() + 1 : Math.max(call.endByte(), call.firstByte() + 1);
      addBytes(
          object,
          Math.max(0, first - margin),
          Math.min(size, (end + unit - 1) / unit * unit),
          slice);
      if (call.isHead()) {
        addBytes(object, 0, Math.min(size, unit), slice);
      }
    }
  }

  private void addBytes(int object, long first, long end, long sliceBytes) {
    for (int number = number(first, sliceBytes); number <= number(end - 1, sliceBytes); number++) {
      add(object, number);
    }
  }

  public int object(int key) {
    return key < objects ? key : later.first(key - objects);
  }

  /** The number of a key's slice. */
  public int slice(int key) {
    return key < objects ? 0 : later.second(key - objects);
  }

  /** The length for an array that is indexed by key. */
  public int count() {
    return objects + later.size();
  }

  /** Another slice of the same object, or {@link #NONE}. From the object's id it leads to all. */
  public int next(int key) {
    return key < next.length ? next[key] - 1 : NONE;
  }
}
