package org.cachesim.internal.model.usage.visit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.Recipe;
import org.cachesim.internal.model.usage.sparse.PairCounts;
import org.cachesim.internal.model.usage.sparse.Rankings;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.ContentType;

/**
 * Finds the objects that each page embeds, as a ranking of object ids for each page.
 *
 * <p>An object is embedded in the page that its referrer names. A download has a referrer too, so
 * anything but an image must also come within a few seconds of the user's last page. Without a
 * referrer, the object must come within those seconds after most views of the page, or in most of
 * its own requests and at least twice.
 */
public record EmbeddedObjects() implements Recipe<Rankings> {
  private static final long BURST_MICROS = TimeUnit.SECONDS.toMicros(5);

  /** Bounds the work of a prediction, where a page shows ever new pictures. */
  private static final int MOST_A_PAGE = 100;

  @Override
  public Rankings build(Models models) {
    Pages pages = Usage.of(models).pages();
    Sightings sightings = new Sightings(models.trace(), pages);
    for (long request = 0; request < models.trainingRequests(); request++) {
      sightings.take(request);
    }
    Rankings embedded = sightings.embedded();
    BitSet objects = new BitSet();
    IntStream.range(0, embedded.size()).map(embedded::item).forEach(objects::set);
    models.report(new Found("embedded", objects.cardinality()));
    return embedded;
  }

  /** How often each object has come with each page. */
  private static final class Sightings {
    private final Trace trace;
    private final Pages pages;
    private final PairCounts together = new PairCounts();
    private final BitSet referred = new BitSet();
    private final long[] requests;
    private final int[] lastPage;
    private final long[] burstEnd;

    Sightings(Trace trace, Pages pages) {
      this.trace = trace;
      this.pages = pages;
      requests = new long[pages.knownObjects()];
      lastPage = new int[trace.users()];
      burstEnd = new long[trace.users()];
      Arrays.fill(burstEnd, Long.MIN_VALUE);
    }

    void take(long request) {
      int object = trace.object(request);
      int user = trace.user(request);
      int referrer = trace.referrer(request);
      boolean inBurst = trace.timeMicros(request) <= burstEnd[user];
      requests[object]++;
      if (pages.of(object) != Pages.NONE) {
        lastPage[user] = pages.of(object);
        burstEnd[user] = trace.timeMicros(request) + BURST_MICROS;
      } else if (referrer >= 0 && pages.of(referrer) != Pages.NONE) {
        if (inBurst || trace.type(request) == ContentType.IMAGE) {
          referred.set(together.add(pages.of(referrer), object, 1));
        }
      } else if (inBurst && referrer != Trace.OTHER_REFERRER) {
        // A style sheet's pictures name the sheet as their referrer, so they come here too.
        together.add(lastPage[user], object, 1);
      }
    }

    Rankings embedded() {
      Rankings.Builder embedded = new Rankings.Builder();
      for (int pair = 0; pair < together.size(); pair++) {
        int page = together.first(pair);
        int object = together.second(pair);
        long times = together.count(pair);
        if (referred.get(pair)
            || 2 * times > requests[pages.object(page)]
            || (times > 1 && 2 * times > requests[object])) {
          embedded.add(page, object, (double) times);
        }
      }
      return embedded.build(pages.count(), MOST_A_PAGE);
    }
  }

  /** How many objects are embedded in at least one page. */
  public record Found(String model, int objects) implements Mined {
    @Override
    public String describe() {
      return "Found " + Human.count(objects, "embedded object");
    }
  }
}
