package org.cachesim.internal.model.usage.ngram;

import java.util.Arrays;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.Recipe;
import org.cachesim.internal.model.usage.refresh.Refresh;
import org.cachesim.internal.model.usage.sparse.PairCounts;
import org.cachesim.internal.model.usage.sparse.Rankings;
import org.cachesim.internal.model.usage.visit.Forecast;
import org.cachesim.internal.model.usage.visit.Mined;
import org.cachesim.internal.model.usage.visit.Outlook;
import org.cachesim.internal.model.usage.visit.Usage;
import org.cachesim.internal.model.usage.visit.VisitRule;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.text.Human;

/**
 * Mines the runs of pages that were seen at least twice, one length at a time. A run is counted
 * only if both of its shorter parts were kept, so a crawler's unique path costs one table entry a
 * page, and only while pairs are counted.
 *
 * @param order the most pages that a rule looks back on
 */
public record NgramMining(int order, VisitRule visits) implements Recipe<NgramRules> {
  static final int LEAST_COUNT = 2;

  /** Bounds the keys that one request can move. */
  static final int MOST_SUCCESSORS = 32;

  @Override
  public NgramRules build(Models models) {
    Usage usage = Usage.of(models, visits);
    PairCounts runs = new PairCounts();
    Column runEndingAt = models.workspace().scratch().column(usage.views(), Integer.BYTES);
    for (int length = 1; length <= order + 1; length++) {
      lengthen(usage, runs, runEndingAt, length);
    }
    Rankings.Builder rules = new Rankings.Builder();
    for (int run = 0; run < runs.size(); run++) {
      int context = runs.first(run);
      if (context != NgramRules.EMPTY) {
        rules.add(
            context,
            usage.pages().object(runs.second(run)),
            (double) runs.count(run) / runs.count(context));
      }
    }
    Rankings successors = rules.build(runs.size(), MOST_SUCCESSORS);
    models.report(new Found("ngram", order, successors.size(), visits.name()));
    return new NgramRules(models.trace(), usage.pages(), visits, runs, successors);
  }

  /** The rules, and each live visit's longest. */
  public Outlook.Source outlook(Refresh refresh, Models models) {
    return refresh.isOn()
        ? refresh.outlook(new NgramMiner.Settings(order), visits, models)
        : Outlook.fixed(models.get(this).successors(), Forecast.of(this, models));
  }

  /** Adds the runs of this length, and notes for each view the one that ends there, if any. */
  private static void lengthen(Usage usage, PairCounts runs, Column runEndingAt, int length) {
    PairCounts candidates = new PairCounts();
    // Backwards, so that the view before still holds its shorter run.
    for (long view = usage.views() - 1; view >= 0; view--) {
      int candidate = PairCounts.ABSENT;
      if (length == 1) {
        candidate = candidates.add(NgramRules.EMPTY, usage.page(view), 1);
      } else if (!usage.beginsVisit(view)
          && runEndingAt.getInt(view) != PairCounts.ABSENT
          && runEndingAt.getInt(view - 1) != PairCounts.ABSENT) {
        candidate = candidates.add(runEndingAt.getInt(view - 1), usage.page(view), 1);
      }
      runEndingAt.putInt(view, candidate);
    }
    int[] kept = new int[candidates.size()];
    Arrays.setAll(
        kept,
        i ->
            candidates.count(i) < LEAST_COUNT
                ? PairCounts.ABSENT
                : runs.add(candidates.first(i), candidates.second(i), candidates.count(i)));
    for (long view = 0; view < usage.views(); view++) {
      if (runEndingAt.getInt(view) != PairCounts.ABSENT) {
        runEndingAt.putInt(view, kept[runEndingAt.getInt(view)]);
      }
    }
  }

  /** How many rules were kept. */
  public record Found(String model, int order, int rules, String visit) implements Mined {
    @Override
    public String key() {
      return model + " " + order + VisitRule.remark(visit);
    }

    @Override
    public String describe() {
      return "Found "
          + Human.count(rules, "n-gram rule")
          + " up to order "
          + order
          + VisitRule.remark(visit);
    }
  }
}
