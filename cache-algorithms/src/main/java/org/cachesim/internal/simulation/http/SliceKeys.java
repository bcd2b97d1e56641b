package org.cachesim.internal.simulation.http;

import java.util.Arrays;
import org.cachesim.internal.model.usage.sparse.PairCounts;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Human;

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
    return number == 0 ? object : objects + later.find(object, number);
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
