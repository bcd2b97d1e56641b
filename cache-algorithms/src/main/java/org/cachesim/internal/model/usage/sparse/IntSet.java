package org.cachesim.internal.model.usage.sparse;

import java.util.Arrays;

/** Ids in the order in which they were added, each once. It grows to hold any id. */
public final class IntSet {
  private long[] words = new long[1];
  private int[] members = new int[16];
  private int size;

  public int size() {
    return size;
  }

  public int get(int index) {
    return members[index];
  }

  /** Adds an id, and says whether it is new. */
  public boolean add(int id) {
    int word = id >>> 6;
    if (word >= words.length) {
      words = Arrays.copyOf(words, 2 * word);
    }
    if ((words[word] & (1L << id)) != 0) {
      return false;
    }
    words[word] |= 1L << id;
    if (size == members.length) {
      members = Arrays.copyOf(members, 2 * size);
    }
    members[size++] = id;
    return true;
  }

  /** Empties it, in a time that goes by its members alone. */
  public void clear() {
    while (size > 0) {
      words[members[--size] >>> 6] = 0;
    }
  }
}
