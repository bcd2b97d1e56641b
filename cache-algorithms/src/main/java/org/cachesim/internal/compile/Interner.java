package org.cachesim.internal.compile;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.cachesim.internal.input.BadInputException;
import org.cachesim.internal.log.scan.Joiner;

/**
 * Gives byte strings dense ids, in order of first appearance. It keeps and compares the whole
 * string: two are never taken for one because of their hashes.
 *
 * <p>A look-up touches two places, a slot and the string with its id. Both are likely to miss the
 * processor's caches, so a group of keys is touched first, which lets those misses overlap.
 */
final class Interner {
  static final int ABSENT = -1;

  private static final int PAGE_SHIFT = 18;
  private static final int OFFSET_MASK = (1 << PAGE_SHIFT) - 1;

  /** Leaves room for the array's header in 2 MB. The longest key fits. */
  private static final int PAGE_WORDS = (1 << PAGE_SHIFT) - 8;

  private static final int MOST_PAGES = 1 << (31 - PAGE_SHIFT);
  private static final int MOST_SLOTS = 1 << 30;
  private static final int GROUP = 64;
  private static final int SLOTS_IN_CACHE = 1 << 14;

  /** A hash in the high half and a position in the low; 0 if free. */
  private long[] slots = new long[256];

  /** Strings as {@link Keys} packs them, but with the id in the high half of the first word. */
  private long[][] pages = {new long[1024]};

  private int pageUsed = 1;
  private int[] positions = new int[256];
  private int size;

  @SuppressWarnings("UnusedVariable") // Keeps the compiler from dropping the early reads.
  private long touched;

  int size() {
    return size;
  }

  /** Puts each key's id into a buffer, from its start. */
  void internAll(Keys keys, ByteBuffer ids) {
    for (int from = 0; from < keys.count(); from += GROUP) {
      int to = Math.min(keys.count(), from + GROUP);
      if (slots.length > SLOTS_IN_CACHE) {
        touch(keys, from, to);
      }
      for (int key = from; key < to; key++) {
        ids.putInt(key * Integer.BYTES, intern(keys, key));
      }
    }
  }

  private void touch(Keys keys, int from, int to) {
    long[] table = slots;
    int mask = table.length - 1;
    long sum = 0;
    for (int key = from; key < to; key++) {
      sum += table[keys.hash(key) & mask];
    }
    for (int key = from; key < to; key++) {
      int position = (int) table[keys.hash(key) & mask];
      long[] page = pages[position >>> PAGE_SHIFT];
      int offset = position & OFFSET_MASK;
      int last = offset + wordsFor(keys, key);
      sum += page[offset] + page[Math.min(last, page.length - 1)];
    }
    touched = sum;
  }

  private static int wordsFor(Keys keys, int key) {
    return Keys.wordsFor((int) keys.words()[keys.start(key)]);
  }

  int intern(Keys keys, int key) {
    int id = find(keys, key);
    return id == ABSENT ? add(keys, key) : id;
  }

  /** A key's id, or {@link #ABSENT}. */
  int find(Keys keys, int key) {
    long[] table = slots;
    int mask = table.length - 1;
    int hash = keys.hash(key);
    for (int i = hash & mask; table[i] != 0; i = (i + 1) & mask) {
      if ((int) (table[i] >>> 32) == hash) {
        int position = (int) table[i];
        long[] page = pages[position >>> PAGE_SHIFT];
        if (matches(page, position & OFFSET_MASK, keys.words(), keys.start(key))) {
          return (int) (page[position & OFFSET_MASK] >>> 32);
        }
      }
    }
    return ABSENT;
  }

  private static boolean matches(long[] page, int offset, long[] words, int start) {
    int length = (int) words[start];
    if ((int) page[offset] != length) {
      return false;
    }
    long difference = 0;
    for (int i = Keys.wordsFor(length); i > 0; i--) {
      difference |= page[offset + i] ^ words[start + i];
    }
    return difference == 0;
  }

  private int add(Keys keys, int key) {
    int words = 1 + wordsFor(keys, key);
    if (pageUsed + words > pages[pages.length - 1].length
        || size == positions.length
        || 2 * size >= slots.length) {
      grow(words);
    }
    long[] page = pages[pages.length - 1];
    System.arraycopy(keys.words(), keys.start(key), page, pageUsed, words);
    page[pageUsed] |= (long) size << 32;
    int position = (pages.length - 1) << PAGE_SHIFT | pageUsed;
    pageUsed += words;
    positions[size] = position;
    place(slots, (long) keys.hash(key) << 32 | position);
    return size++;
  }

  private static void place(long[] table, long slot) {
    int mask = table.length - 1;
    int i = (int) (slot >>> 32) & mask;
    while (table[i] != 0) {
      i = (i + 1) & mask;
    }
    table[i] = slot;
  }

  private void grow(int words) {
    if (pages.length == MOST_PAGES || 2 * size >= MOST_SLOTS) {
      throw new BadInputException(
          "The logs pass the limit of 536 million distinct objects or users, or of 16 GB of their names. Use a shorter period.");
    }
    if (pageUsed + words > pages[pages.length - 1].length) {
      pages = Arrays.copyOf(pages, pages.length + 1);
      pages[pages.length - 1] = new long[PAGE_WORDS];
      pageUsed = 0;
    }
    if (size == positions.length) {
      positions = Arrays.copyOf(positions, 2 * size);
    }
    if (2 * size >= slots.length) {
      long[] larger = new long[2 * slots.length];
      for (long slot : slots) {
        if (slot != 0) {
          place(larger, slot);
        }
      }
      slots = larger;
    }
  }

  /** Adds the string that has an id to a text. */
  void appendTo(Joiner text, int id) {
    long[] page = pages[positions[id] >>> PAGE_SHIFT];
    int offset = positions[id] & OFFSET_MASK;
    for (int left = (int) page[offset]; left > 0; left -= Long.BYTES) {
      text.addWord(page[++offset], Math.min(left, Long.BYTES));
    }
  }
}
