package org.cachesim.internal.experiment.result;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.cachesim.internal.simulation.replay.Tiers;
import org.cachesim.internal.support.text.Human;
import org.jspecify.annotations.Nullable;

/**
 * The several caches of an experiment.
 *
 * @param routing {@code logged}, {@code folders}, or how a number of edges is fed
 * @param parent its policy, or null for none
 * @param parentBytes its size; the footprint if it has no limit
 * @param parentUnlimited whether it has none
 */
public record Arrangement(
    int edges,
    String routing,
    boolean siblings,
    @Nullable String parent,
    long parentBytes,
    boolean parentUnlimited,
    boolean parentIsServer)
    implements Serializable {
  /** Those that there are. */
  public List<Tiers.Tier> tiers() {
    return Stream.of(Tiers.Tier.values())
        .filter(
            tier ->
                (siblings || tier != Tiers.Tier.SIBLING)
                    && (parent != null || tier != Tiers.Tier.PARENT))
        .toList();
  }

  /** What sizes, hits and the bound mean here. */
  public String guide() {
    return "A size is one edge's, a hit is a request that the origin is spared, and the bound is that of one cache with all the room."
        + (parentIsServer ? " The parent is a server, which may hold more than its size." : "");
  }

  /** All the room, with edges of this size. */
  public long room(long edgeBytes) {
    return parentUnlimited || (double) edges * (double) edgeBytes + (double) parentBytes >= 0x1p62
        ? Long.MAX_VALUE / 2
        : edges * edgeBytes + parentBytes;
  }

  /** Such as {@code 4 edges fed by client, in front of a parent with lru and 1 GB}. */
  public String describe() {
    String fed =
        switch (routing) {
          case "logged" -> " as logged";
          case "folders" -> ", one for each folder";
          case "random" -> " fed at random";
          case "url" -> " fed by URL";
          default -> " fed by client";
        };
    return (edges == 1
            ? "1 edge"
            : Human.count(edges, "edge") + fed + (siblings ? ", which are siblings" : ""))
        + (parent == null
            ? ""
            : (edges == 1 ? "" : ",")
                + " in front of a parent with "
                + parent
                + (parentUnlimited ? " and no limit" : " and " + Human.bytes(parentBytes)));
  }
}
