package org.cachesim.internal.experiment.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.result.Advice;
import org.cachesim.internal.experiment.result.Calibration;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.experiment.result.Recommendation;
import org.cachesim.internal.simulation.breakdown.Group;
import org.cachesim.internal.simulation.breakdown.Grouping;
import org.cachesim.internal.simulation.breakdown.MissSplit;
import org.cachesim.internal.simulation.server.Tweak;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.Printable;

/** The advice in sentences, which the console and the reports share. */
public record AdviceWords(ExperimentResult result, Advice advice) {
  private static final double POINT = 0.01;

  /** The heading for the changes of one price. */
  public static String title(Tweak.Price price) {
    return switch (price) {
      case FREE -> "At no cost";
      case ROOM -> "With more room";
      case RISK -> "At a risk of wrong or stale content";
    };
  }

  public List<Statement> all() {
    return List.of(trust(), misses(), changes(), size());
  }

  private static double hitRatio(CellResult cell) {
    return Metric.HIT_RATIO.value(cell.counts());
  }

  private static String joined(String... sentences) {
    return Stream.of(sentences)
        .filter(sentence -> !sentence.isEmpty())
        .collect(Collectors.joining(" "));
  }

  Statement trust() {
    Calibration check = advice.calibration();
    if (check == null) {
      return new Statement("Trust", "Not checked, so the figures are only a guide.", unchecked());
    }
    String figures =
        "The real cache logged a hit ratio of "
            + Human.percent(check.logged())
            + ", and the model gives "
            + Human.percent(check.modelled())
            + " on the same requests. They agree on "
            + Human.percent(check.agreement())
            + " of them.";
    String lifetime =
        !check.fitted()
            ? ""
            : "The log shows no lifetimes. "
                + (check.fittedTtl() == null
                    ? "No fitted one explains its verdicts better than the server's own rules, so those are used."
                    : fitted());
    if (check.isTooShort()) {
      return new Statement(
          "Trust", "The log is too short to check the model, so the advice is unsure.", figures);
    }
    return check.holds()
        ? new Statement("Trust", "The model matches this log.", joined(figures, lifetime))
        : new Statement(
            "Trust",
            "The model does not match this log, so the advice is unsure.",
            joined(figures, lifetime, causes(check)));
  }

  private String fitted() {
    return "The fitted one that best explains its verdicts is used: ttl="
        + advice.fittedTtl()
        + ".";
  }

  private String unchecked() {
    if (advice.today().server()) {
      return "The log does not say which requests were hits. Add the cache's verdict to its format, such as nginx's $upstream_cache_status.";
    }
    return "With no serverConfig, changes are tried on lru with "
        + Human.bytes(advice.today().cacheBytes())
        + result
            .trace()
            .loggedHits()
            .map(
                logged ->
                    ", which loses about as much to eviction as the real cache did. That logged a hit ratio of "
                        + Human.percent(logged.hitRatio())
                        + ".")
            .orElse(", about a tenth of the footprint.")
        + (advice.fittedTtl() == null ? "" : " The log shows no lifetimes. " + fitted());
  }

  private String causes(Calibration check) {
    List<String> causes = new ArrayList<>();
    if (check.hitsOnFirstRequests() >= POINT) {
      causes.add(
          Human.points(check.hitsOnFirstRequests())
              + " of the real hits are for URLs new to the log, so the cache was filled earlier or has another key (use a longer log, ignoreQuery or ignoreHost)");
    }
    if (check.modelled() > check.logged()) {
      causes.add(
          "the origin forbids storing or splits copies, by Set-Cookie, Vary or a Cache-Control that is not logged");
      causes.add("the log is of several caches, or the cache was restarted");
    }
    if (check.fitted()) {
      causes.add("lifetimes differ between URLs (log Cache-Control and Expires)");
    }
    if (result.warnings().stream()
        .anyMatch(warning -> warning.code() == Warning.Code.NOT_MODELLED)) {
      causes.add("what the warning not-modelled names");
    }
    causes.add("the log was written under another config" + (check.fitted() ? "" : " or ttl"));
    return "Likely causes: " + String.join("; ", causes) + ".";
  }

  Statement misses() {
    MissSplit split = advice.misses();
    double requests = (double) split.requests();
    return new Statement(
        "Misses",
        Human.percent((double) split.misses() / requests)
            + " of the requests miss"
            + (split.policy() == null ? ", as logged." : ", in the model."),
        joined(
            split.byCause().entrySet().stream()
                .map(
                    cause ->
                        Human.percent((double) cause.getValue() / requests) + " " + cause.getKey())
                .collect(Collectors.joining(", ", "That is ", ".")),
            split.policy() == null
                ? "Any miss that the log does not explain counts as evicted."
                : "",
            worstGroups()));
  }

  private String worstGroups() {
    Calibration check = advice.calibration();
    boolean logged = advice.misses().policy() == null || (check != null && !check.holds());
    List<Group> groups = advice.today().groups();
    // The groups' logged misses are known only as a ratio.
    ToDoubleFunction<Group> misses =
        group ->
            logged
                ? (double) group.requests()
                    * (1 - Objects.requireNonNullElse(group.observedHitRatio(), 1.0))
                : (double) group.misses();
    double all = groups.stream().mapToDouble(misses).sum();
    return groups.size() < 2 || all == 0
        ? ""
        : groups.stream()
            .filter(group -> !group.group().equals(Grouping.OTHER))
            .sorted(Comparator.comparingDouble(misses).reversed())
            .limit(3)
            .map(
                group ->
                    Printable.of(group.group())
                        + " ("
                        + Math.round(100 * misses.applyAsDouble(group) / all)
                        + "%)")
            .collect(
                Collectors.joining(
                    ", ",
                    "The largest shares" + (logged ? " of the logged misses" : "") + " are for ",
                    "."));
  }

  Statement changes() {
    String traps = String.join(" ", advice.traps());
    if (advice.changes().isEmpty()) {
      return new Statement(
          "Changes",
          (advice.isUnsure() ? "Unsure: " : "")
              + (traps.isEmpty()
                  ? "Nothing is worth changing."
                  : "No change gains hits or traffic."),
          joined(
              "None of the "
                  + Human.count(advice.tried())
                  + " tried gains half a point on both halves of the measured requests.",
              traps));
    }
    Recommendation first = advice.changes().get(0);
    return new Statement(
        "Changes",
        (advice.isUnsure() ? "Unsure: " : "") + first.change(),
        joined(
            "The hit ratio goes from "
                + Human.percent(hitRatio(advice.today()))
                + " to "
                + Human.percent(Metric.HIT_RATIO.value(first.counts()))
                + ", and origin traffic from "
                + Human.percent(Metric.TRAFFIC_RATIO.value(advice.today().counts()))
                + " to "
                + Human.percent(Metric.TRAFFIC_RATIO.value(first.counts()))
                + " of the bytes served.",
            first.risk(),
            traps));
  }

  Statement size() {
    CellResult enough = advice.enough();
    long footprint = result.trace().summary().footprintBytes();
    if (footprint == 0) {
      return new Statement(
          "Size", "No size helps, since no response in the log can be stored.", "");
    }
    return new Statement(
        "Size",
        "Beyond "
            + Human.bytes(enough.cacheBytes())
            + ", a doubling gains under a point"
            + (advice.today().server() ? " with today's settings." : " for lru."),
        joined(
            advice.changes().stream().anyMatch(change -> change.price() == Tweak.Price.FREE)
                    || !advice.traps().isEmpty()
                ? "The changes that were found may move that."
                : "",
            2 * enough.cacheBytes() >= footprint
                ? "The log's objects take only "
                    + Human.bytes(footprint)
                    + " in all, so a longer log may call for more."
                : "",
            headroom()));
  }

  private String headroom() {
    CellResult today = advice.today();
    int size = result.cellsOf(today.policy()).indexOf(today);
    CellResult best =
        Collections.max(
            result.policies().stream()
                .map(policy -> result.cellsOf(policy).get(size))
                .filter(cell -> !cell.server())
                .toList(),
            Comparator.comparingDouble(AdviceWords::hitRatio));
    double lead = hitRatio(best) - hitRatio(today);
    double evicted = (double) advice.misses().evicted() / (double) advice.misses().requests();
    String rival = today.server() ? "this server" : "lru";
    return (today.cacheBytes() == result.trace().summary().footprintBytes()
            ? "With room for everything, "
            : "At " + Human.bytes(today.cacheBytes()) + ", ")
        + (Math.abs(lead) < POINT / 20
            ? "no policy tried is above " + rival
            : "the best policy, " + best.policy() + ", is " + distance(lead) + " " + rival)
        + ", and the upper bound is "
        + distance(result.trace().bounds().get(size).hitRatio() - hitRatio(today))
        + "."
        + (today.server() && lead > evicted + POINT
            ? " Only "
                + Human.points(evicted)
                + " are lost to eviction: policies know nothing of the server's own rules."
            : "")
        + (today.server() && lead < -POINT ? " A server may hold more than its size." : "");
  }

  private static String distance(double lead) {
    return Human.points(Math.abs(lead)) + (lead < 0 ? " below" : " above");
  }
}
