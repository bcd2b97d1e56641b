package org.cachesim.internal.experiment.advice;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.result.Calibration;
import org.cachesim.internal.experiment.result.Observed;
import org.cachesim.internal.simulation.http.Served;
import org.cachesim.internal.simulation.replay.Watcher;
import org.cachesim.internal.simulation.server.ServerType;
import org.cachesim.internal.simulation.server.text.Units;
import org.cachesim.internal.support.text.Quantities;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Logged;
import org.cachesim.internal.trace.Trace;
import org.jspecify.annotations.Nullable;

/** Sets the model of a server beside its log, and finds the lifetime where the log shows none. */
final class ModelCheck {
  /** The lifetimes that origins usually give. */
  private static final List<Long> USUAL_SECONDS =
      Stream.of(
              "1s 2s 3s 5s 10s 15s 20s 30s 1m 2m 3m 5m 10m 15m 20m 30m 1h 2h 3h 4h 6h 12h 1d 2d 7d 14d 30d 365d"
                  .split(" ", -1))
          .map(text -> Quantities.duration(text).toSeconds())
          .toList();

  /** A lifetime must explain this share of the verdicts more than a simpler account does. */
  private static final double CLEARLY_BETTER = 0.005;

  /** One in so many of them is tried first, and then those around the best. */
  private static final int STRIDE = 3;

  private static final int REFINEMENTS = 4;

  /** Stands for no lifetime from the origin. */
  private static final long UNSAID = 0;

  private final Rig rig;
  private final Trace trace;
  private final NavigableMap<Long, Verdicts> tried = new TreeMap<>();

  /** One replay's verdicts on the measured requests that the log marks. */
  private final class Verdicts implements Watcher {
    long marked;
    long hits;
    long same;

    @Override
    public void served(long request, Served outcome) {
      Logged logged = trace.logged(request);
      if (request >= rig.demand().firstMeasured() && logged != Logged.UNKNOWN) {
        marked++;
        hits += outcome.hit ? 1 : 0;
        same += outcome.hit == (logged == Logged.HIT) ? 1 : 0;
      }
    }

    double wrong() {
      return (double) (marked - same);
    }

    double agreement() {
      return (double) same / (double) marked;
    }
  }

  private ModelCheck(Rig rig) {
    this.rig = rig;
    trace = rig.demand().requests();
  }

  /** Takes the lifetime that the user gave, if any. That is used, not fitted. */
  static Calibration of(Rig rig, Observed observed, @Nullable Duration given) {
    ModelCheck check = new ModelCheck(rig);
    // A cache that never hit would be explained by any lifetime that is short enough.
    boolean fits = given == null && !check.trace.has(Field.LIFETIME) && observed.hits() > 0;
    long seconds = fits ? check.fit() : UNSAID;
    Verdicts verdicts = fits ? check.verdicts(seconds) : check.replay(given);
    return new Calibration(
        verdicts.marked,
        observed.hitRatio(),
        (double) verdicts.hits / (double) verdicts.marked,
        verdicts.agreement(),
        (double) check.hitsOnFirstRequests() / (double) verdicts.marked,
        fits,
        seconds == UNSAID ? null : Units.time(seconds));
  }

  /** With no config to replay, the lifetime that the log's verdicts show, if it has no other. */
  static @Nullable String lifetimeAlone(Trace trace) {
    return trace.has(Field.LIFETIME) || !trace.has(Field.TIME)
        ? null
        : new LoggedAges(trace).lifetime().stream().mapToObj(Units::time).findFirst().orElse(null);
  }

  private Verdicts replay(@Nullable Duration ttl) {
    Verdicts verdicts = new Verdicts();
    rig.replay(Setup.of(ServerType.CURRENT, 0, ttl), verdicts);
    return verdicts;
  }

  private Verdicts verdicts(long seconds) {
    return Objects.requireNonNull(tried.get(seconds));
  }

  private void attempt(List<Long> lifetimes) {
    List<Long> fresh =
        lifetimes.stream().distinct().filter(seconds -> !tried.containsKey(seconds)).toList();
    List<Verdicts> results =
        rig.workspace()
            .workers()
            .map(fresh, seconds -> replay(seconds == UNSAID ? null : Duration.ofSeconds(seconds)));
    IntStream.range(0, fresh.size()).forEach(i -> tried.put(fresh.get(i), results.get(i)));
  }

  /**
   * Goes by each request's verdict and not by the hit ratio, which some lifetime would match
   * whatever the cause of the misses.
   */
  private long fit() {
    long span = (trace.timeMicros(trace.requests() - 1) - trace.timeMicros(0)) / 1_000_000;
    // All that are longer than the log are alike.
    long longest =
        USUAL_SECONDS.stream().filter(seconds -> seconds > span).findFirst().orElse(2 * span);
    attempt(List.of(UNSAID, 1L, longest));
    // A server that revalidates has the same hits under any lifetime.
    if ((double) Math.abs(verdicts(longest).hits - verdicts(1).hits)
        < CLEARLY_BETTER * (double) verdicts(1).marked) {
      return isClearlyBetter(longest, UNSAID) ? longest : UNSAID;
    }
    List<Long> ladder =
        Stream.concat(
                USUAL_SECONDS.stream().filter(seconds -> seconds < longest), Stream.of(longest))
            .toList();
    attempt(ladder.stream().filter(seconds -> ladder.indexOf(seconds) % STRIDE == 0).toList());
    int near = ladder.indexOf(best());
    attempt(ladder.subList(Math.max(0, near - STRIDE + 1), Math.min(ladder.size(), near + STRIDE)));
    long logged = new LoggedAges(trace).oldestThatHits();
    attempt(ladder.stream().filter(seconds -> seconds >= logged - 1).limit(1).toList());
    long usual = best();
    attempt(
        LongStream.of(logged, logged + 1)
            .filter(seconds -> seconds > 0 && seconds < longest)
            .boxed()
            .toList());
    for (int round = 0;
        round < REFINEMENTS && isClearlyBetter(best(), UNSAID) && best() != longest;
        round++) {
      long best = best();
      attempt(
          Stream.of(tried.lowerKey(best), tried.higherKey(best))
              .filter(Objects::nonNull)
              .map(next -> Math.max(1, (best + next) / 2))
              .toList());
    }
    long best = isClearlyBetter(best(), usual) ? best() : usual;
    return isClearlyBetter(best, UNSAID) ? best : UNSAID;
  }

  /** Of equals, the longest. */
  private long best() {
    return Collections.max(
        tried.tailMap(UNSAID, false).keySet(),
        Comparator.comparingLong((Long seconds) -> verdicts(seconds).same)
            .thenComparing(Comparator.naturalOrder()));
  }

  /**
   * Any change to a cache moves some verdicts by chance. A true lifetime mends many of the wrong
   * ones.
   */
  private boolean isClearlyBetter(long seconds, long other) {
    double wrong = verdicts(seconds).wrong();
    double otherWrong = verdicts(other).wrong();
    double mended = otherWrong - wrong;
    return mended >= CLEARLY_BETTER * (double) verdicts(other).marked
        && 3 * mended >= otherWrong
        && mended > 2 * StrictMath.sqrt(wrong + otherWrong);
  }

  /** Ids are in order of first appearance. */
  private long hitsOnFirstRequests() {
    long hits = 0;
    int seen = 0;
    for (long request = 0; request < trace.requests(); request++) {
      if (trace.object(request) == seen) {
        seen++;
        hits +=
            request >= rig.demand().firstMeasured() && trace.logged(request) == Logged.HIT ? 1 : 0;
      }
    }
    return hits;
  }
}
