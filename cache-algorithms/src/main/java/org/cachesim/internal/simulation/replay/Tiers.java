package org.cachesim.internal.simulation.replay;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What several caches made of the measured requests.
 *
 * @param shares those of the edges, the siblings and the parent, which add up to the cell's hits
 * @param edges by their names
 */
public record Tiers(List<Share> shares, Traffic traffic, List<Edge> edges) implements Serializable {
  /** In the order in which a request tries them. */
  public enum Tier {
    EDGE("Edges"),
    SIBLING("Siblings"),
    PARENT("Parent");

    private final String title;

    Tier(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  /** A hit belongs to the furthest tier that it needed, and each slice's bytes to its own. */
  public record Share(Tier tier, long hits, long hitBytes) implements Serializable {}

  /**
   * What went between the tiers, prefetches included.
   *
   * @param parentRequests the fetches that reached the parent, and {@code parentHits} those that it
   *     had a copy for
   */
  public record Traffic(
      long bytesFromSiblings,
      long bytesFromParent,
      long bytesFromOrigin,
      long parentRequests,
      long parentHits)
      implements Serializable {
    public double parentHitRatio() {
      return (double) parentHits / (double) Math.max(1, parentRequests);
    }

    public Traffic since(Traffic start) {
      return new Traffic(
          bytesFromSiblings - start.bytesFromSiblings,
          bytesFromParent - start.bytesFromParent,
          bytesFromOrigin - start.bytesFromOrigin,
          parentRequests - start.parentRequests,
          parentHits - start.parentHits);
    }
  }

  /**
   * One edge's requests, and those that it served itself.
   *
   * @param observedHitRatio what the real one logged; null unless the log names the edges and marks
   *     hits
   */
  public record Edge(
      String edge,
      long requests,
      long hits,
      long bytes,
      long hitBytes,
      @Nullable Double observedHitRatio)
      implements Serializable {
    public double hitRatio() {
      return (double) hits / (double) Math.max(1, requests);
    }

    public double byteHitRatio() {
      return (double) hitBytes / (double) Math.max(1, bytes);
    }
  }

  /** The edges, the busiest first. */
  public List<Edge> byRequests() {
    return edges.stream().sorted(Comparator.comparingLong(Edge::requests).reversed()).toList();
  }

  /** Whether any edge has a logged hit, to compare with. */
  public boolean hasLoggedHits() {
    return edges.stream()
        .anyMatch(edge -> edge.observedHitRatio != null && edge.observedHitRatio > 0);
  }

  public Share of(Tier tier) {
    return shares.stream().filter(share -> share.tier == tier).findFirst().orElseThrow();
  }
}
