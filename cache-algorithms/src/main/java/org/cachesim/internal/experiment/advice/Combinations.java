package org.cachesim.internal.experiment.advice;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cachesim.internal.simulation.server.Tweak;

/**
 * Finds edits that gain more together. As for single ones, each step is chosen on the first half
 * and must hold on the second.
 *
 * @param singles all of which have been replayed
 */
record Combinations(Trials trials, List<Change> singles) {
  /** What a further tweak must add. */
  private static final double STEP = Gain.WORTHWHILE / 2;

  private static final int MOST_VALUES = 2;

  /**
   * The best at no cost, for hits and for traffic; the best with more room; and any pair that gains
   * only as one.
   */
  List<Change> find() {
    return Stream.of(
            fromTheBest(Gain.Aim.HITS, Tweak.Price.FREE),
            fromTheBest(Gain.Aim.TRAFFIC, Tweak.Price.FREE),
            fromTheBest(Gain.Aim.HITS, Tweak.Price.ROOM),
            pair(Gain.Aim.HITS))
        .flatMap(Optional::stream)
        .toList();
  }

  private List<Change> upTo(Tweak.Price dearest) {
    return singles.stream()
        .filter(
            change -> change.price().compareTo(dearest) <= 0 && !change.setup().edits().isEmpty())
        .toList();
  }

  /**
   * Of a setting's values, the best few alone and the boldest. Each costs a replay in every round.
   */
  private Stream<Change> likeliest(List<Change> values, Gain.Aim aim) {
    List<Change> best =
        values.stream()
            .sorted(Comparator.comparingDouble(change -> -trials.first(change, aim)))
            .limit(MOST_VALUES)
            .toList();
    return values.stream()
        .filter(
            change ->
                best.contains(change)
                    || change.equals(boldest(values))
                    || change.equals(trials.best(values, aim).orElseThrow()));
  }

  private List<Change> replayed(Stream<Change> changes) {
    List<Change> all = changes.toList();
    trials.run("Trying changes together", all.stream().map(Change::setup).toList());
    return all;
  }

  /**
   * Adds the best further change for as long as that gains. One that adds nothing is not tried
   * again.
   */
  private Optional<Change> fromTheBest(Gain.Aim aim, Tweak.Price dearest) {
    List<Change> open =
        Change.bySetting(upTo(dearest)).stream().flatMap(values -> likeliest(values, aim)).toList();
    Optional<Change> start =
        trials
            .best(open, aim)
            .filter(
                change -> Math.min(trials.first(change, aim), trials.second(change, aim)) >= STEP);
    if (start.isEmpty()) {
      return start;
    }
    Change chosen = start.get();
    while (!open.isEmpty()) {
      Change before = chosen;
      List<Change> gaining =
          replayed(open.stream().filter(before::combinesWith).map(before::and)).stream()
              .filter(both -> trials.first(both, aim) >= trials.first(before, aim) + STEP)
              .toList();
      Optional<Change> next = trials.best(gaining, aim);
      open =
          open.stream()
              .filter(
                  change ->
                      gaining.contains(before.and(change))
                          && next.orElseThrow().combinesWith(change))
              .toList();
      chosen =
          next.filter(both -> trials.second(both, aim) >= trials.second(before, aim) + STEP)
              .orElse(before);
    }
    return Optional.of(chosen)
        .filter(change -> change.tweaks().size() > 1 && trials.isClear(change, aim));
  }

  /**
   * Two limits can hide each other, as when copies are both idle and stale. So the settings that
   * make no difference alone are tried in pairs, at their boldest values.
   */
  private Optional<Change> pair(Gain.Aim aim) {
    List<List<Change>> dormant =
        Change.bySetting(upTo(Tweak.Price.ROOM)).stream()
            .filter(
                values ->
                    values.stream().allMatch(change -> Math.abs(trials.first(change, aim)) < STEP))
            .toList();
    Map<Change, List<List<Change>>> pairs = new LinkedHashMap<>();
    for (int i = 0; i < dormant.size(); i++) {
      for (List<Change> other : dormant.subList(i + 1, dormant.size())) {
        if (boldest(dormant.get(i)).combinesWith(boldest(other))) {
          pairs.put(boldest(dormant.get(i)).and(boldest(other)), List.of(dormant.get(i), other));
        }
      }
    }
    return trials
        .best(replayed(pairs.keySet().stream()), aim)
        .filter(both -> trials.first(both, aim) >= Gain.WORTHWHILE)
        .map(pairs::get)
        .flatMap(settings -> mildest(settings.get(0), settings.get(1), aim))
        .filter(both -> trials.isClear(both, aim));
  }

  private static Change boldest(List<Change> values) {
    return values.get(values.size() - 1);
  }

  private Optional<Change> mildest(List<Change> ones, List<Change> others, Gain.Aim aim) {
    List<Change> withBoldest = replayed(ones.stream().map(one -> one.and(boldest(others))));
    Change one = ones.get(withBoldest.indexOf(trials.best(withBoldest, aim).orElseThrow()));
    return trials.best(replayed(others.stream().map(one::and)), aim);
  }
}
