package org.cachesim.internal.simulation.network;

import java.util.Arrays;
import org.cachesim.internal.policy.structure.Preloading;
import org.cachesim.internal.simulation.http.Call;
import org.cachesim.internal.simulation.http.Fetch;
import org.cachesim.internal.simulation.http.SliceKeys;
import org.cachesim.internal.simulation.http.SliceVersions;
import org.cachesim.internal.simulation.replay.Member;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.file.Scratch;

/**
 * Finds another edge with a fresh copy, without asking them all. Each object or slice has a list of
 * the edges that stored it, and a search drops those that it finds to have lost it. So a miss takes
 * constant time on average.
 */
final class Siblings implements Preloading {
  /** A copy is its edge and its key there, plus 1; so 0 can stand for none. */
  private static final long NONE = 0;

  /** Follows the last copy of a list, since 0 marks one that is in no list. */
  private static final long END = -1;

  private final Member[] edges;
  private final long[] firstPlaces;
  private final SliceKeys slices;
  private final SliceVersions versions;
  private final Column next;
  private final Births births;
  private long[] heads;

  Siblings(Member[] edges, int objects, boolean agesMatter, Scratch scratch) {
    this.edges = edges;
    firstPlaces = new long[edges.length + 1];
    for (int edge = 0; edge < edges.length; edge++) {
      firstPlaces[edge + 1] = firstPlaces[edge] + edges[edge].keys();
    }
    slices = new SliceKeys(objects);
    versions = new SliceVersions(objects);
    heads = new long[objects];
    next = scratch.column(firstPlaces[edges.length], Long.BYTES);
    births = new Births(firstPlaces[edges.length], agesMatter, scratch);
  }

  /** Answers an edge's fetch, and says whether any other edge could. */
  boolean answer(int asking, Call call, Fetch fetch) {
    if (fetch.sliceBytes > 0 && versions.take(call) < 0) {
      forget(call.object());
    }
    int list = list(call, fetch);
    for (long before = NONE, copy = heads[list]; copy != NONE; ) {
      Member edge = edges[edge(copy)];
      boolean lost = edge(copy) != asking && !edge.isFresh(key(copy), call.timeMicros());
      if (edge(copy) != asking && !lost && edge.suits(key(copy), call, fetch.size)) {
        births.passOn(place(copy), fetch);

        return true;
      }
      long after = after(copy);
      if (lost) {
        link(list, before, after);
        next.putLong(place(copy), NONE);
      } else {
        before = copy;
      }
      copy = after;
    }
    return false;
  }

  /** Notes that an edge has kept its answer, from wherever that came. */
  void kept(int edge, Call call, Fetch fetch) {
    long copy = ((long) edge << Integer.SIZE | fetch.key) + 1;
    births.note(place(copy), fetch);
    if (next.getLong(place(copy)) == NONE) {
      int list = list(call, fetch);
      link(list, copy, heads[list]);
      heads[list] = copy;
    }
  }

  @Override
  public int preload(int object) {
    long copy = heads[object];
    return copy == NONE ? 0 : (int) next.getLong(place(copy)) + births.preload(place(copy));
  }

  /** An edge hears of a purge only at its own next request, so its copies must be hidden now. */
  void purge(int object) {
    versions.purge(object);
    forget(object);
  }

  private void forget(int object) {
    for (int list = object; list != SliceKeys.NONE; list = slices.next(list)) {
      while (heads[list] != NONE) {
        long copy = heads[list];
        heads[list] = after(copy);
        next.putLong(place(copy), NONE);
      }
    }
  }

  private int list(Call call, Fetch fetch) {
    int list = slices.add(call.object(), fetch.slice);
    if (list == heads.length) {
      heads = Arrays.copyOf(heads, list + list / 2 + 1);
    }
    return list;
  }

  private void link(int list, long before, long after) {
    if (before == NONE) {
      heads[list] = after;
    } else {
      next.putLong(place(before), after == NONE ? END : after);
    }
  }

  private long after(long copy) {
    return Math.max(NONE, next.getLong(place(copy)));
  }

  private long place(long copy) {
    return firstPlaces[edge(copy)] + key(copy);
  }

  private static int edge(long copy) {
    return (int) ((copy - 1) >>> Integer.SIZE);
  }

  private static int key(long copy) {
    return (int) (copy - 1);
  }
}
