package org.cachesim.internal.model.usage.markov;

import org.cachesim.internal.model.usage.visit.Usage;

/**
 * The visits of the training part as sets of pages. A set of n pages holds n * (n - 1) / 2 pairs,
 * so a long visit, such as a crawler's, is cut into pieces. Each piece begins with the last page of
 * the one before, so that every step lies within one.
 */
final class VisitSets {
  static final int MOST_PAGES = 50;

  /** Takes each set. */
  interface Sink {
    /** The set is the first {@code size} pages, in an array that is used again. */
    void accept(int[] pages, int size);
  }

  private VisitSets() {}

  static void forEach(Usage usage, Sink sink) {
    int[] pages = new int[MOST_PAGES];
    int size = 0;
    for (long view = 0; view < usage.views(); view++) {
      int page = usage.page(view);
      if (usage.beginsVisit(view) && size > 0) {
        sink.accept(pages, size);
        size = 0;
      }
      if (!holds(pages, size, page)) {
        if (size == MOST_PAGES) {
          sink.accept(pages, size);
          pages[0] = usage.page(view - 1);
          size = 1;
        }
        pages[size++] = page;
      }
    }
    if (size > 0) {
      sink.accept(pages, size);
    }
  }

  private static boolean holds(int[] pages, int size, int page) {
    for (int i = 0; i < size; i++) {
      if (pages[i] == page) {
        return true;
      }
    }
    return false;
  }
}
