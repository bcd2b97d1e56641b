package org.cachesim.internal.simulation.network;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.simulation.catalog.Catalog;
import org.cachesim.internal.simulation.catalog.PolicySpec;
import org.cachesim.internal.simulation.core.Expiry;
import org.cachesim.internal.simulation.http.GrowingLookups;
import org.cachesim.internal.simulation.replay.CacheDesign;
import org.cachesim.internal.simulation.replay.Engine;
import org.cachesim.internal.simulation.server.ServerDesign;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.trace.Trace;

/**
 * Makes the parent of each cell. What reaches it depends on the edges, so its models are trained
 * anew for each. Threads may share it.
 */
public final class ParentDesign {
  private final PolicySpec policy;
  private final long capacity;
  private final WholeLog whole;
  private final Models models;
  private final Map<Boolean, Expiry> checked = new HashMap<>();

  public ParentDesign(PolicySpec policy, long capacity, WholeLog whole) {
    this.policy = policy;
    this.capacity = capacity;
    this.whole = whole;
    models = whole.models();
  }

  boolean prefetches() {
    return policy.prefetches();
  }

  /** Finds any mistake before a replay, by preparing it for no requests. It gives its timers. */
  synchronized Expiry check(boolean agesMatter) {
    return checked.computeIfAbsent(agesMatter, this::tryOut);
  }

  private Expiry tryOut(boolean agesMatter) {
    try (Workspace own = models.workspace().apart()) {
      if (policy.isServer()) {
        whole.server(policy, null);
        return Expiry.NONE;
      }
      Trace empty = whole.parentsLookups(whole.sliceBytes(), own).finished();
      Models.Mode mode = agesMatter ? Models.Mode.GROWING : Models.Mode.SHARED;
      return policy.prepare(models.ofPart(empty, 0, mode, own), whole.ttl()).expiry();
    } catch (BadInputException e) {
      throw e.in("parent");
    }
  }

  /**
   * An empty parent.
   *
   * @param fetchUnits the edges', as in {@link Edges.Prepared}
   * @param agesMatter whether its answers bear on what the edges ask later
   * @param rehearsal runs the whole log through the same edges, with another parent
   */
  Parent start(
      IntToLongFunction fetchUnits,
      boolean agesMatter,
      Workspace cell,
      Consumer<Parent> rehearsal) {
    if (policy.isServer()) {
      try {
        ServerDesign server = whole.server(policy, fetchUnits);
        return new ServerParent(server.maker().apply(capacity), agesMatter, cell.scratch());
      } catch (BadInputException e) {
        throw e.in("parent " + policy.name());
      }
    }
    GrowingLookups lookups = whole.parentsLookups(fetchUnits, cell);
    PolicyParent parent = writer(lookups, agesMatter, cell);
    if (!policy.studiesTheTrace()) {
      parent.runOn(engine(lookups.growing(), 0, Models.Mode.GROWING, cell));
    } else if (agesMatter) {
      // Something must answer while the requests that it is to learn from come in.
      CacheDesign lru = Catalog.builtIn().parse("lru").get(0).prepare(models, whole.ttl());
      CacheDesign standIn =
          new CacheDesign(lru.name(), false, check(true), lru.seed(), lru.assembly());
      parent.runOn(Engine.start(lookups.growing(), 0, standIn, capacity));
      parent.changeAfterTraining(
          () -> engine(lookups.growing(), parent.trainingLookups(), Models.Mode.GROWING, cell));
    } else {
      GrowingLookups all = whole.parentsLookups(fetchUnits, cell);
      PolicyParent listener = writer(all, false, cell);
      rehearsal.accept(listener);
      parent.runOn(engine(all.finished(), listener.trainingLookups(), Models.Mode.SHARED, cell));
    }
    return parent;
  }

  private PolicyParent writer(GrowingLookups lookups, boolean agesMatter, Workspace cell) {
    return new PolicyParent(
        policy.name(), lookups, whole.demand().firstMeasured(), agesMatter, cell.scratch());
  }

  private Engine engine(Trace trace, long training, Models.Mode mode, Workspace cell) {
    Models own = models.ofPart(trace, training, mode, cell);
    CacheDesign design;
    try {
      design = policy.prepare(own, whole.ttl());
    } catch (BadInputException e) {
      throw e.in("parent");
    }
    // The figures differ from cell to cell.
    own.warnings()
        .forEach(
            warning ->
                models.warn(
                    new Warning(
                            warning.code(),
                            warning.gist()
                                + ", so it has learnt little. Make training longer, or choose another parent.")
                        .at("the parent")));
    return Engine.start(trace, training, design, capacity);
  }
}
