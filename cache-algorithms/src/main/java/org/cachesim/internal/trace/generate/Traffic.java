package org.cachesim.internal.trace.generate;

import java.time.Instant;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.distribution.GeometricDistribution;
import org.apache.commons.math3.distribution.IntegerDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;

/** An endless run of transfers in order of their ends, from visits that overlap in time. */
final class Traffic {
  private static final long START_MILLIS = Instant.parse("2026-01-05T00:00:00Z").toEpochMilli();
  private static final double MILLIS_BETWEEN_A_USERS_VISITS = 12 * 3_600_000;
  private static final double MOST_MILLIS_BETWEEN_VISITS = 600_000;
  private static final double MEAN_PAGES_A_VISIT = 8;
  private static final double MEDIAN_READING_MILLIS = 20_000;
  private static final int BYTES_A_MILLISECOND = 2_000;

  private final Workload workload;
  private final RandomGenerator random;
  private final Web web;
  private final Audience audience;
  private final RealDistribution arrivalGap;
  private final IntegerDistribution furtherPages;
  private final RealDistribution reading;
  private final RealDistribution jitter;
  private final BitSet visiting = new BitSet();
  private final Queue<Transfer> underWay =
      new PriorityQueue<>(
          Comparator.comparingLong(Transfer::endMillis)
              .thenComparingInt(transfer -> transfer.visit().user));
  private double nextArrival;

  Traffic(Workload workload) {
    this.workload = workload;
    random = new Well19937c(workload.seed());
    web = new Web(workload, random);
    audience = new Audience(workload.users(), web, random);
    double meanGap =
        Math.min(MOST_MILLIS_BETWEEN_VISITS, MILLIS_BETWEEN_A_USERS_VISITS / workload.users());
    arrivalGap = new ExponentialDistribution(random, meanGap);
    furtherPages = new GeometricDistribution(random, 1 / MEAN_PAGES_A_VISIT);
    reading = new LogNormalDistribution(random, StrictMath.log(MEDIAN_READING_MILLIS), 1);
    jitter = new LogNormalDistribution(random, 0, 0.4);
  }

  Transfer next() {
    while (underWay.isEmpty()
        || START_MILLIS + (long) nextArrival <= underWay.element().endMillis()) {
      arrive(START_MILLIS + (long) nextArrival);
      nextArrival += arrivalGap.sample();
    }
    Transfer ended = underWay.remove();
    Visit visit = ended.visit();
    if (!visit.wanted.isEmpty()) {
      request(visit, ended.endMillis());
    } else if (visit.pagesLeft > 0) {
      openPage(visit, ended.endMillis() + (long) reading.sample());
    } else {
      visiting.clear(visit.user);
    }
    return ended;
  }

  private void arrive(long now) {
    int user = random.nextInt(workload.users());
    if (!visiting.get(user)) {
      visiting.set(user);
      openPage(new Visit(user, 1 + furtherPages.sample()), now);
    }
  }

  private void openPage(Visit visit, long now) {
    visit.open(audience.next(visit.user, visit.previousPage, visit.page), web);
    request(visit, now);
  }

  private void request(Visit visit, long now) {
    Resource resource =
        random.nextDouble() < workload.oneTimers()
            ? web.oneTimer(web.hostOf(visit.page))
            : visit.wanted.remove();
    int usual = roundTripMillis(resource.host()) + resource.bytes() / BYTES_A_MILLISECOND;
    int elapsed = 1 + (int) (usual * jitter.sample());
    underWay.add(new Transfer(visit, resource, now + elapsed, elapsed));
  }

  /** From 20 to 210 ms, in an order that has nothing to do with the hosts' popularity. */
  private static int roundTripMillis(int host) {
    return 20 + 10 * ((7 * host + 9) % 20);
  }
}
