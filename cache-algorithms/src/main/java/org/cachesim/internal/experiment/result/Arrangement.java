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
 * @param parentBytes its size as declared, even if it has no limit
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

  /** What to say beside a logged hit ratio where there is a tier behind the edges. */
  public static final String LOGGED_BY_EDGES =
      "Compare that with the edges' own share or, if the log marks a shield's hits as hits, with all tiers.";

  /** Whether a request can be a hit without being one at its edge. */
  public boolean hasTiers() {
    return siblings || parent != null;
  }

  /** What sizes, hits and the bound mean here. */
  public String guide() {
    return "A size is one edge's, and the bound is that of one cache with all the room."
        + (hasTiers() ? " A hit at any tier is a hit." : "")
        + (parentIsServer
            ? " The parent is a server, which may hold more than its size and so pass the bound."
            : "");
  }

  /** All the room, with edges of this size. */
  public long room(long edgeBytes) {
    return parentUnlimited || (double) edges * (double) edgeBytes + (double) parentBytes >= 0x1p62
        ? Long.MAX_VALUE / 2
        : edges * edgeBytes + parentBytes;
  }

  /** Such as {@code 4 edges fed by client, in front of a parent (lru, 1 GB)}. */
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
                + " in front of a parent ("
                + parent
                + ", "
                + (parentUnlimited ? "no limit" : Human.bytes(parentBytes))
                + ")");
  }
}
