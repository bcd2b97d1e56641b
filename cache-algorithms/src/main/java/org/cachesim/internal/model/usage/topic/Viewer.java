package org.cachesim.internal.model.usage.topic;

import java.util.Arrays;

/** One user in an online fit. A cell is a page that the user viewed; cells are numbered from 0. */
final class Viewer {
  private final int topics;
  int cells;
  int[] pages = new int[0];
  int[] views = new int[0];

  /** For each cell, its views as they were last shared out over the topics. */
  float[] shares = new float[0];

  /** The sums of those. */
  final double[] totals;

  /** P(topic | user). */
  final double[] mixture;

  /** Under similarity, what each view of a page has added to that page's pool. */
  final double[] pooled;

  boolean isQueued;

  /** The changes to cells since all were last shared out. */
  long changes;

  Viewer(int topics, boolean bySimilarity) {
    mixture = new double[topics];
    pooled = new double[bySimilarity ? topics : 0];
    this.topics = topics;
    totals = new double[topics];
  }

  /** Adds a cell with no views, and gives it. */
  int add(int page) {
    if (cells == pages.length) {
      int room = cells + cells / 2 + 2;
      shares = Arrays.copyOf(shares, TopicTable.cells(room, topics));
      pages = Arrays.copyOf(pages, room);
      views = Arrays.copyOf(views, room);
    }
    pages[cells] = page;
    views[cells] = 0;
    Arrays.fill(shares, cells * topics, (cells + 1) * topics, 0);
    return cells++;
  }

  /** Scales the mixture to a sum of 1, unless it is all 0. */
  void normaliseMixture() {
    double sum = 0;
    for (double share : mixture) {
      sum += share;
    }
    double scale = sum > 0 ? 1 / sum : 0;
    for (int topic = 0; topic < topics; topic++) {
      mixture[topic] *= scale;
    }
  }

  /** Puts the last cell in the place of another. */
  void remove(int cell) {
    cells--;
    pages[cell] = pages[cells];
    views[cell] = views[cells];
    System.arraycopy(shares, cells * topics, shares, cell * topics, topics);
  }
}
