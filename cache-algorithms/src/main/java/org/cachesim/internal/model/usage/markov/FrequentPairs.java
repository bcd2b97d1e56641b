package org.cachesim.internal.model.usage.markov;

import java.util.function.LongConsumer;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.usage.refresh.Ledger;
import org.cachesim.internal.model.usage.refresh.Past;
import org.cachesim.internal.model.usage.sparse.PairCounts;
import org.cachesim.internal.support.file.Spool;
import org.cachesim.internal.trace.Trace;

/**
 * Counts in place how many {@link VisitSets} hold each two pages. That gives the frequent sets of
 * two that FP-growth would, and only those bear on a decision.
 */
final class FrequentPairs {
  /** Hears of two pages that become frequent or cease to be, once in each order. */
  interface Listener {
    void onPair(int page, int other, boolean frequent);
  }

  // A set is a ring of members, and a member is these fields.
  private static final int PAGE = 0;
  private static final int VIEWS = 1;
  private static final int NEXT = 2;

  private final int support;
  private final Trace trace;
  private final Past past;
  private final Listener listener;
  private final PairCounts pairs = new PairCounts();
  private final Spool members;
  private final Ledger viewed;
  private final LongConsumer dropView = this::dropView;

  /** For each user, the member of the last view. */
  private final long[] lastMember;

  FrequentPairs(int support, Past past, Models models, Listener listener) {
    this.support = support;
    this.past = past;
    this.listener = listener;
    trace = models.trace();
    members = new Spool(models.workspace().scratch());
    viewed = past.newLedger();
    lastMember = new long[trace.users()];
  }

  boolean isFrequent(int page, int other) {
    return pairs.countOf(Math.min(page, other), Math.max(page, other)) >= support;
  }

  void learn(long view) {
    int user = trace.user(view);
    lastMember[user] =
        past.rememberedViews(user) == 1 ? newSet(view) : addTo(lastMember[user], view);
  }

  void forget(long request) {
    viewed.forEach(request, dropView);
  }

  private long newSet(long view) {
    long member = members.append(trace.object(view));
    members.put(member + NEXT, member);
    return addView(member, view);
  }

  private long addTo(long set, long view) {
    int size = 0;
    long member = set;
    do {
      if (page(member) == trace.object(view)) {
        return addView(member, view);
      }
      member = next(member);
      size++;
    } while (member != set);
    long neighbour = size == VisitSets.MOST_PAGES ? newSet(past.previousView()) : set;
    long added = newSet(view);
    members.put(added + NEXT, next(neighbour));
    members.put(neighbour + NEXT, added);
    pairWithOthers(added, 1);
    return added;
  }

  private long addView(long member, long view) {
    members.put(member + VIEWS, members.get(member + VIEWS) + 1);
    viewed.note(view, member);
    return member;
  }

  private void dropView(long member) {
    members.put(member + VIEWS, members.get(member + VIEWS) - 1);
    if (members.get(member + VIEWS) == 0) {
      long before = pairWithOthers(member, -1);
      members.put(before + NEXT, next(member));
    }
  }

  /** Counts a member with each other of its set, and gives the one before it. */
  private long pairWithOthers(long member, int times) {
    int page = page(member);
    long last = member;
    while (next(last) != member) {
      last = next(last);
      int other = page(last);
      long count = pairs.count(pairs.add(Math.min(page, other), Math.max(page, other), times));
      if (Math.max(count, count - times) == support) {
        listener.onPair(page, other, times > 0);
        listener.onPair(other, page, times > 0);
      }
    }
    return last;
  }

  private int page(long member) {
    return (int) members.get(member + PAGE);
  }

  private long next(long member) {
    return members.get(member + NEXT);
  }
}
