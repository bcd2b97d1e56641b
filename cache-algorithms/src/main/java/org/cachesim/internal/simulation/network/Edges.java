package org.cachesim.internal.simulation.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.simulation.catalog.PolicySpec;
import org.cachesim.internal.simulation.http.Demand;
import org.cachesim.internal.simulation.network.share.Assignment;
import org.cachesim.internal.simulation.network.share.Dealer;
import org.cachesim.internal.simulation.network.share.EdgeTrace;
import org.cachesim.internal.simulation.replay.MemberDesign;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Progress;
import org.cachesim.internal.support.thread.Workers;

/** A log's edges, each with its own requests and its own models. Threads may share it. */
final class Edges {
  /** What one edge is asked, and what it learns from that. */
  record Edge(int number, Demand demand, Models models, IntUnaryOperator objectsInLog) {}

  /**
   * A policy at every edge.
   *
   * @param designs for each of the {@link #used}, trained on its own requests
   * @param fetchUnits for each of the log's objects, the size of the pieces that they fetch, or 0
   */
  record Prepared(List<MemberDesign> designs, IntToLongFunction fetchUnits) {}

  private final WholeLog whole;
  private final Models models;
  private final Assignment assignment;
  private final List<Edge> used;
  private final Map<String, Prepared> designs = new HashMap<>();

  Edges(WholeLog whole, Assignment assignment) {
    this.whole = whole;
    this.assignment = assignment;
    models = whole.models();
    used =
        assignment.used().size() == 1
            ? List.of(
                new Edge(
                    assignment.used().get(0), whole.demand(), models, IntUnaryOperator.identity()))
            : split();
  }

  private List<Edge> split() {
    Workspace shared = models.workspace();
    Workspace own =
        new Workspace(shared.directory(), new Workers(1), Journal.SILENT, shared.mappings());
    Map<Integer, EdgeTrace> traces = Dealer.of(whole.demand(), assignment, shared);
    return shared
        .workers()
        .map(
            assignment.used(),
            number -> {
              EdgeTrace part = Objects.requireNonNull(traces.get(number));
              Demand demand =
                  Demand.of(
                      part.trace(),
                      part.firstMeasured(),
                      object ->
                          whole.sliceBytes().applyAsLong(part.objectsInLog().applyAsInt(object)),
                      own.scratch());
              return new Edge(
                  number,
                  demand,
                  models.ofPart(demand.lookups(), demand.firstLookup(), Models.Mode.SHARED, own),
                  part.objectsInLog());
            });
  }

  /** Those that get a request. */
  List<Edge> used() {
    return used;
  }

  synchronized Prepared prepared(PolicySpec policy) {
    return designs.computeIfAbsent(
        policy.name(),
        name -> {
          // A server is prepared for the whole log too, which tells once what it must assume.
          IntToLongFunction units =
              policy.isServer() ? whole.server(policy, null).fetchUnits() : whole.sliceBytes();
          return new Prepared(prepare(policy), units);
        });
  }

  private List<MemberDesign> prepare(PolicySpec policy) {
    if (used.size() == 1) {
      return List.of(policy.design(whole.demand(), models, whole.ttl()));
    }
    Workspace workspace = models.workspace();
    Progress progress =
        new Progress(
            workspace.journal(), "Preparing " + policy.name() + " at each edge", used.size());
    List<MemberDesign> prepared =
        workspace
            .workers()
            .map(
                used,
                edge -> {
                  MemberDesign design = policy.design(edge.demand(), edge.models(), whole.ttl());
                  progress.advance(1);
                  return design;
                });
    warnOfModels();
    return prepared;
  }

  /** Gives one warning for all the edges whose models have the same trouble. */
  private void warnOfModels() {
    Map<String, Warning> firsts = new LinkedHashMap<>();
    Map<String, List<String>> names = new HashMap<>();
    for (Edge edge : used) {
      for (Warning warning : edge.models().warnings()) {
        if (warning.code() != Warning.Code.NOT_MODELLED) {
          firsts.putIfAbsent(warning.gist(), warning);
          names
              .computeIfAbsent(warning.gist(), gist -> new ArrayList<>())
              .add(assignment.name(edge.number()));
        }
      }
    }
    names.forEach(
        (gist, edges) ->
            models.warn(
                Objects.requireNonNull(firsts.get(gist))
                    .at(
                        Human.count(edges.size())
                            + " of the "
                            + Human.count(used.size(), "edge")
                            + ", such as "
                            + Printable.quote(edges.get(0)))));
  }
}
