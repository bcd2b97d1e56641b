package org.cachesim.internal.model.usage.refresh;

import java.util.BitSet;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.usage.visit.Pages;
import org.cachesim.internal.model.usage.visit.VisitClock;
import org.cachesim.internal.model.usage.visit.VisitRule;
import org.cachesim.internal.support.file.Scratch;
import org.cachesim.internal.support.file.Spool;
import org.cachesim.internal.trace.Trace;

/**
 * The requests that a miner has learnt from and not forgotten, as visits. An object is a page from
 * its first request as one, for good. Here pages go by their objects' ids.
 */
public final class Past {
  /** In {@link #links}, a view after which its visit has had none. */
  private static final long LAST_VIEW = -1;

  private final Trace trace;
  private final Scratch scratch;
  private final boolean forgets;
  private final VisitRule visits;
  private final VisitClock clock;
  private final BitSet pages = new BitSet();

  /** For each view, the next of its visit; 0 for other requests. Kept only to forget by. */
  private final Spool links;

  // For each user.
  private final long[] visitStart;
  private final long[] lastView;
  private final long[] rememberedViews;

  private long first;
  private long views;
  private boolean beginsVisit;
  private long previousView;

  Past(Models models, VisitRule visits, boolean forgets) {
    trace = models.trace();
    scratch = models.workspace().scratch();
    this.forgets = forgets;
    this.visits = visits;
    clock = new VisitClock(trace, visits);
    links = new Spool(scratch);
    visitStart = new long[trace.users()];
    lastView = new long[trace.users()];
    rememberedViews = new long[trace.users()];
  }

  /** Takes the next request. */
  void add(long request) {
    int user = trace.user(request);
    beginsVisit = clock.advance(request);
    if (beginsVisit) {
      visitStart[user] = request;
      rememberedViews[user] = 0;
    }
    if (Pages.hasPageType(trace, request)) {
      pages.set(trace.object(request));
    } else if (!isPage(trace.object(request))) {
      return;
    }
    views++;
    previousView = lastView[user];
    lastView[user] = request;
    rememberedViews[user]++;
    if (forgets) {
      links.put(request, LAST_VIEW);
      if (rememberedViews[user] > 1) {
        links.put(previousView, request);
      }
    }
  }

  void dropOldest() {
    int user = trace.user(first);
    if (wasView(first) && first >= visitStart[user]) {
      rememberedViews[user]--;
    }
    first++;
  }

  /** All the views so far, forgotten or not. */
  long views() {
    return views;
  }

  public VisitRule visits() {
    return visits;
  }

  /** The oldest request that is remembered. */
  public long first() {
    return first;
  }

  public boolean isPage(int object) {
    return pages.get(object);
  }

  /** Whether the newest request is the first of its visit. */
  public boolean beginsVisit() {
    return beginsVisit;
  }

  /** How many views of a user's latest visit are remembered. */
  public long rememberedViews(int user) {
    return rememberedViews[user];
  }

  /** The view before the newest request, which must be a view and not its visit's only one. */
  public long previousView() {
    return previousView;
  }

  /** Whether a request that is being forgotten was a view. */
  public boolean wasView(long request) {
    return links.get(request) != 0;
  }

  /** The view that has followed a remembered one in its visit, or a negative number. */
  public long nextView(long view) {
    return links.get(view);
  }

  public Ledger newLedger() {
    return new Ledger(scratch, forgets);
  }
}
