package org.cachesim.internal.policy.ideal;

import java.util.Arrays;
import org.cachesim.internal.policy.structure.ObjectQueue;

/**
 * Finds the object with the greatest size * (due - now); of equals, the one with the lowest id. As
 * time passes a small object can overtake a large one, so a heap will not do. This is a kinetic
 * tournament: each match knows until when its result stands, and is only then played again.
 */
final class WaitTournament {
  private static final double STALE = -1;
  private static final double FOR_EVER = Double.POSITIVE_INFINITY;
  private static final int NOBODY = -1;

  private final int[] leafOf;
  private final ObjectQueue freeLeaves = new ObjectQueue();

  // A tree in arrays: node 1 is the root, and the second half are the leaves. Each node has a copy
  // of its winner.
  private int[] objects = {NOBODY, NOBODY};
  private double[] sizes = new double[2];
  private double[] dues = new double[2];
  private double[] standsUntil = {FOR_EVER, FOR_EVER};
  private int leaves = 1;

  /** An empty tournament for ids below this number. */
  WaitTournament(int ids) {
    leafOf = new int[ids];
    freeLeaves.add(0);
  }

  /** Adds an object, which may be due at infinity. */
  void add(int object, long size, double due) {
    if (freeLeaves.count() == 0) {
      grow();
    }
    leafOf[object] = freeLeaves.removeOldest();
    objects[leaves + leafOf[object]] = object;
    sizes[leaves + leafOf[object]] = (double) size;
    postpone(object, due);
  }

  void postpone(int member, double due) {
    dues[leaves + leafOf[member]] = due;
    changed(leaves + leafOf[member]);
  }

  void remove(int member) {
    objects[leaves + leafOf[member]] = NOBODY;
    changed(leaves + leafOf[member]);
    freeLeaves.add(leafOf[member]);
  }

  /** The winner. Time must not run backwards. */
  int costliest(long now) {
    play(1, (double) now);
    return objects[1];
  }

  private void changed(int leaf) {
    for (int node = leaf / 2; node > 0 && standsUntil[node] != STALE; node /= 2) {
      standsUntil[node] = STALE;
    }
  }

  private void play(int node, double now) {
    if (standsUntil[node] >= now) {
      return;
    }
    int left = 2 * node;
    int right = left + 1;
    play(left, now);
    play(right, now);
    int winner = beats(left, right, now) ? left : right;
    objects[node] = objects[winner];
    sizes[node] = sizes[winner];
    dues[node] = dues[winner];
    standsUntil[node] =
        Math.min(
            leadsUntil(winner, winner ^ 1, now), Math.min(standsUntil[left], standsUntil[right]));
  }

  private boolean beats(int one, int other, double now) {
    if (objects[one] == NOBODY || objects[other] == NOBODY) {
      return objects[other] == NOBODY;
    }
    int order = Double.compare(cost(one, now), cost(other, now));
    return order > 0 || (order == 0 && objects[one] < objects[other]);
  }

  /** A time, a little early to be safe from rounding, up to which the loser cannot catch up. */
  private double leadsUntil(int winner, int loser, double now) {
    if (objects[loser] == NOBODY || dues[winner] == FOR_EVER || sizes[winner] <= sizes[loser]) {
      return FOR_EVER;
    }
    double lead = cost(winner, now) - cost(loser, now);
    return now + Math.max(0, lead / (sizes[winner] - sizes[loser]) - 1);
  }

  private double cost(int node, double now) {
    return sizes[node] * (dues[node] - now);
  }

  private void grow() {
    int old = leaves;
    leaves *= 2;
    objects = Arrays.copyOf(objects, 2 * leaves);
    sizes = Arrays.copyOf(sizes, 2 * leaves);
    dues = Arrays.copyOf(dues, 2 * leaves);
    System.arraycopy(objects, old, objects, leaves, old);
    System.arraycopy(sizes, old, sizes, leaves, old);
    System.arraycopy(dues, old, dues, leaves, old);
    Arrays.fill(objects, leaves + old, 2 * leaves, NOBODY);
    standsUntil = new double[2 * leaves];
    Arrays.fill(standsUntil, 0, leaves, STALE);
    Arrays.fill(standsUntil, leaves, 2 * leaves, FOR_EVER);
    for (int leaf = old; leaf < leaves; leaf++) {
      freeLeaves.add(leaf);
    }
  }
}
