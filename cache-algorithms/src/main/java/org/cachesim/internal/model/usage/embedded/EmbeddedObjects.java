package org.cachesim.internal.model.usage.embedded;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.Recipe;
import org.cachesim.internal.model.usage.refresh.Refresh;
import org.cachesim.internal.model.usage.sparse.PairCounts;
import org.cachesim.internal.model.usage.sparse.Rankings;
import org.cachesim.internal.model.usage.visit.Mined;
import org.cachesim.internal.model.usage.visit.Outlook;
import org.cachesim.internal.model.usage.visit.Pages;
import org.cachesim.internal.model.usage.visit.Usage;
import org.cachesim.internal.model.usage.visit.VisitRule;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.trace.Trace;

/**
 * Finds the objects that each page embeds, by its {@link Sightings}. Rows and items are objects.
 */
public record EmbeddedObjects() implements Recipe<Rankings> {
  @Override
  public Rankings build(Models models) {
    Trace trace = models.trace();
    Pages pages = Usage.of(models).pages();
    Sightings sightings = new Sightings(trace, object -> pages.of(object) != Pages.NONE);
    PairCounts together = new PairCounts();
    BitSet referred = new BitSet();
    long[] requests = new long[pages.knownObjects()];
    for (long request = 0; request < models.trainingRequests(); request++) {
      requests[trace.object(request)]++;
      int page = sightings.take(request);
      if (page != Pages.NONE) {
        int pair = together.add(page, trace.object(request), 1);
        if (sightings.isReferred()) {
          referred.set(pair);
        }
      }
    }
    Rankings embedded = rank(together, referred, requests);
    BitSet objects = new BitSet();
    IntStream.range(0, embedded.size()).map(embedded::item).forEach(objects::set);
    models.report(new Found("embedded", objects.cardinality()));
    return embedded;
  }

  /** A row for each page's object. */
  public Outlook.Source outlook(Refresh refresh, Models models) {
    return refresh.isOn()
        ? refresh.outlook(new EmbeddedMiner.Settings(), VisitRule.IDLE, models)
        : Outlook.byObject(models.get(this), models.trace());
  }

  private static Rankings rank(PairCounts together, BitSet referred, long[] requests) {
    Rankings.Builder embedded = new Rankings.Builder();
    for (int pair = 0; pair < together.size(); pair++) {
      int page = together.first(pair);
      int object = together.second(pair);
      long times = together.count(pair);
      if (referred.get(pair)
          || Sightings.isMostOfPage(times, requests[page])
          || Sightings.isMostOfObject(times, requests[object])) {
        embedded.add(page, object, (double) times);
      }
    }
    return embedded.build(requests.length, Sightings.MOST_A_PAGE);
  }

  /** How many objects are embedded in at least one page. */
  public record Found(String model, int objects) implements Mined {
    @Override
    public String describe() {
      return "Found " + Human.count(objects, "embedded object");
    }
  }
}
