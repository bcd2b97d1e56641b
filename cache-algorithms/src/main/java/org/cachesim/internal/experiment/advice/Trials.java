package org.cachesim.internal.experiment.advice;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.cachesim.internal.simulation.http.Served;
import org.cachesim.internal.simulation.replay.Watcher;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.thread.Progress;
import org.cachesim.internal.trace.Trace;

/** Replays changes, each once, and compares them with today's cache request by request. */
final class Trials {
  /** What a setup gave over the measured part, and gained on each half of that. */
  record Result(Rig.Played played, Gain first, Gain second) {}

  /** A milder value is chosen unless another gains this much more. */
  private static final double MARGIN = 0.001;

  private final Rig rig;
  private final Trace trace;
  private final long firstMeasured;
  private final long middle;
  private final Rig.Played today;

  /** For each measured request today, twice its fetched bytes, plus 1 for a hit. */
  private final Column outcomes;

  private final Map<Setup, Result> results = new ConcurrentHashMap<>();

  /** The watcher follows today's replay. */
  Trials(Rig rig, Setup unchanged, Watcher watcher) {
    this.rig = rig;
    trace = rig.demand().requests();
    firstMeasured = rig.demand().firstMeasured();
    middle = (firstMeasured + trace.requests()) / 2;
    outcomes = rig.workspace().scratch().column(trace.requests() - firstMeasured, Long.BYTES);
    today =
        rig.replay(
            unchanged,
            watcher,
            (request, outcome) -> {
              if (request >= firstMeasured) {
                outcomes.putLong(
                    request - firstMeasured, 2 * outcome.fetchedBytes + (outcome.hit ? 1 : 0));
              }
            });
  }

  Rig.Played today() {
    return today;
  }

  /** The number of changes so far. */
  int count() {
    return results.size();
  }

  /** Replays those that are new, side by side. */
  void run(String step, List<Setup> setups) {
    List<Setup> fresh =
        setups.stream().distinct().filter(setup -> !results.containsKey(setup)).toList();
    Progress progress = new Progress(rig.workspace().journal(), step, fresh.size());
    rig.workspace()
        .workers()
        .forEach(
            fresh.size(),
            i -> {
              results.put(fresh.get(i), replay(fresh.get(i)));
              progress.advance(1);
            });
  }

  /** That of one which has been run. */
  Result of(Setup setup) {
    return Objects.requireNonNull(results.get(setup));
  }

  /** A change's score on the first half. */
  double first(Change change, Gain.Aim aim) {
    return of(change.setup()).first().score(aim);
  }

  double second(Change change, Gain.Aim aim) {
    return of(change.setup()).second().score(aim);
  }

  /** Whether it clearly gains on both halves. */
  boolean isClear(Change change, Gain.Aim aim) {
    Result result = of(change.setup());
    return result.first().isClear(aim) && result.second().isClear(aim);
  }

  /** The first of those that are as good as any on the first half. */
  Optional<Change> best(List<Change> changes, Gain.Aim aim) {
    double top = changes.stream().mapToDouble(change -> first(change, aim)).max().orElse(0);
    return changes.stream().filter(change -> first(change, aim) >= top - MARGIN).findFirst();
  }

  private Result replay(Setup setup) {
    Half first = new Half();
    Half second = new Half();
    Rig.Played played =
        rig.replay(
            setup,
            (request, outcome) -> {
              if (request >= firstMeasured) {
                (request < middle ? first : second).add(request, outcome);
              }
            });
    return new Result(played, first.gain(), second.gain());
  }

  private final class Half {
    private long requests;
    private long bytes;
    private long hits;
    private long changed;
    private double spared;
    private double squares;

    void add(long request, Served outcome) {
      long before = outcomes.getLong(request - firstMeasured);
      long hit = (outcome.hit ? 1 : 0) - (before & 1);
      double less = (double) ((before >> 1) - outcome.fetchedBytes);
      requests++;
      bytes += trace.bytes(request);
      hits += hit;
      changed += hit * hit;
      spared += less;
      squares += less * less;
    }

    Gain gain() {
      double count = (double) Math.max(1, requests);
      double all = (double) Math.max(1, bytes);
      return new Gain(
          (double) hits / count,
          spared / all,
          StrictMath.sqrt((double) changed) / count,
          StrictMath.sqrt(squares) / all);
    }
  }
}
