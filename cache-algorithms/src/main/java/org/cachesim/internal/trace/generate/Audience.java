package org.cachesim.internal.trace.generate;

import org.apache.commons.math3.random.RandomGenerator;

/** Which page a generated user turns to next. */
final class Audience {
  static final int NO_PAGE = -1;

  private static final double LINK_SHARE = 0.6;
  private static final double BACK_SHARE = 0.1;
  private static final double TREND_SHARE = 0.25;
  private static final double MAIN_INTEREST_SHARE = 0.75;
  private static final int TREND_VIEWS = 200;

  private final Web web;
  private final RandomGenerator random;
  private final byte[] mainInterest;
  private final byte[] sideInterest;
  private final int[] latestViews = new int[TREND_VIEWS];
  private long views;

  Audience(int users, Web web, RandomGenerator random) {
    this.web = web;
    this.random = random;
    mainInterest = new byte[users];
    sideInterest = new byte[users];
    for (int user = 0; user < users; user++) {
      mainInterest[user] = (byte) web.popularHost();
      sideInterest[user] = (byte) web.popularHost();
    }
  }

  /** The page after these two of a visit, which are {@link #NO_PAGE} at its start. */
  int next(int user, int previous, int current) {
    double choice = random.nextDouble();
    int page;
    if (current != NO_PAGE && choice < LINK_SHARE) {
      page = web.followLink(current);
    } else if (previous != NO_PAGE && choice < LINK_SHARE + BACK_SHARE) {
      page = previous;
    } else {
      page = jump(user);
    }
    latestViews[(int) (views++ % TREND_VIEWS)] = page;
    return page;
  }

  /** A page that somebody has just seen, which gives temporal locality, or one of interest. */
  private int jump(int user) {
    if (views > 0 && random.nextDouble() < TREND_SHARE) {
      return latestViews[random.nextInt((int) Math.min(views, TREND_VIEWS))];
    }
    return web.popularPage(
        (random.nextDouble() < MAIN_INTEREST_SHARE ? mainInterest : sideInterest)[user]);
  }
}
