package org.cachesim.internal.model.usage.topic;

import org.cachesim.internal.model.usage.visit.Forecast;
import org.cachesim.internal.model.usage.visit.Pages;
import org.cachesim.internal.model.usage.visit.VisitClock;
import org.cachesim.internal.model.usage.visit.VisitRule;
import org.cachesim.internal.trace.Trace;

/**
 * Forecasts each user's likeliest topic. A user who is part of the fit has the one fitted there.
 * Any other is folded in: EM on the pages of the visit so far, with P(page | topic) held fixed.
 */
final class TopicForecast implements Forecast {
  /** Folding in looks at no more pages than this, so that a crawler's visit takes linear time. */
  private static final int RECENT_PAGES = 16;

  private static final int FOLDING_STEPS = 8;

  private final Trace trace;
  private final Topics fit;
  private final VisitClock clock;
  private final int[] topics;
  private final int[] recentCounts;

  /** The objects of each user's latest pages of this visit, the newest first. */
  private final int[] recentPages;

  private final TopicTable recent;
  private final TopicTable mixture;
  private final TopicTable factors;

  TopicForecast(Trace trace, Topics fit, VisitRule visits) {
    this.trace = trace;
    this.fit = fit;
    clock = new VisitClock(trace, visits);
    topics = new int[trace.users()];
    recentCounts = new int[trace.users()];
    recentPages = new int[Math.multiplyExact(RECENT_PAGES, trace.users())];
    recent = new TopicTable(RECENT_PAGES, fit.count());
    mixture = new TopicTable(1, fit.count());
    factors = new TopicTable(1, fit.count());
  }

  @Override
  public int after(long request) {
    int user = trace.user(request);
    if (clock.advance(request)) {
      topics[user] = NOTHING;
      recentCounts[user] = 0;
    }
    if (fit.likeliest(user) != NOTHING) {
      return fit.likeliest(user);
    }
    int object = trace.object(request);
    if (fit.page(object) != Pages.NONE) {
      int first = RECENT_PAGES * user;
      recentCounts[user] = Math.min(RECENT_PAGES, recentCounts[user] + 1);
      System.arraycopy(recentPages, first, recentPages, first + 1, recentCounts[user] - 1);
      recentPages[first] = object;
      topics[user] = foldIn(first, recentCounts[user]);
    }
    return topics[user];
  }

  private int foldIn(int first, int count) {
    int pages = 0;
    for (int age = 0; age < count; age++) {
      int page = fit.page(recentPages[first + age]);
      if (page != Pages.NONE) { // A refresh may have dropped it since.
        recent.clearRow(pages);
        fit.addPage(page, recent, pages++);
      }
    }
    mixture.clear();
    mixture.addRow(0, 1, fit.shares(), 0);
    for (int step = 0; step < FOLDING_STEPS; step++) {
      factors.clear();
      for (int age = 0; age < pages; age++) {
        factors.addRow(0, 1 / mixture.dot(0, recent, age), recent, age);
      }
      mixture.multiply(factors);
      mixture.normaliseRows();
    }
    return mixture.likeliest(0);
  }
}
