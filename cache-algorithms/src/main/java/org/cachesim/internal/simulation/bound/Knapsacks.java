package org.cachesim.internal.simulation.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Fills a {@link Knapsack} for each of several sizes, in walks that they share. All have the same
 * bins in the first round, so a reuse's bin is found once, and later tells at a glance whether it
 * matters.
 */
final class Knapsacks {
  private final Reuses reuses;
  private final long[] sizes;
  private final List<Knapsack> knapsacks;
  private final long lowest;
  private final int shift;
  private final int[] bins = new int[Reuses.BATCH];

  /** Whether a bin of the first round is in question for any size. One more stands for none. */
  private final boolean[] inQuestion = new boolean[Knapsack.BINS + 1];

  Knapsacks(Reuses reuses, long[] sizes, long measuredRequests) {
    this.reuses = reuses;
    this.sizes = sizes;
    Prices prices = reuses.prices();
    knapsacks =
        Arrays.stream(sizes)
            .mapToObj(size -> new Knapsack(size, measuredRequests, prices))
            .toList();
    // The bins do not depend on the sizes, or one size's last digits would depend on the others.
    lowest = prices.of(0);
    shift = Knapsack.shift(lowest, prices.of(reuses.highestCost() / prices.smallestValue()));
  }

  /** The value that each size can hold. */
  double[] fill() {
    firstRound();
    List<Knapsack> open = new ArrayList<>(knapsacks);
    open.removeIf(Knapsack::isSolved);
    while (!open.isEmpty()) {
      reuses.rewind();
      while (reuses.nextBatch()) {
        tallyAgain(open);
      }
      open.forEach(Knapsack::endWalk);
      open.removeIf(Knapsack::isSolved);
    }
    return knapsacks.stream().mapToDouble(Knapsack::value).toArray();
  }

  private void firstRound() {
    double[][] sums = new double[sizes.length][2 * Knapsack.BINS];
    reuses.rewind();
    while (reuses.nextBatch()) {
      tally(sums);
    }
    for (int i = 0; i < sizes.length; i++) {
      inQuestion[knapsacks.get(i).start(sums[i], lowest, shift)] = true;
    }
  }

  /** Adds each reuse's cost and value to a bin of each size that its object fits. */
  private void tally(double[][] sums) {
    for (int i = 0; i < reuses.count(); i++) {
      bins[i] = 2 * bin(i);
    }
    for (int i = 0; i < sizes.length; i++) {
      tally(sums[i], sizes[i]);
    }
  }

  private void tally(double[] sums, long cacheBytes) {
    for (int i = 0; i < reuses.count(); i++) {
      if (reuses.sizeAt(i) <= cacheBytes) {
        sums[bins[i]] += reuses.costAt(i);
        sums[bins[i] + 1] += reuses.valueAt(i);
      }
    }
  }

  private void tallyAgain(List<Knapsack> open) {
    for (int i = 0; i < reuses.count(); i++) {
      if (inQuestion[bin(i)]) {
        for (Knapsack knapsack : open) {
          knapsack.tally(reuses, i);
        }
      }
    }
  }

  private int bin(int reuse) {
    return Math.min(Knapsack.BINS - 1, (int) ((reuses.priceAt(reuse) - lowest) >>> shift));
  }
}
