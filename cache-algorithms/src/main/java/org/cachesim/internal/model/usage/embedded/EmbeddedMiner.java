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

  /** For each pair, its sightings with a referrer. */
  private final GrowingInts referred = new GrowingInts();

  /** Each sighting as twice its pair, plus 1 if it had a referrer. */
  private final Ledger seen;

  private final LongConsumer dropSighting = this::dropSighting;
  private final SortedCounts objectsOfPage = new SortedCounts();

  /** Those that a referrer ties to the page, or that it owns. A busy page has many others. */
  private final SortedCounts claimed = new SortedCounts();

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
    long claim = claim(pair);
    long after = together.count(together.add(page, object, times));
    if (isReferred) {
      referred.add(pair, times);
    }
    objectsOfPage.change(page, object, before, after);
    pagesOfObject.change(object, page, before < 2 ? 0 : before, after < 2 ? 0 : after);
    claimed.change(page, object, claim, claim(pair));
  }

  /** A pair's count if its page claims its object, or else 0. */
  private long claim(int pair) {
    return referred.get(pair) > 0 || owners[together.second(pair)] == together.first(pair)
        ? together.count(pair)
        : 0;
  }

  @Override
  public void publish() {
    pagesOfObject.forEachTouched(this::findOwner);
    claimed.forEachTouched(objectsOfPage::touch);
    objectsOfPage.forEachTouched(this::publish);
  }

  private void findOwner(int object) {
    int owner =
        pagesOfObject.size(object) > 0
                && Sightings.isMostOfObject(pagesOfObject.count(object, 0), requests[object])
            ? pagesOfObject.item(object, 0)
            : Pages.NONE;
    if (owner != owners[object]) {
      setOwner(object, Pages.NONE, owners[object]);
      setOwner(object, owner, owner);
    }
  }

  /** Changes an object's owner, where that bears on this page's claim alone. */
  private void setOwner(int object, int owner, int page) {
    if (page != Pages.NONE) {
      int pair = together.find(page, object);
      long before = claim(pair);
      owners[object] = owner;
      claimed.change(page, object, before, claim(pair));
    }
  }

  private void publish(int page) {
    int found = 0;
    while (found < Math.min(Sightings.MOST_A_PAGE, objectsOfPage.size(page))
        && Sightings.isMostOfPage(objectsOfPage.count(page, found), requests[page])) {
      rows.add(objectsOfPage.item(page, found), (double) objectsOfPage.count(page, found));
      found++;
    }
    for (int rank = 0; rank < claimed.size(page) && found < Sightings.MOST_A_PAGE; rank++) {
      if (!Sightings.isMostOfPage(claimed.count(page, rank), requests[page])) {
        rows.add(claimed.item(page, rank), (double) claimed.count(page, rank));
        found++;
      }
    }
    rows.replace(page);
  }
}
