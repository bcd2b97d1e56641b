package org.cachesim.internal.model.usage.markov;

import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.usage.refresh.Miner;
import org.cachesim.internal.model.usage.refresh.Past;
import org.cachesim.internal.model.usage.refresh.StepMiner;
import org.cachesim.internal.model.usage.sparse.RankingsEditor;
import org.cachesim.internal.model.usage.sparse.SortedCounts;
import org.cachesim.internal.model.usage.visit.Forecast;
import org.jspecify.annotations.Nullable;

/** Keeps the first entries of the rows of {@link SuccessorMining} up to date. */
public final class SuccessorMiner extends StepMiner {
  /**
   * Its settings.
   *
   * @param support the fewest visits that hold both pages of a rule. Any step has one
   * @param count the most successors of a page
   */
  public record Settings(int support, int count) implements Miner.Kind {
    @Override
    public String name() {
      return (support == 1 ? "markov" : "fp-markov:support=" + support) + ":count=" + count;
    }

    @Override
    public Miner start(Past past, RankingsEditor rows, Models models) {
      return new SuccessorMiner(this, past, rows, models);
    }
  }

  private static final int EVERYBODY = 0;

  private final int count;
  private final RankingsEditor rows;
  private final SortedCounts successors = new SortedCounts();
  private final @Nullable FrequentPairs pairs;

  private SuccessorMiner(Settings settings, Past past, RankingsEditor rows, Models models) {
    super(models.trace(), past, user -> EVERYBODY);
    this.rows = rows;
    count = settings.count();
    pairs =
        settings.support() == 1
            ? null
            : new FrequentPairs(settings.support(), past, models, this::onPair);
  }

  @Override
  public int learn(long request) {
    int node = super.learn(request);
    if (pairs != null && node != Forecast.NOTHING) {
      pairs.learn(request);
    }
    return node;
  }

  @Override
  public void forget(long request) {
    super.forget(request);
    if (pairs != null) {
      pairs.forget(request);
    }
  }

  @Override
  protected void onArrivals(int node) {
    successors.touch(node);
  }

  @Override
  protected void onStep(int from, int to, long before, long after) {
    if (pairs == null || pairs.isFrequent(page(from), page(to))) {
      successors.change(from, page(to), before, after);
    }
  }

  private void onPair(int from, int to, boolean frequent) {
    int node = node(EVERYBODY, from);
    long support = support(node, node(EVERYBODY, to));
    successors.change(node, to, frequent ? 0 : support, frequent ? support : 0);
  }

  @Override
  public void publish() {
    successors.forEachTouched(
        node -> {
          for (int rank = 0; rank < Math.min(count, successors.size(node)); rank++) {
            rows.add(successors.item(node, rank), confidence(node, successors.count(node, rank)));
          }
          rows.replace(node);
        });
  }
}
