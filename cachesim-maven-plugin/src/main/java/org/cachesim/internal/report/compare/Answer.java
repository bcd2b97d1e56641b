package org.cachesim.internal.report.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.cachesim.internal.experiment.output.Statement;
import org.cachesim.internal.experiment.result.Arrangement;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.experiment.result.Observed;
import org.cachesim.internal.experiment.result.Sizing;
import org.cachesim.internal.experiment.result.TraceFacts;
import org.cachesim.internal.support.text.Human;

/** What an experiment comes to, in a few sentences that are true of any results. */
public final class Answer {
  private Answer() {}

  public static List<Statement> of(Comparison comparison, TraceFacts trace) {
    List<Statement> answer = new ArrayList<>();
    List<Curve> ideal = comparison.curves().stream().filter(Curve::ideal).toList();
    if (ideal.size() < comparison.curves().size()) {
      answer.add(new Ranking(comparison, Metric.HIT_RATIO).statement("Hits"));
      answer.add(new Ranking(comparison, Metric.BYTE_HIT_RATIO).statement("Bytes"));
      if (comparison.has(Metric.LATENCY_SAVED_RATIO)) {
        answer.add(new Ranking(comparison, Metric.LATENCY_SAVED_RATIO).statement("Latency"));
      }
      long footprint = trace.summary().footprintBytes();
      for (Metric metric : List.of(Metric.HIT_RATIO, Metric.BYTE_HIT_RATIO)) {
        Saving.of(comparison, metric, footprint, trace.caches() == null ? "a cache" : "edges")
            .ifPresent(answer::add);
      }
    }
    trace.loggedHits().ifPresent(hits -> answer.add(logged(hits, trace)));
    List<Curve> servers = comparison.curves().stream().filter(Curve::server).toList();
    if (!servers.isEmpty()) {
      answer.add(
          new Statement(
              "Servers",
              Wording.policies(servers)
                  + (servers.size() == 1
                      ? " is the model of a real server."
                      : " are models of real servers."),
              "A server may hold more than its size for a while, so it can pass the upper bound. Its "
                  + (trace.hasTiers() ? "own " : "")
                  + "hits are those that it would log."));
    }
    if (!ideal.isEmpty()) {
      answer.add(
          new Statement(
              "Ideal",
              "No real cache can run " + Wording.policies(ideal) + ".",
              "An ideal policy looks ahead or ignores the cache size, so it never counts as the best."));
    }
    return answer;
  }

  /** For each target, the policy that needs the least. */
  public static List<Statement> toTargets(List<Sizing> sizing) {
    return sizing.stream()
        .collect(Collectors.groupingBy(Sizing::goal, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(Answer::toTarget)
        .toList();
  }

  private static Statement toTarget(List<Sizing> answers) {
    List<Sizing> ranked =
        answers.stream()
            .sorted(
                Comparator.comparing(Sizing::ideal)
                    .thenComparing(
                        Sizing::cacheBytes, Comparator.nullsLast(Comparator.naturalOrder())))
            .toList();
    Sizing best = ranked.get(0);
    if (best.cacheBytes() == null) {
      return new Statement(
          "Target",
          (ranked.size() == 1 ? best.policy() + " does not reach " : "No real policy reaches ")
              + best.goal()
              + " at any size.",
          "");
    }
    List<String> others =
        ranked.stream().skip(1).map(other -> other.answer() + " (" + other.policy() + ")").toList();
    return new Statement(
        "Target",
        best.policy() + " reaches " + best.goal() + " with " + best.answer() + ".",
        others.isEmpty() ? "" : "For the others it is " + Wording.list(others) + ".");
  }

  private static Statement logged(Observed observed, TraceFacts trace) {
    long measured = trace.measuredRequests();
    String requests =
        observed.requests() == measured
            ? "the " + Human.count(measured, "measured request")
            : "the "
                + Human.count(observed.requests())
                + " of the "
                + Human.count(measured)
                + " measured requests that it marked";

    return new Statement(
        "Real cache",
        "The real cache logged a hit ratio of " + Human.percent(observed.hitRatio()) + ".",
        "Its byte hit ratio was "
            + Human.percent(observed.byteHitRatio())
            + ". Both are over "
            + requests
            + "."
            + (trace.hasTiers() ? " " + Arrangement.LOGGED_BY_EDGES : ""));
  }
}
