package org.cachesim.internal.model.usage.topic;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.Random;
import org.cachesim.internal.model.usage.sparse.GrowingInts;
import org.cachesim.internal.model.usage.sparse.IntSet;
import org.cachesim.internal.model.usage.sparse.PairCounts;
import org.cachesim.internal.model.usage.visit.Forecast;
import org.jspecify.annotations.Nullable;

/**
 * {@link Plsa} that goes on from its last fit, by the incremental EM of Neal and Hinton, "A View of
 * the EM Algorithm that Justifies Incremental, Sparse, and Other Variants".
 *
 * <p>A cell, which is one user's views of one page, remembers how it was last shared out over the
 * topics. So it can be shared out anew alone, and the sums mended. A refit does that for the cells
 * that changed. Each of those also pays for a fixed stretch of a sweep that goes round all users,
 * so the work grows with the views, and not with the refits.
 */
final class OnlinePlsa implements Topics {
  private static final int FIRST_STEPS = 3;
  private static final int SWEPT_CELLS_A_CHANGE = 25;

  /** A user with more cells than this for each change has only the changed ones shared out. */
  private static final int MOST_CELLS_A_CHANGE = 8;

  // EM never leaves a 0, and what later views show must be able to take hold.
  private static final double LEAST_VIEWS = 1e-4;
  private static final double LEAST_SHARE = 1e-4;

  private final int topics;
  private final Random random;
  private final PageTopics pages;
  private final @Nullable OnlineSimilarity similarity;
  private final @Nullable Viewer[] viewers;
  private final Queue<Viewer> sweep = new ArrayDeque<>();

  /** The views of each pair of a user and a page, those since the last refit included. */
  private final PairCounts views = new PairCounts();

  /** For each such pair, one more than its cell, or 0. */
  private final GrowingInts cellOfPair = new GrowingInts();

  private final IntSet changedPairs = new IntSet();
  private final IntSet changedUsers = new IntSet();
  private final TopicTable shares;
  private final double[] weights;
  private final double[] posterior;
  private long credit;

  @SuppressWarnings("unused") // Storing it keeps the JIT from dropping the loads.
  private long preloaded;

  OnlinePlsa(TopicMining mining, int users, long seed) {
    topics = mining.topics();
    random = new Random(seed);
    pages = new PageTopics(topics);
    similarity = mining.bySimilarity() ? new OnlineSimilarity(topics) : null;
    viewers = new Viewer[users];
    shares = new TopicTable(1, topics);
    weights = new double[topics];
    posterior = new double[topics];
  }

  PageTopics pages() {
    return pages;
  }

  /** Notes views, or takes them back. The fit stays as it is until the next refit. */
  void count(int user, int object, int times) {
    changedPairs.add(views.add(user, pages.add(object), times));
  }

  /** Brings the fit up to date, and says whether there was anything to do. */
  boolean refit() {
    if (changedPairs.size() == 0) {
      return false;
    }
    for (int i = 0; i < changedPairs.size(); i++) {
      takeIn(changedPairs.get(i));
    }
    for (int step = 0; step < FIRST_STEPS; step++) {
      stepChanged();
    }
    for (int i = 0; i < changedUsers.size(); i++) {
      Viewer viewer = viewer(changedUsers.get(i));
      viewer.changes = isLarge(viewer) ? viewer.changes : 0;
    }
    credit += (long) SWEPT_CELLS_A_CHANGE * changedPairs.size();
    changedPairs.clear();
    changedUsers.clear();
    goOnSweeping();
    shares.clear();
    for (int topic = 0; topic < topics; topic++) {
      shares.add(0, topic, Math.max(0, pages.totals[topic]));
    }
    shares.normaliseRows();
    return true;
  }

  private Viewer viewer(int user) {
    Viewer viewer = viewers[user];
    if (viewer == null) {
      viewer = new Viewer(topics, similarity != null);
      viewers[user] = viewer;
    }
    return viewer;
  }

  /** Gives a pair's cell its views, and adds or removes the cell if need be. */
  private void takeIn(int pair) {
    int user = views.first(pair);
    int page = views.second(pair);
    Viewer viewer = viewer(user);
    if (cellOfPair.get(pair) == 0) {
      if (viewer.cells == 0) {
        enter(viewer);
      }
      cellOfPair.set(pair, 1 + viewer.add(page));
      pages.addViewer(page);
    }
    int cell = cellOfPair.get(pair) - 1;
    int count = Math.toIntExact(views.count(pair));
    if (similarity != null) {
      similarity.addViews(viewer, page, count - viewer.views[cell]);
    }
    viewer.views[cell] = count;
    viewer.changes++;
    changedUsers.add(user);
    if (count == 0) {
      setShares(viewer, cell, 0);
      cellOfPair.set(views.find(user, viewer.pages[viewer.cells - 1]), 1 + cell);
      cellOfPair.set(pair, 0);
      viewer.remove(cell);
      pages.removeViewer(page);
    }
  }

  /** A random start lets the topics part. */
  private void enter(Viewer viewer) {
    for (int topic = 0; topic < topics; topic++) {
      viewer.mixture[topic] = 1 - random.nextDouble();
    }
    viewer.normaliseMixture();
    if (!viewer.isQueued) {
      viewer.isQueued = true;
      sweep.add(viewer);
    }
  }

  private void stepChanged() {
    for (int i = 0; i < changedPairs.size(); i++) {
      int pair = changedPairs.get(i);
      Viewer viewer = viewer(views.first(pair));
      if (isLarge(viewer) && cellOfPair.get(pair) > 0) {
        weigh(viewer);
        shareOut(viewer, cellOfPair.get(pair) - 1);
      }
    }
    for (int i = 0; i < changedUsers.size(); i++) {
      Viewer viewer = viewer(changedUsers.get(i));
      if (!isLarge(viewer) && viewer.cells > 0) {
        step(viewer);
      }
    }
  }

  private static boolean isLarge(Viewer viewer) {
    return viewer.cells > MOST_CELLS_A_CHANGE * viewer.changes;
  }

  private void goOnSweeping() {
    while (credit > 0 && !sweep.isEmpty()) {
      Viewer viewer = sweep.remove();
      viewer.isQueued = viewer.cells > 0;
      if (viewer.isQueued) {
        step(viewer);
        credit -= viewer.cells;
        sweep.add(viewer);
      }
    }
    credit = Math.min(0, credit);
  }

  /** The E-step and the M-step, for all of one user's cells. */
  private void step(Viewer viewer) {
    for (int cell = 0; cell < viewer.cells; cell++) {
      preloaded +=
          TopicTable.preload(pages.views, viewer.pages[cell], topics)
              + (long) viewer.shares[cell * topics]
              + (similarity == null ? 0 : similarity.preload(viewer.pages[cell]));
    }
    weigh(viewer);
    for (int cell = 0; cell < viewer.cells; cell++) {
      shareOut(viewer, cell);
    }
    for (int topic = 0; topic < topics; topic++) {
      viewer.mixture[topic] = Math.max(0, viewer.totals[topic]);
    }
    viewer.normaliseMixture();
    if (similarity != null) {
      similarity.average(viewer);
    }
  }

  /** Works out the factors of the posterior that are the same for all of a user's pages. */
  private void weigh(Viewer viewer) {
    for (int topic = 0; topic < topics; topic++) {
      weights[topic] = (viewer.mixture[topic] + LEAST_SHARE) / (pages.totals[topic] + 1);
    }
  }

  private void shareOut(Viewer viewer, int cell) {
    double[] ofPages = pages.views;
    int page = viewer.pages[cell] * topics;
    double sum = 0;
    for (int topic = 0; topic < topics; topic++) {
      posterior[topic] = weights[topic] * (ofPages[page + topic] + LEAST_VIEWS);

      sum += posterior[topic];
    }
    setShares(viewer, cell, viewer.views[cell] / sum);
  }

  /** Makes a cell's shares this multiple of the posterior, and mends the sums. */
  private void setShares(Viewer viewer, int cell, double scale) {
    double[] ofPages = pages.views;
    int page = viewer.pages[cell] * topics;
    int first = cell * topics;
    for (int topic = 0; topic < topics; topic++) {
      float share = (float) (scale * posterior[topic]);
      double change = (double) share - viewer.shares[first + topic];
      viewer.shares[first + topic] = share;
      viewer.totals[topic] += change;
      ofPages[page + topic] += change;
      pages.totals[topic] += change;
    }
    pages.noteChange(viewer.pages[cell]);
  }

  /** P(topic | user), for a user who is part of the fit. */
  double chance(int user, int topic) {
    return viewer(user).mixture[topic];
  }

  @Override
  public int count() {
    return topics;
  }

  @Override
  public int likeliest(int user) {
    Viewer viewer = viewers[user];
    if (viewer == null || viewer.cells == 0) {
      return Forecast.NOTHING;
    }
    int best = 0;
    for (int topic = 1; topic < topics; topic++) {
      best = chance(user, topic) > chance(user, best) ? topic : best;
    }
    return best;
  }

  @Override
  public int page(int object) {
    return pages.of(object);
  }

  @Override
  public void addPage(int page, TopicTable table, int row) {
    for (int topic = 0; topic < topics; topic++) {
      table.add(row, topic, pages.chance(page, topic));
    }
  }

  @Override
  public TopicTable shares() {
    return shares;
  }
}
