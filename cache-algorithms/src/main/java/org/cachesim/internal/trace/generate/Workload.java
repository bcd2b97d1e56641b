package org.cachesim.internal.trace.generate;

import org.cachesim.internal.support.error.Mistakes;
import org.cachesim.internal.support.text.Human;

/**
 * The settings of a generated log.
 *
 * @param requests the lines to write
 * @param pages the pages that users walk between; their embedded objects come on top
 * @param users the clients that visits are drawn from
 * @param zipf the slope of the pages' popularity: the page of rank r weighs 1 / r^zipf
 * @param oneTimers the share of requests for an object that is never asked for again
 */
public record Workload(
    long requests, int pages, int users, double zipf, double oneTimers, long seed) {
  public static final Workload DEFAULTS = new Workload(100_000, 5_000, 1_000, 0.8, 0.1, 1);

  private static final long MOST_REQUESTS = 10_000_000_000L;
  private static final int MOST_PAGES = 1_000_000;
  private static final int MOST_USERS = 10_000_000;
  private static final int STEEPEST_ZIPF = 3;

  /** Refuses settings that are out of range, all in one message. */
  public Workload {
    Mistakes mistakes = new Mistakes();
    checkCount(mistakes, "requests", requests, MOST_REQUESTS);
    checkCount(mistakes, "pages", pages, MOST_PAGES);
    checkCount(mistakes, "users", users, MOST_USERS);
    if (!(zipf >= 0 && zipf <= STEEPEST_ZIPF)) {
      mistakes.add(
          "zipf is "
              + zipf
              + ", but must be from 0 (all pages alike) to "
              + STEEPEST_ZIPF
              + "; web traffic is near 0.8");
    }
    if (!(oneTimers >= 0 && oneTimers <= 1)) {
      mistakes.add("oneTimers is " + oneTimers + ", but must be a share from 0 to 1, such as 0.1");
    }
    mistakes.throwIfAny();
  }

  private static void checkCount(Mistakes mistakes, String name, long value, long most) {
    if (value < 1 || value > most) {
      mistakes.add(
          name + " is " + Human.count(value) + ", but must be from 1 to " + Human.count(most));
    }
  }
}
