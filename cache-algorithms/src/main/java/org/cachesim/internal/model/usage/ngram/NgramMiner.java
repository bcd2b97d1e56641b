package org.cachesim.internal.model.usage.ngram;

import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.usage.refresh.Miner;
import org.cachesim.internal.model.usage.refresh.Past;
import org.cachesim.internal.model.usage.sparse.GrowingInts;
import org.cachesim.internal.model.usage.sparse.PairCounts;
import org.cachesim.internal.model.usage.sparse.RankingsEditor;
import org.cachesim.internal.model.usage.sparse.SortedCounts;
import org.cachesim.internal.model.usage.visit.Forecast;
import org.cachesim.internal.trace.Trace;

/**
 * Keeps the rules of {@link NgramMining} up to date. Any run may yet come a second time, so all are
 * counted.
 */
final class NgramMiner implements Miner {
  record Settings(int order) implements Miner.Kind {
    @Override
    public String name() {
      return "ngram:order=" + order;
    }

    @Override
    public Miner start(Past past, RankingsEditor rows, Models models) {
      return new NgramMiner(order, past, rows, models.trace());
    }
  }

  private final int order;
  private final Trace trace;
  private final Past past;
  private final RankingsEditor rows;

  /** Each is a pair of a shorter run and a last page. */
  private final PairCounts runs = new PairCounts();

  // Few runs ever have a rule, so rows are numbered apart. The first table has one more than that.
  private final GrowingInts rowOfRun = new GrowingInts();
  private final GrowingInts runOfRow = new GrowingInts();
  private int rowCount;
  private final SortedCounts successors = new SortedCounts();

  /** For each user, the runs that end with the last view, the shortest first. */
  private final int[] endings;

  private final int[] endingCounts;

  // For each user, the longest rule that matches, and the edition of the rules that it is from.
  private final int[] contexts;
  private final long[] editions;
  private long edition;

  private NgramMiner(int order, Past past, RankingsEditor rows, Trace trace) {
    this.order = order;
    this.past = past;
    this.rows = rows;
    this.trace = trace;
    endings = new int[Math.multiplyExact(order, trace.users())];
    endingCounts = new int[trace.users()];
    contexts = new int[trace.users()];
    editions = new long[trace.users()];
  }

  @Override
  public int learn(long request) {
    int user = trace.user(request);
    if (past.beginsVisit()) {
      endingCounts[user] = 0;
      contexts[user] = Forecast.NOTHING;
    }
    boolean isView = past.isPage(trace.object(request));
    if (isView) {
      extend(user, trace.object(request));
    }
    if (isView || editions[user] != edition) {
      contexts[user] = longestRule(user);
      editions[user] = edition;
    }
    return contexts[user];
  }

  private void extend(int user, int page) {
    for (int length = endingCounts[user]; length >= 0; length--) {
      int context = length == 0 ? NgramRules.EMPTY : endings[order * user + length - 1];
      // A run that begins with a forgotten view is not counted, but may match a rule.
      int run = count(context, page, length < past.rememberedViews(user) ? 1 : 0);
      if (length < order) {
        endings[order * user + length] = run;
      }
    }
    endingCounts[user] = Math.min(order, endingCounts[user] + 1);
  }

  private int longestRule(int user) {
    for (int length = endingCounts[user]; length > 0; length--) {
      int row = rowOfRun.get(endings[order * user + length - 1]) - 1;
      if (row >= 0 && !rows.rankings().isEmpty(row)) {
        return row;
      }
    }
    return Forecast.NOTHING;
  }

  @Override
  public void forget(long request) {
    int run = NgramRules.EMPTY;
    long view = past.wasView(request) ? request : -1;
    for (int length = 0; length <= order && view >= 0; length++) {
      run = count(run, trace.object(view), -1);
      view = past.nextView(view);
    }
  }

  private int count(int context, int page, int times) {
    int run = runs.add(context, page, times);
    long after = ofRule(runs.count(run));
    long before = ofRule(runs.count(run) - times);
    if (before != after && context != NgramRules.EMPTY) {
      successors.change(row(context), page, before, after);
    }
    if (rowOfRun.get(run) > 0) {
      successors.touch(row(run));
    }
    return run;
  }

  private static long ofRule(long count) {
    return count < NgramMining.LEAST_COUNT ? 0 : count;
  }

  private int row(int run) {
    if (rowOfRun.get(run) == 0) {
      runOfRow.set(rowCount, run);
      rowOfRun.set(run, ++rowCount);
    }
    return rowOfRun.get(run) - 1;
  }

  @Override
  public void publish() {
    edition++;
    successors.forEachTouched(
        row -> {
          double seen = (double) runs.count(runOfRow.get(row));
          for (int rank = 0;
              rank < Math.min(NgramMining.MOST_SUCCESSORS, successors.size(row));
              rank++) {
            rows.add(successors.item(row, rank), successors.count(row, rank) / seen);
          }
          rows.replace(row);
        });
  }
}
