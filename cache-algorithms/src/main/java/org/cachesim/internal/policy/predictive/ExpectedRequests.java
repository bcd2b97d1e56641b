package org.cachesim.internal.policy.predictive;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.cachesim.internal.model.usage.sparse.Rankings;
import org.cachesim.internal.model.usage.visit.Forecast;
import org.cachesim.internal.model.usage.visit.Pages;
import org.cachesim.internal.model.usage.visit.VisitClock;
import org.cachesim.internal.policy.structure.ObjectList;
import org.cachesim.internal.policy.structure.ObjectSet;
import org.cachesim.internal.trace.Trace;

/**
 * For each object, the sum of the chances that all live visits give it: W + I. Sums are kept in
 * fixed point, so that taking a chance back leaves exactly what was there before.
 */
final class ExpectedRequests {
  private static final double ONE = 0x1p32;

  private final Trace trace;
  private final Pages pages;
  private final Predictor[] predictors;
  private final Forecast[] forecasts;
  private final VisitClock clock;
  private final ObjectList liveUsers;
  private final boolean[] live;

  /** For each predictor and user, the row that the sums include. */
  private final int[][] rows;

  private final long[] sums;
  private final ObjectSet isMoved;
  private final int[] moved;
  private int movedCount;

  ExpectedRequests(Trace trace, Pages pages, List<Predictor> predictors) {
    this.trace = trace;
    this.pages = pages;
    this.predictors = predictors.toArray(Predictor[]::new);
    forecasts = predictors.stream().map(p -> p.forecasts().start()).toArray(Forecast[]::new);
    clock = new VisitClock(trace);
    liveUsers = new ObjectList(trace.users());
    live = new boolean[trace.users()];
    rows = new int[forecasts.length][trace.users()];
    for (int[] ofUsers : rows) {
      Arrays.fill(ofUsers, Forecast.NOTHING);
    }
    sums = new long[pages.knownObjects()];
    isMoved = new ObjectSet(sums.length);
    moved = new int[sums.length];
  }

  double of(int object) {
    return object < sums.length ? sums[object] / ONE : 0;
  }

  /** Takes the next request, and then names once each object whose sum it touched. */
  void advance(long request, IntConsumer onMoved) {
    endVisits(trace.timeMicros(request));
    int user = trace.user(request);
    clock.advance(request);
    if (live[user]) {
      liveUsers.remove(user);
    }
    live[user] = true;
    liveUsers.addNewest(user);
    for (int i = 0; i < forecasts.length; i++) {
      expect(i, user, forecasts[i].after(request));
    }
    while (movedCount > 0) {
      int object = moved[--movedCount];
      isMoved.remove(object);
      onMoved.accept(object);
    }
  }

  private void endVisits(long now) {
    while (!liveUsers.isEmpty() && clock.isAway(liveUsers.oldest(), now)) {
      int user = liveUsers.oldest();
      liveUsers.remove(user);
      live[user] = false;
      for (int i = 0; i < forecasts.length; i++) {
        expect(i, user, Forecast.NOTHING);
      }
    }
  }

  private void expect(int predictor, int user, int row) {
    if (rows[predictor][user] != row) {
      addRow(predictors[predictor], rows[predictor][user], -1);
      addRow(predictors[predictor], row, 1);
      rows[predictor][user] = row;
    }
  }

  private void addRow(Predictor predictor, int row, int sign) {
    if (row == Forecast.NOTHING) {
      return;
    }
    Rankings expected = predictor.pages();
    Rankings heirs = predictor.heirs();
    for (int entry = expected.start(row); entry < expected.end(row); entry++) {
      int page = expected.item(entry);
      long chance = sign * (long) (expected.weight(entry) * ONE);
      add(pages.object(page), chance);
      for (int heir = heirs.start(page); heir < heirs.end(page); heir++) {
        add(heirs.item(heir), chance);
      }
    }
  }

  private void add(int object, long chance) {
    sums[object] += chance;
    if (!isMoved.contains(object)) {
      isMoved.add(object);
      moved[movedCount++] = object;
    }
  }
}
