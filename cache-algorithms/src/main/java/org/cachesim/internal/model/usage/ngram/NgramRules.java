package org.cachesim.internal.model.usage.ngram;

import org.cachesim.internal.model.usage.sparse.PairCounts;
import org.cachesim.internal.model.usage.sparse.Rankings;
import org.cachesim.internal.model.usage.visit.Forecast;
import org.cachesim.internal.model.usage.visit.Pages;
import org.cachesim.internal.model.usage.visit.VisitClock;
import org.cachesim.internal.model.usage.visit.VisitRule;
import org.cachesim.internal.trace.Trace;

/**
 * Predicts a visit's next page by the longest rule that matches its last pages.
 *
 * <p>The mined runs form a tree, in which each also points to itself less its first page. So a
 * visit's whole state is one run, and a step takes constant time on average, as in Aho and
 * Corasick's string matching.
 */
public final class NgramRules implements Forecast.Source {
  /** The run of no pages, which is also what a failed look-up gives. */
  static final int EMPTY = PairCounts.ABSENT;

  private final Trace trace;
  private final Pages pages;
  private final VisitRule visits;
  private final PairCounts runs;
  private final Rankings successors;
  private final int[] shortened;

  /** Each of the runs is a pair of a shorter, earlier run and a last page. */
  NgramRules(Trace trace, Pages pages, VisitRule visits, PairCounts runs, Rankings successors) {
    this.visits = visits;
    this.trace = trace;
    this.pages = pages;
    this.runs = runs;
    this.successors = successors;
    shortened = new int[runs.size()];
    for (int run = 0; run < runs.size(); run++) {
      int start = runs.first(run);
      shortened[run] = start == EMPTY ? EMPTY : runs.find(shortened[start], runs.second(run));
    }
  }

  /** For each row that a forecast gives, the next pages' objects and their confidences. */
  public Rankings successors() {
    return successors;
  }

  @Override
  public Forecast start() {
    VisitClock clock = new VisitClock(trace, visits);
    int[] runOfUser = new int[trace.users()];
    return request -> {
      int user = trace.user(request);
      if (clock.advance(request)) {
        runOfUser[user] = EMPTY;
      }
      if (pages.isView(request)) {
        runOfUser[user] = longestRule(extend(runOfUser[user], pages.of(trace.object(request))));
      }
      return runOfUser[user] == EMPTY ? Forecast.NOTHING : runOfUser[user];
    };
  }

  /** The longest run that ends in this page, and before it in the end of the given run. */
  private int extend(int run, int page) {
    int longer = runs.find(run, page);
    while (longer == EMPTY && run != EMPTY) {
      run = shortened[run];
      longer = runs.find(run, page);
    }
    return longer;
  }

  /** A run without successors cannot be extended either, so nothing is lost by leaving it. */
  private int longestRule(int run) {
    while (run != EMPTY && successors.isEmpty(run)) {
      run = shortened[run];
    }
    return run;
  }
}
