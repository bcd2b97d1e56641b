package org.cachesim.internal.policy.predictive;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.cachesim.internal.model.usage.sparse.GrowingInts;
import org.cachesim.internal.model.usage.sparse.Rankings;
import org.cachesim.internal.model.usage.visit.Forecast;
import org.cachesim.internal.model.usage.visit.Outlook;
import org.cachesim.internal.trace.Trace;

/**
 * Adds what one {@link Predictor} expects of the live visits to each object's sum. Sums are kept in
 * fixed point, so that taking a chance back leaves exactly what was there before.
 */
final class Chances {
  static final double ONE = 0x1p32;

  private final long[] sums;
  private final IntConsumer onFall;
  private final Rankings pages;
  private final Forecast forecast;
  private final Rankings heirs;
  private final Forecast inheritance;

  /** For each user, the row that the sums include. */
  private final int[] rows;

  // What it takes to follow a refresh without asking every live visit.
  private final boolean refreshed;
  private final GrowingInts visitsAtRow = new GrowingInts();
  private final long[] ofPages;

  Chances(Trace trace, Predictor predictor, long[] sums, IntConsumer onFall) {
    this.sums = sums;
    this.onFall = onFall;
    rows = new int[trace.users()];
    Arrays.fill(rows, Forecast.NOTHING);
    refreshed = predictor.refreshed();
    ofPages = new long[refreshed ? sums.length : 0];
    Outlook next = predictor.pages().start(this::recountRow);
    pages = next.rows();
    forecast = next.forecast();
    Outlook embedded = predictor.heirs().start(this::recountHeirs);
    heirs = embedded.rows();
    inheritance = embedded.forecast();
  }

  /** Takes the next request, and its user. */
  void advance(long request, int user) {
    if (refreshed) {
      inheritance.after(request);
    }
    expect(user, forecast.after(request));
  }

  void endVisit(int user) {
    expect(user, Forecast.NOTHING);
  }

  private void expect(int user, int row) {
    if (rows[user] != row) {
      addVisit(rows[user], -1);
      addVisit(row, 1);
      rows[user] = row;
    }
  }

  private void addVisit(int row, int sign) {
    if (row != Forecast.NOTHING) {
      addRow(row, sign);
      if (refreshed) {
        visitsAtRow.add(row, sign);
      }
    }
  }

  private void recountRow(Rankings changed, int row, int sign) {
    if (visitsAtRow.get(row) > 0) {
      addRow(row, sign * visitsAtRow.get(row));
    }
  }

  private void recountHeirs(Rankings changed, int page, int sign) {
    if (ofPages[page] > 0) {
      addToHeirs(page, sign * ofPages[page]);
    }
  }

  private void addRow(int row, int times) {
    for (int entry = pages.start(row), end = pages.end(row); entry < end; entry++) {
      int page = pages.item(entry);
      long chance = times * (long) (pages.weight(entry) * ONE);
      add(page, chance);
      addToHeirs(page, chance);
      if (refreshed) {
        ofPages[page] += chance;
      }
    }
  }

  private void addToHeirs(int page, long chance) {
    for (int heir = heirs.start(page), end = heirs.end(page); heir < end; heir++) {
      add(heirs.item(heir), chance);
    }
  }

  private void add(int object, long chance) {
    sums[object] += chance;
    if (chance < 0) {
      onFall.accept(object);
    }
  }
}
