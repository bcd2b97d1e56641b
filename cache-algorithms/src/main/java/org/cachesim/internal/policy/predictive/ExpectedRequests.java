package org.cachesim.internal.policy.predictive;

import java.util.List;
import java.util.function.IntConsumer;
import org.cachesim.internal.model.usage.visit.VisitClock;
import org.cachesim.internal.model.usage.visit.VisitRule;
import org.cachesim.internal.policy.structure.ObjectList;
import org.cachesim.internal.trace.Trace;

/** For each object, the sum of the chances that all live visits give it: W + I. */
final class ExpectedRequests {
  private final Trace trace;
  private final Chances[] chances;
  private final VisitClock clock;

  /** In the order in which their visits will end. */
  private final ObjectList liveUsers;

  private final long[] sums;

  /** The listener hears of an object whenever its sum falls, if only for a moment. */
  ExpectedRequests(Trace trace, VisitRule visits, List<Predictor> predictors, IntConsumer onFall) {
    this.trace = trace;
    clock = new VisitClock(trace, visits);
    liveUsers = new ObjectList(trace.users());
    long[] shared = new long[trace.objects()];
    sums = shared;
    chances =
        predictors.stream()
            .map(predictor -> new Chances(trace, predictor, shared, onFall))
            .toArray(Chances[]::new);
  }

  double of(int object) {
    return sums[object] / Chances.ONE;
  }

  /** Takes the next request. */
  void advance(long request) {
    endVisits(trace.timeMicros(request));
    int user = trace.user(request);
    if (clock.advance(request)) {
      liveUsers.addNewest(user);
    } else if (clock.lastsWhileBusy()) {
      liveUsers.moveToNewest(user);
    }
    for (Chances each : chances) {
      each.advance(request, user);
    }
  }

  private void endVisits(long now) {
    while (!liveUsers.isEmpty() && clock.isAway(liveUsers.oldest(), now)) {
      int user = liveUsers.oldest();
      liveUsers.remove(user);
      for (Chances each : chances) {
        each.endVisit(user);
      }
    }
  }
}
