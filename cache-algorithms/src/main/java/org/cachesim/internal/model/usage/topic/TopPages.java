package org.cachesim.internal.model.usage.topic;

import java.util.Arrays;
import org.cachesim.internal.model.usage.sparse.IntSet;
import org.cachesim.internal.model.usage.sparse.Rankings;
import org.cachesim.internal.model.usage.sparse.RankingsEditor;

/**
 * One topic's likeliest pages. It holds every page above a bar as a candidate, so it has to look at
 * all pages only when too few of those are left.
 */
final class TopPages {
  private static final int CANDIDATES_A_PLACE = 2;

  private final PageTopics pages;
  private final int topic;
  private final int top;
  private final IntSet candidates = new IntSet();
  private long[] ranked = new long[16];

  TopPages(PageTopics pages, int topic, int top) {
    this.pages = pages;
    this.topic = topic;
    this.top = top;
  }

  /** Hears of a page whose views have changed. */
  void consider(int page) {
    if (pages.isAboveBar(page, topic)) {
      candidates.add(page);
    }
  }

  void publish(RankingsEditor rows) {
    int count = rank();
    if (count < top && pages.bars[topic] > PageTopics.NEGLIGIBLE_VIEWS) {
      pages.bars[topic] = PageTopics.NEGLIGIBLE_VIEWS;
      pages.forEachFitted(this::consider);
      count = rank();
    }
    int kept = Math.min(count, CANDIDATES_A_PLACE * top);
    if (kept < count) {
      pages.bars[topic] = views((int) ranked[kept]);
    }
    candidates.clear();
    for (int rank = 0; rank < kept; rank++) {
      int page = (int) ranked[rank];
      candidates.add(page);
      if (rank < top) {
        rows.add(pages.object(page), pages.chance(page, topic));
      }
    }
    rows.replace(topic);
  }

  /** Sorts the candidates that have not fallen below the bar, and gives their number. */
  private int rank() {
    if (ranked.length < candidates.size()) {
      ranked = new long[2 * candidates.size()];
    }
    int count = 0;
    for (int i = 0; i < candidates.size(); i++) {
      int page = candidates.get(i);
      if (views(page) >= pages.bars[topic]) {
        ranked[count++] = Rankings.pack(page, views(page));
      }
    }
    Arrays.sort(ranked, 0, count);
    return count;
  }

  private float views(int page) {
    return (float) pages.views(page, topic);
  }
}
