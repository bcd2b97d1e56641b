package org.cachesim.internal.experiment.output;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.gate.Evaluation;
import org.cachesim.internal.experiment.result.Advice;
import org.cachesim.internal.experiment.result.Arrangement;
import org.cachesim.internal.experiment.result.Calibration;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.experiment.result.Observed;
import org.cachesim.internal.experiment.result.Recommendation;
import org.cachesim.internal.experiment.result.TraceFacts;
import org.cachesim.internal.simulation.profile.MostMissed;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.simulation.replay.Tiers;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.text.Names;
import org.cachesim.internal.trace.TraceSummary;

/**
 * The layout of {@code results.json}. Users' scripts read it: fields may be added, never changed.
 */
final class ResultsJson {
  private static final int FORMAT_VERSION = 1;

  private ResultsJson() {}

  static ObjectNode of(Evaluation evaluation) {
    ExperimentResult result = evaluation.result();
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    root.put("formatVersion", FORMAT_VERSION)
        .put("experiment", result.name())
        .put("seed", result.seed());
    trace(root.putObject("trace"), result.trace());
    Optional.ofNullable(result.advice()).ifPresent(advice -> advice(root, advice));
    Optional.ofNullable(result.trace().caches())
        .ifPresent(caches -> caches(root.putObject("caches"), caches));
    ArrayNode cells = root.putArray("results");
    result.cells().forEach(cell -> cell(cells.addObject(), cell));
    root.putPOJO("bounds", result.trace().bounds());
    if (!result.sizing().isEmpty()) {
      ArrayNode sizing = root.putArray("sizing");
      result
          .sizing()
          .forEach(
              one ->
                  sizing
                      .addObject()
                      .put("policy", one.policy())
                      .put("metric", one.metric().key())
                      .put("target", one.target())
                      .put("cacheBytes", one.cacheBytes())
                      .put("leastTried", one.smallestPossible())
                      .put("fallsShortAtBytes", one.fallsShortAt()));
    }
    MostMissed missed = result.trace().profile().mostMissed();
    if (result.listsLoggedMisses()) {
      root.putPOJO("mostMissed", missed.objects());
    }
    root.putArray("classifiers");
    result
        .findings()
        .forEach(finding -> root.withArrayProperty(finding.section()).addPOJO(finding));
    root.putPOJO("thresholds", evaluation.checks());
    ArrayNode warnings = root.putArray("warnings");
    for (Warning warning : result.warnings()) {
      warnings.addObject().put("code", warning.codeName()).put("message", warning.message());
    }
    return root;
  }

  private static void trace(ObjectNode node, TraceFacts facts) {
    TraceSummary summary = facts.summary();
    Optional<Observed> observed = Optional.ofNullable(facts.observed());
    node.put("format", summary.format())
        .put("source", summary.source())
        .put("fingerprint", summary.fingerprint())
        .put("requests", summary.requests())
        .put("objects", summary.objects())
        .put("bytes", summary.bytes())
        .put("footprintBytes", summary.footprintBytes())
        .put("trainingRequests", facts.trainingRequests())
        .put("observedHitRatio", observed.map(Observed::hitRatio).orElse(null))
        .put("observedByteHitRatio", observed.map(Observed::byteHitRatio).orElse(null));
    Optional.ofNullable(facts.sample()).ifPresent(sample -> node.put("sample", sample.share()));
    ObjectNode skipped = node.putObject("skipped");
    summary.skipped().byReason().forEach(skipped::put);
  }

  private static void caches(ObjectNode node, Arrangement caches) {
    node.put("edges", caches.edges())
        .put("routing", caches.routing())
        .put("siblings", caches.siblings())
        .put("parent", caches.parent())
        .put("parentBytes", caches.parent() == null ? null : (Long) caches.parentBytes());
  }

  private static void tiers(ObjectNode cell, Tiers tiers) {
    ArrayNode shares = cell.putArray("tiers");
    for (Tiers.Share share : tiers.shares()) {
      shares
          .addObject()
          .put("tier", Names.of(share.tier()))
          .put("hits", share.hits())
          .put("hitBytes", share.hitBytes());
    }
    cell.putPOJO("traffic", tiers.traffic()).putPOJO("edges", tiers.edges());
  }

  private static void advice(ObjectNode root, Advice advice) {
    Calibration calibration = advice.calibration();
    if (calibration == null) {
      root.putNull("calibration");
    } else {
      root.putObject("calibration")
          .put("logged", calibration.logged())
          .put("modelled", calibration.modelled())
          .put("agreement", calibration.agreement());
    }
    root.put("fittedTtl", advice.fittedTtl())
        .put("unsure", advice.isUnsure())
        .putPOJO("misses", advice.misses())
        .putPOJO("traps", advice.traps());
    root.put("enoughBytes", advice.enough().cacheBytes());
    ArrayNode rows = root.putArray("advice");
    for (Recommendation change : advice.changes()) {
      ObjectNode row =
          rows.addObject().put("change", change.change()).put("cacheBytes", change.cacheBytes());
      Stream.of(Metric.HIT_RATIO, Metric.BYTE_HIT_RATIO, Metric.TRAFFIC_RATIO)
          .forEach(metric -> row.put(metric.key(), metric.value(change.counts())));
      row.put("config", change.config())
          .put("price", Names.of(change.price()))
          .put("risk", change.risk().isEmpty() ? null : change.risk())
          .putPOJO("edits", change.edits());
    }
  }

  private static void cell(ObjectNode node, CellResult cell) {
    Counts counts = cell.counts();
    node.put("policy", cell.policy())
        .put("cacheSize", cell.cacheSize())
        .put("cacheBytes", cell.cacheBytes())
        .put("requests", counts.requests())
        .put("hits", counts.hits())
        .put("bytes", counts.bytes())
        .put("hitBytes", counts.hitBytes())
        .put("evictions", counts.evictions());
    for (Metric metric : Metric.values()) {
      node.put(metric.key(), cell.value(metric).orElse(null));
    }
    Counts.Prefetch prefetch = counts.prefetch();
    if (prefetch == null) {
      node.putNull("prefetch");
    } else {
      node.putObject("prefetch")
          .put("predicted", prefetch.predicted())
          .put("fetched", prefetch.fetched())
          .put("used", prefetch.used())
          .put("wasted", prefetch.wasted())
          .put("late", prefetch.late())
          .put("bytes", prefetch.bytes());
    }
    if (cell.likelyError() != null) {
      node.put("estimate", true).putPOJO("likelyError", cell.likelyError());
    }
    Optional.ofNullable(cell.replay().tiers()).ifPresent(tiers -> tiers(node, tiers));
    if (!cell.groups().isEmpty()) {
      node.putPOJO("groups", cell.groups());
    }
  }
}
