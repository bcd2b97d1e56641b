package org.cachesim.internal.trace.intern;

import java.util.Arrays;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.trace.log.scan.Joiner;

/**
 * Holds strings, packed as {@link Keys} are, in pages that never move. Each has a position, which
 * is never 0. Its id and a note lie just before it, so that one cache miss fetches all three.
 */
final class Arena {
  private static final int PAGE_SHIFT = 18;
  private static final int OFFSET_MASK = (1 << PAGE_SHIFT) - 1;
  private static final int MOST_PAGES = 1 << (31 - PAGE_SHIFT);

  /** Leaves room for the array's header in 2 MB. The longest key fits. */
  private static final int PAGE_WORDS = (1 << PAGE_SHIFT) - 8;

  /** The first word of a string is its note; the second has its id above and its length below. */
  private static final int HEADER_WORDS = 2;

  private long[][] pages = {new long[1024]};
  private int pageUsed = 1;

  /** Adds a key, and gives its position. */
  int add(Keys keys, int key, int id) {
    int words = HEADER_WORDS + Keys.wordsFor(keys.length(key));
    if (pageUsed + words > pages[pages.length - 1].length) {
      addPage();
    }
    long[] page = pages[pages.length - 1];
    System.arraycopy(keys.words(), keys.start(key), page, pageUsed + 1, words - 1);
    page[pageUsed + 1] |= (long) id << 32;
    pageUsed += words;
    return (pages.length - 1) << PAGE_SHIFT | (pageUsed - words);
  }

  private void addPage() {
    if (pages.length == MOST_PAGES) {
      throw new BadInputException(
          "The distinct URLs or users pass the limit of 16 GB. Use a shorter period.");
    }
    pages = Arrays.copyOf(pages, pages.length + 1);
    pages[pages.length - 1] = new long[PAGE_WORDS];
    pageUsed = 0;
  }

  /** Reads both ends of a string of this length, to bring it into the processor's cache. */
  long touch(int position, int length) {
    long[] page = page(position);
    int offset = position & OFFSET_MASK;
    return page[offset] + page[Math.min(offset + 1 + Keys.wordsFor(length), page.length - 1)];
  }

  /** Whether the string at a position is this key. */
  boolean holds(int position, Keys keys, int key) {
    long[] page = page(position);
    int offset = (position & OFFSET_MASK) + 1;
    long[] words = keys.words();
    int start = keys.start(key);
    if ((int) page[offset] != words[start]) {
      return false;
    }
    // Counted in a long, which keeps the compiler from unrolling a loop of so few turns.
    for (long left = words[start]; left > 0; left -= Long.BYTES) {
      if (page[++offset] != words[++start]) {
        return false;
      }
    }
    return true;
  }

  int id(int position) {
    return (int) (page(position)[(position & OFFSET_MASK) + 1] >>> 32);
  }

  long note(int position) {
    return page(position)[position & OFFSET_MASK];
  }

  void setNote(int position, long note) {
    page(position)[position & OFFSET_MASK] = note;
  }

  void appendTo(Joiner text, int position) {
    long[] page = page(position);
    int offset = (position & OFFSET_MASK) + 1;
    for (int left = (int) page[offset]; left > 0; left -= Long.BYTES) {
      text.addWord(page[++offset], Math.min(left, Long.BYTES));
    }
  }

  private long[] page(int position) {
    return pages[position >>> PAGE_SHIFT];
  }
}
