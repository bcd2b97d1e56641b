package org.cachesim.internal.model.usage.markov;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.Recipe;
import org.cachesim.internal.model.usage.visit.Mined;
import org.cachesim.internal.model.usage.visit.Steps;
import org.cachesim.internal.model.usage.visit.Usage;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Human;

/**
 * Runs FP-growth over the visits, and gives the {@link Steps#ofEverybody steps} whose two pages are
 * in one frequent set. Any two pages of a frequent set are one themselves, so longer sets are only
 * counted.
 *
 * @param support the fewest visits that hold a frequent set
 * @param length the most pages of a set, at least 2
 */
public record FrequentSets(int support, int length) implements Recipe<IntPredicate> {
  /** Pairs grow in step with the log, but longer sets can grow exponentially. */
  private static final long MOST_LONGER_SETS = 10_000_000;

  @Override
  public IntPredicate build(Models models) {
    Usage usage = Usage.of(models);
    Steps steps = Steps.ofEverybody(models);
    long start = System.nanoTime();
    int[] pageOfItem = frequentPages(usage);
    Tally tally = new Tally(steps, pageOfItem, length);
    new FpGrowth(pageOfItem.length, support, length, tally).mine(tree(usage, pageOfItem));
    List<Long> bySize = Arrays.stream(tally.setsBySize).boxed().toList();
    models.report(
        new Found("fp-growth", support, length, Arrays.stream(tally.setsBySize).sum(), bySize));
    models.reportTraining("fp-growth", Duration.ofNanos(System.nanoTime() - start));
    return tally.frequentSteps::get;
  }

  /** The commonest first, which lets the most paths of the tree share their beginnings. */
  private int[] frequentPages(Usage usage) {
    long[] visits = new long[usage.pages().count()];
    VisitSets.forEach(
        usage,
        (pages, size) -> {
          for (int i = 0; i < size; i++) {
            visits[pages[i]]++;
          }
        });
    return IntStream.range(0, visits.length)
        .filter(page -> visits[page] >= support)
        .boxed()
        .sorted(Comparator.comparingLong(page -> -visits[page]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private static FpTree tree(Usage usage, int[] pageOfItem) {
    int[] itemOfPage = new int[usage.pages().count()];
    Arrays.fill(itemOfPage, -1);
    for (int item = 0; item < pageOfItem.length; item++) {
      itemOfPage[pageOfItem[item]] = item;
    }
    FpTree tree = new FpTree();
    int[] items = new int[VisitSets.MOST_PAGES];
    VisitSets.forEach(
        usage,
        (pages, size) -> {
          int frequent = 0;
          for (int i = 0; i < size; i++) {
            if (itemOfPage[pages[i]] >= 0) {
              items[frequent++] = itemOfPage[pages[i]];
            }
          }
          Arrays.sort(items, 0, frequent);
          tree.add(items, frequent, 1);
        });
    return tree;
  }

  private static final class Tally implements FpGrowth.Sink {
    private final Steps steps;
    private final int[] pageOfItem;
    private final long[] setsBySize;
    private final BitSet frequentSteps = new BitSet();
    private long longerSets;

    Tally(Steps steps, int[] pageOfItem, int length) {
      this.steps = steps;
      this.pageOfItem = pageOfItem;
      setsBySize = new long[length];
    }

    @Override
    public void accept(int[] items, int size, long support) {
      setsBySize[size - 1]++;
      if (size == 2) {
        mark(steps.find(pageOfItem[items[0]], pageOfItem[items[1]]));
        mark(steps.find(pageOfItem[items[1]], pageOfItem[items[0]]));
      } else if (size > 2 && ++longerSets > MOST_LONGER_SETS) {
        throw new BadInputException(
            "the frequent sets of three or more pages pass the limit of "
                + Human.count(MOST_LONGER_SETS)
                + ". Raise support or lower length; length=2 prefetches the same pages.");
      }
    }

    private void mark(int step) {
      if (step != Steps.NONE) {
        frequentSteps.set(step);
      }
    }
  }

  /**
   * The frequent sets of one setting.
   *
   * @param setsBySize how many have one page, two pages and so on
   */
  public record Found(
      String model, int support, int length, long frequentSets, List<Long> setsBySize)
      implements Mined {
    @Override
    public String key() {
      return String.format(Locale.ROOT, "%s %010d %02d", model, support, length);
    }

    @Override
    public String describe() {
      return "Found "
          + Human.count(frequentSets, "frequent set")
          + " of up to "
          + length
          + " pages (support "
          + support
          + ")";
    }
  }
}
