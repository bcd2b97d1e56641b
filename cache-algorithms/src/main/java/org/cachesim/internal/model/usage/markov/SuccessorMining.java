package org.cachesim.internal.model.usage.markov;

import java.util.Locale;
import java.util.function.IntPredicate;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.Recipe;
import org.cachesim.internal.model.usage.refresh.Refresh;
import org.cachesim.internal.model.usage.sparse.Rankings;
import org.cachesim.internal.model.usage.visit.Mined;
import org.cachesim.internal.model.usage.visit.Outlook;
import org.cachesim.internal.model.usage.visit.Pages;
import org.cachesim.internal.model.usage.visit.Steps;
import org.cachesim.internal.model.usage.visit.Usage;
import org.cachesim.internal.model.usage.visit.VisitRule;
import org.cachesim.internal.support.text.Human;
import org.jspecify.annotations.Nullable;

/**
 * Pal and Jain's weighted Markov matrix, kept sparse: for each page q, the pages p ranked by
 * count(p right after q) / count(q). Rows and items are objects.
 *
 * @param within the frequent sets that both pages must share, or null for any two pages
 */
public record SuccessorMining(@Nullable FrequentSets within) implements Recipe<Rankings> {
  @Override
  public Rankings build(Models models) {
    Steps steps = Steps.ofEverybody(models);
    IntPredicate allowed = within == null ? step -> true : models.get(within);
    Pages pages = Usage.of(models).pages();
    Rankings.Builder rules = new Rankings.Builder();
    for (int step = 0; step < steps.size(); step++) {
      if (allowed.test(step)) {
        rules.add(
            pages.object(steps.from(step)), pages.object(steps.to(step)), steps.confidence(step));
      }
    }
    Rankings successors = rules.build(pages.knownObjects(), Integer.MAX_VALUE);
    models.report(
        within == null
            ? new Found("markov", 1, successors.size())
            : new Found("fp-markov", within.support(), successors.size()));
    return successors;
  }

  /** At least so many of the heaviest successors of each request's page. */
  public Outlook.Source outlook(int count, Refresh refresh, Models models) {
    return refresh.isOn()
        ? refresh.outlook(
            new SuccessorMiner.Settings(within == null ? 1 : within.support(), count),
            VisitRule.IDLE,
            models)
        : Outlook.byObject(models.get(this), models.trace());
  }

  /**
   * The steps that a prefetcher chooses from.
   *
   * @param support the fewest visits that hold both pages of a rule
   */
  public record Found(String model, int support, int rules) implements Mined {
    @Override
    public String key() {
      return String.format(Locale.ROOT, "%s %010d", model, support);
    }

    @Override
    public String describe() {
      return "Found "
          + Human.count(rules, model + " rule")
          + (support > 1 ? " (support " + support + ")" : "");
    }
  }
}
