package org.cachesim.internal.policy;

/**
 * Objects ordered by a key: the lowest first and, among equal keys, the least recently requested.
 *
 * <p>The order is kept lazily. Each member has at least one heap entry that is no later than its
 * true place. A key that rises costs nothing until the stale entry reaches the top, and one that
 * falls gets a further entry, so no entry's position needs to be tracked.
 */
public final class KeyHeap {
  private static final int KEY = 0;
  private static final int STAMP = 1;
  private static final int WEIGHT = 2;
  private static final int FIELDS = 3;

  /** Each object's fields, side by side. A stamp counts requests, and is 0 for a non-member. */
  private final double[] state;

  private final EntryHeap entries = new EntryHeap();
  private final ObjectSet seen;
  private int members;
  private double clock;

  /** An empty heap for ids below this number. */
  public KeyHeap(int objects) {
    state = new double[Math.multiplyExact(FIELDS, objects)];
    seen = new ObjectSet(objects);
  }

  public boolean isEmpty() {
    return members == 0;
  }

  public boolean contains(int object) {
    return state[FIELDS * object + STAMP] != 0;
  }

  public double key(int member) {
    return state[FIELDS * member + KEY];
  }

  /** A number that the caller keeps beside the key, such as a count of requests. */
  public double weight(int object) {
    return state[FIELDS * object + WEIGHT];
  }

  public void setWeight(int object, double weight) {
    state[FIELDS * object + WEIGHT] = weight;
  }

  /** Adds an object that is not a member, as the most recently requested. */
  public void add(int object, double key) {
    members++;
    state[FIELDS * object + STAMP] = ++clock;
    enqueue(object, key);
  }

  /** Gives a member a new key, and makes it the most recently requested. */
  public void touch(int member, double key) {
    state[FIELDS * member + STAMP] = ++clock;
    rekey(member, key);
  }

  /** Gives a member a new key without counting that as a request. */
  public void rekey(int member, double key) {
    if (key < key(member)) {
      enqueue(member, key);
    } else {
      state[FIELDS * member + KEY] = key;
    }
  }

  public void remove(int member) {
    state[FIELDS * member + STAMP] = 0;
    members--;
    if (entries.topObject() == member) {
      entries.removeTop();
    }
  }

  /** The first member. There must be one. */
  public int lowest() {
    while (true) {
      int object = entries.topObject();
      double stamp = state[FIELDS * object + STAMP];
      if (stamp == 0) {
        entries.removeTop();
      } else if (entries.topIs(key(object), (long) stamp)) {
        return object;
      } else {
        entries.replaceTop(object, key(object), (long) stamp);
      }
    }
  }

  private void enqueue(int member, double key) {
    state[FIELDS * member + KEY] = key;
    entries.add(member, key, (long) state[FIELDS * member + STAMP]);
    if (entries.count() > 2L * members + 32) {
      dropSpareEntries();
    }
  }

  /** Leaves one fresh entry for each member. An add writes no slot that is still to be read. */
  private void dropSpareEntries() {
    int count = entries.count();
    entries.clear();
    for (int i = 0; i < count; i++) {
      int object = entries.objectAt(i);
      if (contains(object) && !seen.contains(object)) {
        seen.add(object);
        entries.add(object, key(object), (long) state[FIELDS * object + STAMP]);
      }
    }
    for (int i = 0; i < entries.count(); i++) {
      seen.remove(entries.objectAt(i));
    }
  }
}
