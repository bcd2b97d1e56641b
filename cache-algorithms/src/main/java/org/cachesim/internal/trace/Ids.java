package org.cachesim.internal.trace;

/** Gives some of a trace's objects or users new ids: dense, and in order of first appearance. */
public final class Ids {
  public static final int UNKNOWN = -1;

  /** For each original id, the new one plus 1, or 0. */
  private final int[] ids;

  private final int[] originals;
  private int count;

  /** For original ids below this number. */
  public Ids(int most) {
    ids = new int[most];
    originals = new int[most];
  }

  /** The new id, which is the next one if there is none yet. */
  public int add(int original) {
    if (ids[original] == 0) {
      originals[count] = original;
      ids[original] = ++count;
    }
    return ids[original] - 1;
  }

  /** The new id, or {@link #UNKNOWN}. */
  public int find(int original) {
    return ids[original] - 1;
  }

  /** The same for a value of {@link Trace#referrer}. An unknown object is just another referrer. */
  public int ofReferrer(int original) {
    return original < 0 ? original : ids[original] == 0 ? Trace.OTHER_REFERRER : find(original);
  }

  public int original(int id) {
    return originals[id];
  }

  public int count() {
    return count;
  }

  /** Forgets all, in a time that depends only on their number. */
  public void clear() {
    while (count > 0) {
      ids[originals[--count]] = 0;
    }
  }
}
