package org.cachesim.internal.model.usage.markov;

import java.util.Arrays;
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
 *
 * <p>Most pages are only ever in one set, and so in no frequent pair. A page's pairs are therefore
 * counted from its second set on, which is when those of its first are made up for.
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

  private static final long NO_MEMBER = -1;

  /** In {@link #firstMember}, a page whose pairs are counted. */
  private static final long COUNTED = -2;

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

  /** For each page, its member of the one set that it has been in. */
  private final long[] firstMember;

  // The set that was last read.
  private final long[] places = new long[VisitSets.MOST_PAGES];
  private final int[] pages = new int[VisitSets.MOST_PAGES];
  private int size;
  private long knownMember = NO_MEMBER;

  private final int[] others = new int[VisitSets.MOST_PAGES];

  @SuppressWarnings("unused") // Storing it keeps the JIT from dropping the loads.
  private long preloaded;

  FrequentPairs(int support, Past past, Models models, Listener listener) {
    this.support = support;
    this.past = past;
    this.listener = listener;
    trace = models.trace();
    members = new Spool(models.workspace().scratch());
    viewed = past.newLedger();
    lastMember = new long[trace.users()];
    firstMember = new long[trace.objects()];
    Arrays.fill(firstMember, NO_MEMBER);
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
    int page = trace.object(view);
    long member = members.append(page);
    members.put(member + NEXT, member);
    long first = firstMember[page];
    firstMember[page] = first == NO_MEMBER ? member : COUNTED;
    if (first >= 0 && members.get(first + VIEWS) > 0) {
      read(first);
      countPairs(page, 1, 1);
    }
    return addView(member, view);
  }

  private long addTo(long set, long view) {
    int page = trace.object(view);
    recall(set);
    for (int i = 0; i < size; i++) {
      if (pages[i] == page) {
        knownMember = places[i];
        return addView(knownMember, view);
      }
    }
    long piece = size == VisitSets.MOST_PAGES ? newSet(past.previousView()) : set;
    long added = newSet(view);
    recall(piece);
    members.put(added + NEXT, places[0]);
    members.put(places[size - 1] + NEXT, added);
    countPairs(page, 0, 1);
    places[size] = added;
    pages[size++] = page;
    knownMember = added;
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
      read(member);
      members.put(places[size - 1] + NEXT, members.get(member + NEXT));
      countPairs(pages[0], 1, -1);
      knownMember = NO_MEMBER;
    }
  }

  /** Reads a member's set unless it is at hand, as it is in a run of one user's views. */
  private void recall(long member) {
    if (member != knownMember) {
      read(member);
    }
  }

  /** Goes round a set, from this member on. */
  private void read(long first) {
    knownMember = first;
    size = 0;
    long member = first;
    do {
      places[size] = member;
      pages[size++] = (int) members.get(member + PAGE);
      member = members.get(member + NEXT);
    } while (member != first);
  }

  /** Counts a page with each of the set that was read, from a place on. */
  private void countPairs(int page, int from, int times) {
    if (firstMember[page] != COUNTED) {
      return;
    }
    int count = 0;
    for (int i = from; i < size; i++) {
      if (firstMember[pages[i]] == COUNTED) {
        others[count++] = pages[i];
        preloaded += pairs.preload(Math.min(page, pages[i]), Math.max(page, pages[i]));
      }
    }
    for (int i = 0; i < count; i++) {
      countPair(page, others[i], times);
    }
  }

  private void countPair(int page, int other, int times) {
    long count = pairs.count(pairs.add(Math.min(page, other), Math.max(page, other), times));
    if (Math.max(count, count - times) == support) {
      listener.onPair(page, other, times > 0);
      listener.onPair(other, page, times > 0);
    }
  }
}
