package org.cachesim.internal.policy.structure;

/**
 * Objects ordered by a key: the lowest first and, among equal keys, the least recently requested.
 *
 * <p>A textbook heap moves an object at every hit, and each move waits for memory. But a cache only
 * ever asks for the lowest key, and most keys change again long before they come near it. So this
 * keeps the truth and the order apart:
 *
 * <ul>
 *   <li>{@code state} has each object's true key. A hit writes there, and as a rule nowhere else.
 *   <li>An <i>entry</i> is a reminder to look at an object when the lowest key has risen to a
 *       value. Those up to the ladder's floor are sorted, in {@code soon}; the rest wait unsorted,
 *       in {@code later}.
 * </ul>
 *
 * <p>One rule ties them together: every member has an entry that is no later than its true place.
 * So if the first entry agrees with {@code state}, its object is the lowest. If not, it is put back
 * at the true place, or dropped if the object has left. A key that rises keeps the rule by itself;
 * one that falls gets a second entry.
 *
 * <p>Say a has the key 1 and b has 2, and a hit raises a to 5. Asked for the lowest, we find the
 * entry (a, 1), see that it is stale, file (a, 5), and find (b, 2), which is true.
 */
public final class KeyHeap implements Preloading {
  private static final int KEY = 0;
  private static final int STAMP = 1;
  private static final int WEIGHT = 2;
  private static final int FIELDS = 3;

  /** Each object's fields, side by side. A stamp counts requests, and is 0 for a non-member. */
  private final long[] state;

  private final EntryHeap soon = new EntryHeap();
  private final Ladder later;
  private final ObjectSet seen;
  private final ObjectQueue survivors = new ObjectQueue();
  private final Preloading callers;
  private int members;
  private long clock;

  @SuppressWarnings("unused") // Storing it keeps the JIT from dropping the loads.
  private int preloaded;

  /** An empty heap for ids below this number. */
  public KeyHeap(int objects) {
    this(objects, object -> 0);
  }

  /** The same for a caller that reads more of its own about the lowest, which is loaded early. */
  public KeyHeap(int objects, Preloading callers) {
    this.callers = callers;
    state = new long[Math.multiplyExact(FIELDS, objects)];
    later = new Ladder(objects);
    seen = new ObjectSet(objects);
  }

  public boolean isEmpty() {
    return members == 0;
  }

  public boolean contains(int object) {
    return state[FIELDS * object + STAMP] != 0;
  }

  public double key(int member) {
    return Double.longBitsToDouble(sortable(state[FIELDS * member + KEY]));
  }

  /** A number that the caller keeps beside the key, such as a count of requests. */
  public double weight(int object) {
    return Double.longBitsToDouble(state[FIELDS * object + WEIGHT]);
  }

  public void setWeight(int object, double weight) {
    state[FIELDS * object + WEIGHT] = Double.doubleToRawLongBits(weight);
  }

  @Override
  public int preload(int object) {
    return (int) (state[FIELDS * object + KEY] + state[FIELDS * object + WEIGHT]);
  }

  /** Adds an object that is not a member, as the most recently requested. */
  public void add(int object, double key) {
    members++;
    state[FIELDS * object + STAMP] = ++clock;
    state[FIELDS * object + KEY] = encode(key);
    addEntry(object);
  }

  /** Gives a member a new key, and makes it the most recently requested. */
  public void touch(int member, double key) {
    state[FIELDS * member + STAMP] = ++clock;
    rekey(member, key);
  }

  /** Gives a member a new key without counting that as a request. */
  public void rekey(int member, double key) {
    long old = state[FIELDS * member + KEY];
    state[FIELDS * member + KEY] = encode(key);
    if (encode(key) < old) {
      addEntry(member);
    }
  }

  public void remove(int member) {
    state[FIELDS * member + STAMP] = 0;
    members--;
    if (soon.count() > 0 && soon.topObject() == member) {
      soon.removeTop();
    }
  }

  /** The first member. There must be one. */
  public int lowest() {
    if (members == 0) {
      throw new IllegalStateException("The heap is empty");
    }
    while (true) {
      while (soon.count() == 0) {
        refill();
      }
      int object = soon.topObject();
      if (soon.topStamp() == state[FIELDS * object + STAMP]
          && soon.topKey() == state[FIELDS * object + KEY]) {
        return object;
      }
      soon.removeTop();
      place(object);
    }
  }

  private void refill() {
    int count = later.takeLowest();
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += preload(later.taken(i)) + callers.preload(later.taken(i));
    }
    preloaded = sum;
    for (int i = 0; i < count; i++) {
      place(later.taken(i));
    }
  }

  /** Gives an object an entry at its true place, if it is a member. */
  private void place(int object) {
    if (!contains(object)) {
      return;
    }
    long key = state[FIELDS * object + KEY];
    if (key > later.floor()) {
      later.add(object, key);
    } else {
      soon.add(object, key, state[FIELDS * object + STAMP]);
    }
  }

  private void addEntry(int member) {
    place(member);
    if ((long) soon.count() + later.count() > 2L * members + 32) {
      dropSpareEntries();
    }
  }

  /** Leaves one fresh entry for each member. */
  private void dropSpareEntries() {
    for (; soon.count() > 0; soon.removeTop()) {
      keep(soon.topObject());
    }
    while (later.count() > 0) {
      int count = later.takeLowest();
      for (int i = 0; i < count; i++) {
        keep(later.taken(i));
      }
    }
    later.clear();
    while (survivors.count() > 0) {
      seen.remove(survivors.oldest());
      place(survivors.removeOldest());
    }
  }

  private void keep(int object) {
    if (contains(object) && !seen.contains(object)) {
      seen.add(object);
      survivors.add(object);
    }
  }

  /** A long that sorts as the key does. Adding 0 makes -0.0 equal 0.0. */
  private static long encode(double key) {
    return sortable(Double.doubleToRawLongBits(key + 0.0));
  }

  /** Turns the order of negative doubles' bits round, or back. */
  private static long sortable(long bits) {
    return bits ^ ((bits >> 63) >>> 1);
  }
}
