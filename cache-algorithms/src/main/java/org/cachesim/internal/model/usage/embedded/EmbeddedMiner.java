package org.cachesim.internal.model.usage.embedded;

import java.util.Arrays;
import java.util.function.LongConsumer;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.usage.refresh.Ledger;
import org.cachesim.internal.model.usage.refresh.Miner;
import org.cachesim.internal.model.usage.refresh.Past;
import org.cachesim.internal.model.usage.sparse.GrowingInts;
import org.cachesim.internal.model.usage.sparse.PairCounts;
import org.cachesim.internal.model.usage.sparse.RankingsEditor;
import org.cachesim.internal.model.usage.sparse.SortedCounts;
import org.cachesim.internal.model.usage.visit.Pages;
import org.cachesim.internal.trace.Trace;

/** Keeps the table of {@link EmbeddedObjects} up to date. */
final class EmbeddedMiner implements Miner {
  record Settings() implements Miner.Kind {
    @Override
    public String name() {
      return "embedded";
    }

    @Override
    public Miner start(Past past, RankingsEditor rows, Models models) {
      return new EmbeddedMiner(past, rows, models.trace());
    }
  }

  private final Trace trace;
  private final Past past;
  private final RankingsEditor rows;
  private final Sightings sightings;
  private final long[] requests;
  private final long[] lastRequest;
  private final PairCounts together = new PairCounts();

  // The sightings with a referrer, for each pair; and the pairs that have some, for each page.
  private final GrowingInts referred = new GrowingInts();
  private final GrowingInts referredPairs = new GrowingInts();

  /** Each sighting as twice its pair, plus 1 if it had a referrer. */
  private final Ledger seen;

  private final LongConsumer dropSighting = this::dropSighting;
  private final SortedCounts objectsOfPage = new SortedCounts();

  /** Only the pages that it came with twice or more. */
  private final SortedCounts pagesOfObject = new SortedCounts();

  /** For each object, the one page that it comes with in most of its requests, if any. */
  private final int[] owners;

  private EmbeddedMiner(Past past, RankingsEditor rows, Trace trace) {
    this.past = past;
    this.rows = rows;
    this.trace = trace;
    sightings = new Sightings(trace, past::isPage);
    seen = past.newLedger();
    requests = new long[trace.objects()];
    lastRequest = new long[trace.objects()];
    owners = new int[trace.objects()];
    Arrays.fill(owners, Pages.NONE);
  }

  @Override
  public int learn(long request) {
    int object = trace.object(request);
    countRequest(object, 1);
    int page = sightings.take(request);
    // A referrer that has been forgotten is one of another site.
    long evidence =
        Math.min(
            sightings.evidence(),
            trace.referrer(request) < 0 ? request : lastRequest[trace.referrer(request)]);
    lastRequest[object] = request;
    if (page != Pages.NONE && evidence >= past.first()) {
      int pair = together.add(page, object, 0);
      count(pair, sightings.isReferred(), 1);
      seen.note(evidence, 2L * pair + (sightings.isReferred() ? 1 : 0));
    }
    return object;
  }

  @Override
  public void forget(long request) {
    countRequest(trace.object(request), -1);
    seen.forEach(request, dropSighting);
  }

  private void dropSighting(long note) {
    count((int) (note / 2), note % 2 == 1, -1);
  }

  private void countRequest(int object, int times) {
    requests[object] += times;
    pagesOfObject.touch(object);
    if (past.isPage(object)) {
      objectsOfPage.touch(object);
    }
  }

  private void count(int pair, boolean isReferred, int times) {
    int page = together.first(pair);
    int object = together.second(pair);
    long before = together.count(pair);
    long after = together.count(together.add(page, object, times));
    objectsOfPage.change(page, object, before, after);
    pagesOfObject.change(object, page, before < 2 ? 0 : before, after < 2 ? 0 : after);
    if (isReferred) {
      int sofar = referred.get(pair);
      referred.set(pair, sofar + times);
      referredPairs.add(page, Integer.signum(sofar + times) - Integer.signum(sofar));
    }
  }

  @Override
  public void publish() {
    pagesOfObject.forEachTouched(this::findOwner);
    objectsOfPage.forEachTouched(this::publish);
  }

  private void findOwner(int object) {
    int before = owners[object];
    owners[object] =
        pagesOfObject.size(object) > 0
                && Sightings.isMostOfObject(pagesOfObject.count(object, 0), requests[object])
            ? pagesOfObject.item(object, 0)
            : Pages.NONE;
    if (owners[object] != before) {
      touch(before);
      touch(owners[object]);
    }
  }

  private void touch(int page) {
    if (page != Pages.NONE) {
      objectsOfPage.touch(page);
    }
  }

  private void publish(int page) {
    int referredLeft = referredPairs.get(page);
    int found = 0;
    for (int rank = 0; rank < objectsOfPage.size(page) && found < Sightings.MOST_A_PAGE; rank++) {
      int object = objectsOfPage.item(page, rank);
      long times = objectsOfPage.count(page, rank);
      boolean isReferred = referredLeft > 0 && referred.get(together.find(page, object)) > 0;
      referredLeft -= isReferred ? 1 : 0;
      if (isReferred || Sightings.isMostOfPage(times, requests[page]) || owners[object] == page) {
        rows.add(object, (double) times);
        found++;
      } else if (times == 1 && referredLeft == 0) {
        break; // A busy page has a long tail of objects that came with it once.
      }
    }
    rows.replace(page);
  }
}
