package org.cachesim.internal.policy.structure;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Estimates how often objects were requested of late: a count-min sketch of four-bit counters that
 * are halved now and then. After Einziger, Friedman and Manes, "TinyLFU: A Highly Efficient Cache
 * Admission Policy", without the doorkeeper.
 *
 * <p>A cache of so many bytes does not know how many objects it will hold, so the sketch grows with
 * the most that it has held so far.
 */
public final class FrequencySketch {
  private static final int ROWS = 4;
  private static final int HIGHEST_COUNT = 15;
  private static final int FEWEST_RESIDENTS = 64;
  private static final int REQUESTS_PER_RESIDENT = 10;

  private final long salt;

  /** Sixteen counters to a word. An object has one in each of four words that lie side by side. */
  private long[] words = new long[FEWEST_RESIDENTS];

  private int residents;
  private int mostResidents = FEWEST_RESIDENTS;
  private long requests;

  public FrequencySketch(long seed) {
    salt = new SplittableRandom(seed).nextLong();
  }

  /** Notes that an object has entered the cache. */
  public void entered() {
    mostResidents = Math.max(mostResidents, ++residents);
    if (mostResidents > words.length) {
      // An address gains one bit, so two copies of the table give every estimate as before.
      int length = words.length;
      words = Arrays.copyOf(words, 2 * length);
      System.arraycopy(words, 0, words, length, length);
    }
  }

  /** Notes that an object has left the cache. */
  public void left() {
    residents--;
  }

  /** Counts a request, raising only those of the object's counters that hold its estimate. */
  public void count(int object) {
    long hash = hash(object);
    int least = least(hash);
    for (int row = 0; row < ROWS && least < HIGHEST_COUNT; row++) {
      words[word(hash, row)] += (counter(hash, row) == least ? 1L : 0L) << shift(hash, row);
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
    return least(hash(object));
  }

  private int least(long hash) {
    int least = HIGHEST_COUNT;
    for (int row = 0; row < ROWS; row++) {
      least = Math.min(least, counter(hash, row));
    }
    return least;
  }

  private int counter(long hash, int row) {
    return (int) (words[word(hash, row)] >>> shift(hash, row)) & HIGHEST_COUNT;
  }

  private int word(long hash, int row) {
    return ((int) hash & (words.length - ROWS)) + row;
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
