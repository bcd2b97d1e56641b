package org.cachesim.internal.model.usage.visit;

import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.Recipe;
import org.cachesim.internal.model.usage.sparse.PairCounts;

/**
 * The page-to-page steps within some visits, reloads of one page aside: a navigation graph. Steps
 * are numbered from 0.
 */
public final class Steps {
  /** Stands for a step that was never taken. */
  public static final int NONE = PairCounts.ABSENT;

  private final PairCounts steps = new PairCounts();
  private final PairCounts arrivals = new PairCounts();

  /** The graph of a range of users, the last excluded. */
  public Steps(Usage usage, int fromUser, int toUser) {
    int previous = Pages.NONE;
    for (long view = usage.firstView(fromUser); view < usage.firstView(toUser); view++) {
      int page = usage.page(view);
      if (usage.beginsVisit(view)) {
        arrivals.add(page, 0, 1);
      } else if (page != previous) {
        arrivals.add(page, 0, 1);
        steps.add(previous, page, 1);
      }
      previous = page;
    }
  }

  /** The graph of all users together. */
  public static Steps ofEverybody(Models models) {
    return models.get(new Everybody());
  }

  public int size() {
    return steps.size();
  }

  /** The step from one page to another, or {@link #NONE}. */
  public int find(int from, int to) {
    return steps.find(from, to);
  }

  public int from(int step) {
    return steps.first(step);
  }

  public int to(int step) {
    return steps.second(step);
  }

  /** How often a step was taken. */
  public long support(int step) {
    return steps.count(step);
  }

  /** Its support over the arrivals at its source, the start of a visit included. */
  public double confidence(int step) {
    return (double) support(step) / arrivals.count(arrivals.find(from(step), 0));
  }

  private record Everybody() implements Recipe<Steps> {
    @Override
    public Steps build(Models models) {
      Usage usage = Usage.of(models);
      return new Steps(usage, 0, usage.users());
    }
  }
}
