package org.cachesim.internal.policy.batch;

import java.util.Arrays;

/**
 * A priority queue of entries by key and then tag, neither of them negative, in which no entry
 * comes before the one last taken. After the radix heap of Ahuja, Mehlhorn, Orlin and Tarjan,
 * "Faster Algorithms for the Shortest Path Problem".
 *
 * <p>Key and tag are read as one number, in digits of six bits. An entry's level is the highest
 * digit in which it differs from the one last taken, and its own digit there is its bucket. So
 * buckets are in order, and adding compares nothing. Taking finds the least entry of the first
 * bucket, and files the others anew, each on a lower level than before.
 */
final class RadixQueue {
  private static final int DIGIT_BITS = 6;
  private static final int DIGITS = 1 << DIGIT_BITS;
  private static final int LEVELS_A_WORD = 11;
  private static final int BUCKETS = 2 * LEVELS_A_WORD * DIGITS;

  private static final int KEY = 0;
  private static final int TAG = 1;
  private static final int SIZE = 2;
  private static final int FIELDS = 3;

  /** Buckets share a pool of chunks of so many entries, or each would keep the room of its peak. */
  private static final int CHUNK = 16;

  private static final int NONE = -1;

  /** A bucket starts in the chunk with its own number, which is always its own. */
  private long[] entries = new long[FIELDS * CHUNK * BUCKETS];

  /** For each chunk, the one before it in its bucket, or the next free one. */
  private int[] links = new int[BUCKETS];

  private int chunks = BUCKETS;
  private int firstFree = NONE;

  /** For each bucket, where its next entry goes. */
  private final int[] ends = new int[BUCKETS];

  /** A bit for each bucket that has entries, by level, and one for each level that has any. */
  private final long[] usedBuckets = new long[2 * LEVELS_A_WORD];

  private int usedLevels;
  private long key;
  private long tag;
  private long size;

  RadixQueue() {
    Arrays.setAll(ends, bucket -> CHUNK * bucket);
  }

  /** That of the entry last taken, or 0. */
  long key() {
    return key;
  }

  long tag() {
    return tag;
  }

  long size() {
    return size;
  }

  /** Adds an entry that comes after the one last taken, with a size to carry. */
  void add(long itsKey, long itsTag, long itsSize) {
    int level;
    long digits;
    if (itsKey != key) {
      level = highestDigit(itsKey ^ key);
      digits = itsKey >>> (DIGIT_BITS * level);
      level += LEVELS_A_WORD;
    } else {
      level = highestDigit(itsTag ^ tag);
      digits = itsTag >>> (DIGIT_BITS * level);
    }
    int bucket = DIGITS * level + ((int) digits & (DIGITS - 1));
    usedBuckets[level] |= 1L << bucket;
    usedLevels |= 1 << level;
    int at = ends[bucket];
    entries[FIELDS * at + KEY] = itsKey;
    entries[FIELDS * at + TAG] = itsTag;
    entries[FIELDS * at + SIZE] = itsSize;
    ends[bucket] = ((at + 1) & (CHUNK - 1)) != 0 ? at + 1 : CHUNK * chunkAfter(at / CHUNK);
  }

  /** Takes out the first entry. There must be one. */
  void take() {
    int level = Integer.numberOfTrailingZeros(usedLevels);
    long used = usedBuckets[level];
    int bucket = DIGITS * level + Long.numberOfTrailingZeros(used);
    used &= used - 1;
    usedBuckets[level] = used;
    // Only 0 has 64 trailing zeros: this clears the bit of an empty level with no branch.
    usedLevels ^= (Long.numberOfTrailingZeros(used) / Long.SIZE) << level;
    int end = ends[bucket];
    ends[bucket] = CHUNK * bucket;
    if (end == CHUNK * bucket + 1) {
      read(end - 1);
    } else {
      split(bucket, end);
    }
  }

  private void split(int bucket, int end) {
    int least = least(bucket, end);
    read(least);
    // The last entry takes the place of the least, or the loop below would have to look out for it.
    int to = end;
    int chunk = end / CHUNK;
    if (to == CHUNK * chunk) {
      chunk = release(chunk);
      to = CHUNK * (chunk + 1);
    }
    to--;
    entries[FIELDS * least + KEY] = entries[FIELDS * to + KEY];
    entries[FIELDS * least + TAG] = entries[FIELDS * to + TAG];
    entries[FIELDS * least + SIZE] = entries[FIELDS * to + SIZE];
    while (true) {
      for (int at = CHUNK * chunk; at < to; at++) {
        add(entries[FIELDS * at + KEY], entries[FIELDS * at + TAG], entries[FIELDS * at + SIZE]);
      }
      if (chunk == bucket) {
        return;
      }
      chunk = release(chunk);
      to = CHUNK * (chunk + 1);
    }
  }

  private int least(int bucket, int end) {
    int least = 0;
    long leastKey = Long.MAX_VALUE;
    long leastTag = Long.MAX_VALUE;
    int to = end;
    for (int chunk = end / CHUNK; ; ) {
      for (int at = CHUNK * chunk; at < to; at++) {
        long keyAbove = entries[FIELDS * at + KEY] - leastKey;
        long tagAbove = entries[FIELDS * at + TAG] - leastTag;
        // All bits set if it comes first. A branch on that could not be predicted.
        long first = (keyAbove + (tagAbove >> 63)) >> 63;
        leastKey += keyAbove & first;
        leastTag += tagAbove & first;
        least += (at - least) & (int) first;
      }
      if (chunk == bucket) {
        return least;
      }
      chunk = links[chunk];
      to = CHUNK * (chunk + 1);
    }
  }

  private void read(int at) {
    key = entries[FIELDS * at + KEY];
    tag = entries[FIELDS * at + TAG];
    size = entries[FIELDS * at + SIZE];
  }

  private int chunkAfter(int full) {
    int chunk = firstFree;
    if (chunk != NONE) {
      firstFree = links[chunk];
    } else {
      chunk = chunks++;
      if (chunk == links.length) {
        links = Arrays.copyOf(links, chunk + chunk / 2);
        entries = Arrays.copyOf(entries, Math.multiplyExact(FIELDS * CHUNK, links.length));
      }
    }
    links[chunk] = full;
    return chunk;
  }

  /** Frees a chunk, and gives the one before it. */
  private int release(int chunk) {
    int before = links[chunk];
    links[chunk] = firstFree;
    firstFree = chunk;
    return before;
  }

  /** The place of the highest bit, divided by six without a division. */
  private static int highestDigit(long bits) {
    return ((63 - Long.numberOfLeadingZeros(bits)) * 43) >> 8;
  }
}
