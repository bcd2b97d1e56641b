package org.cachesim.internal.policy.structure;

import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * Estimates how often objects were requested of late: a count-min sketch of four-bit counters that
 * are halved now and then. After Einziger, Friedman and Manes, "TinyLFU: A Highly Efficient Cache
 * Admission Policy", without the doorkeeper.
 *
 * <p>A cache of so many bytes does not know how many objects it will hold, so the sketch grows with
 * the most that it has held so far. Growing keeps the residents' estimates and forgets the rest, as
 * a real cache could: it knows no other keys. Copying the table would copy its collisions too.
 */
public final class FrequencySketch {
  private static final int ROWS = 4;
  private static final int HIGHEST_COUNT = 15;
  private static final int FEWEST_RESIDENTS = 64;
  private static final int REQUESTS_PER_RESIDENT = 10;

  private final long salt;

  /** Sixteen counters to a word. An object has one in each of four words that lie side by side. */
  private long[] words = new long[FEWEST_RESIDENTS];

  private final BitSet resident = new BitSet();
  private int residents;
  private int mostResidents = FEWEST_RESIDENTS;
  private long requests;

  public FrequencySketch(long seed) {
    salt = new SplittableRandom(seed).nextLong();
  }

  /** Notes that an object has entered the cache. */
  public void entered(int object) {
    resident.set(object);
    mostResidents = Math.max(mostResidents, ++residents);
    if (mostResidents > words.length) {
      grow();
    }
  }

  private void grow() {
    long[] old = words;
    words = new long[2 * old.length];
    for (int id = resident.nextSetBit(0); id >= 0; id = resident.nextSetBit(id + 1)) {
      long hash = hash(id);
      int estimate = least(old, hash);
      for (int row = 0; row < ROWS; row++) {
        long rise = Math.max(0, estimate - counter(words, hash, row));
        words[word(words, hash, row)] += rise << shift(hash, row);
      }
    }
  }

  /** Notes that an object has left the cache. */
  public void left(int object) {
    resident.clear(object);
    residents--;
  }

  /** Counts a request, raising only those of the object's counters that hold its estimate. */
  public void count(int object) {
    long hash = hash(object);
    int least = least(words, hash);
    for (int row = 0; row < ROWS && least < HIGHEST_COUNT; row++) {
      words[word(words, hash, row)] +=
          (counter(words, hash, row) == least ? 1L : 0L) << shift(hash, row);
    }
    if (++requests >= (long) REQUESTS_PER_RESIDENT * mostResidents) {
      requests /= 2;
      for (int i = 0; i < words.length; i++) {
        words[i] = (words[i] >>> 1) & 0x7777_7777_7777_7777L;
      }
    }
  }

  /** From 0 to 15. */
  public int estimate(int object) {
    return least(words, hash(object));
  }

  private static int least(long[] table, long hash) {
    int least = HIGHEST_COUNT;
    for (int row = 0; row < ROWS; row++) {
      least = Math.min(least, counter(table, hash, row));
    }
    return least;
  }

  private static int counter(long[] table, long hash, int row) {
    return (int) (table[word(table, hash, row)] >>> shift(hash, row)) & HIGHEST_COUNT;
  }

  private static int word(long[] table, long hash, int row) {
    return ((int) hash & (table.length - ROWS)) + row;
  }

  private static int shift(long hash, int row) {
    return 4 * ((int) (hash >>> (Integer.SIZE + 4 * row)) & 15);
  }

  private long hash(int object) {
    long hash = (object + salt) * 0x9E37_79B9_7F4A_7C15L;
    hash = (hash ^ (hash >>> 32)) * 0xD6E8_FEB8_6659_FD93L;
    return hash ^ (hash >>> 32);
  }
}
