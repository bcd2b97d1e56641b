package org.cachesim.internal.model.usage.embedded;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.function.IntPredicate;
import org.cachesim.internal.model.usage.visit.Pages;
import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.ContentType;

/**
 * Tells with which page each request comes.
 *
 * <p>An object is embedded in the page that its referrer names. A download has a referrer too, so
 * anything but an image must also come within a few seconds of the user's last page. Without a
 * referrer, the object must come within those seconds after most views of the page, or in most of
 * its own requests and at least twice.
 */
final class Sightings {
  /** Bounds the work of a prediction, where a page shows ever new pictures. */
  static final int MOST_A_PAGE = 100;

  private static final long BURST_MICROS = TimeUnit.SECONDS.toMicros(5);

  private final Trace trace;
  private final IntPredicate isPage;
  private final long[] lastView;
  private boolean referred;
  private long evidence;

  Sightings(Trace trace, IntPredicate isPage) {
    this.trace = trace;
    this.isPage = isPage;
    lastView = new long[trace.users()];
    Arrays.fill(lastView, -1);
  }

  /**
   * Takes the next request, and gives the object of the page that it comes with, or {@link
   * Pages#NONE}.
   */
  int take(long request) {
    int user = trace.user(request);
    if (isPage.test(trace.object(request))) {
      lastView[user] = request;
      return Pages.NONE;
    }
    int referrer = trace.referrer(request);
    referred = referrer >= 0 && isPage.test(referrer);
    if (referred && trace.type(request) == ContentType.IMAGE) {
      evidence = request;
      return referrer;
    }
    evidence = lastView[user];
    if (evidence < 0
        || referrer == Trace.OTHER_REFERRER
        || trace.timeMicros(request) - trace.timeMicros(evidence) > BURST_MICROS) {
      return Pages.NONE;
    }
    // A style sheet's pictures name the sheet as their referrer, so they go by the last page too.
    return referred ? referrer : trace.object(evidence);
  }

  /** Whether the last sighting's referrer named the page. */
  boolean isReferred() {
    return referred;
  }

  /** The view whose burst the last sighting rests on, or else its own request. */
  long evidence() {
    return evidence;
  }

  static boolean isMostOfPage(long times, long views) {
    return 2 * times > views;
  }

  static boolean isMostOfObject(long times, long requests) {
    return times > 1 && 2 * times > requests;
  }
}
