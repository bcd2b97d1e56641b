package org.cachesim.internal.experiment.run;

import java.util.ArrayList;
import java.util.List;
import org.cachesim.internal.experiment.plan.CacheSize;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.internal.experiment.plan.Plan;
import org.cachesim.internal.experiment.plan.Topology;
import org.cachesim.internal.experiment.result.Arrangement;
import org.cachesim.internal.policy.PolicyType;
import org.cachesim.internal.simulation.http.Demand;
import org.cachesim.internal.simulation.network.CacheNetwork;
import org.cachesim.internal.simulation.network.ParentDesign;
import org.cachesim.internal.simulation.network.WholeLog;
import org.cachesim.internal.simulation.network.share.Assignment;
import org.cachesim.internal.simulation.replay.Design;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.Names;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.TraceSummary;
import org.cachesim.internal.trace.edge.EdgeSource;

/** An experiment's several caches, on its opened trace. */
record NetworkRun(CacheNetwork network, Arrangement arrangement, List<Warning> warnings) {
  static NetworkRun of(Topology topology, Plan plan, WholeLog whole) {
    Demand demand = whole.demand();
    Trace log = demand.requests();
    Assignment edges =
        topology.isNamed()
            ? Assignment.asLogged(log)
            : Assignment.balanced(
                log,
                topology.edges(),
                topology.routing(),
                plan.seed(),
                whole.models().workspace().scratch());
    Topology.Behind parent = topology.parent();
    long bytes = parent == null ? 0 : parent.size().bytes(demand.summary().footprintBytes());
    boolean unlimitedServer =
        parent != null && parent.size().unlimited() && parent.policy().isServer();
    return new NetworkRun(
        new CacheNetwork(
            whole,
            edges,
            topology.siblings(),
            parent == null
                ? null
                : new ParentDesign(
                    parent.policy(), unlimitedServer ? Design.UNLIMITED : bytes, whole)),
        new Arrangement(
            edges.all().size(),
            topology.isNamed() ? Names.of(topology.source()) : Names.of(topology.routing()),
            topology.siblings(),
            parent == null ? null : parent.policy().name(),
            bytes,
            unlimitedServer || (parent != null && parent.policy().has(PolicyType.Trait.UNBOUNDED)),
            parent != null && parent.policy().isServer()),
        doubts(topology, edges, demand.summary()));
  }

  private static List<Warning> doubts(Topology topology, Assignment edges, TraceSummary summary) {
    List<Warning> doubts = new ArrayList<>();
    if (topology.source() == EdgeSource.CLIENTS && edges.used().size() == 1) {
      doubts.add(
          new Warning(
              Warning.Code.ASSUMED,
              "The clients' addresses all lead to 1 of the "
                  + Human.count(topology.edges(), "edge")
                  + ", so the others get nothing. Behind a load balancer, log the forwarded address, or set routing to 'random'."));
    }
    Topology.Behind parent = topology.parent();
    if (parent != null) {
      doubts.addAll(CacheSize.doubts(Element.PARENT, List.of(parent.size()), summary));
    }
    return doubts;
  }
}
