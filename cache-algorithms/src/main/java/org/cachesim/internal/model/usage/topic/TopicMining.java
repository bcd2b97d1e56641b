package org.cachesim.internal.model.usage.topic;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cachesim.internal.model.Finding;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.Recipe;
import org.cachesim.internal.model.usage.refresh.Refresh;
import org.cachesim.internal.model.usage.visit.Forecast;
import org.cachesim.internal.model.usage.visit.Outlook;
import org.cachesim.internal.model.usage.visit.Usage;
import org.cachesim.internal.model.usage.visit.VisitRule;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.thread.Progress;

/**
 * Runs PLSA on the training part until its log-likelihood settles.
 *
 * @param bySimilarity whether each step ends by averaging over similar users, as in IPN-GRAM
 */
public record TopicMining(int topics, boolean bySimilarity) implements Recipe<Interests> {
  /** A random start is nearly symmetric, and can look settled before the topics have parted. */
  private static final int FEWEST_STEPS = 20;

  private static final int MOST_STEPS = 200;
  private static final double SETTLED_CHANGE = 1e-4;

  @Override
  public Interests build(Models models) {
    Usage usage = Usage.of(models);
    long start = System.nanoTime();
    String model = policy();
    ViewCounts counts = new ViewCounts(usage, models.workspace().scratch());
    Plsa plsa = new Plsa(counts, topics, bySimilarity, models.seed(), models.workspace());
    Progress progress =
        new Progress(models.workspace().journal(), "Fitting the topics of " + model, MOST_STEPS);
    List<Double> logLikelihood = new ArrayList<>();
    while (logLikelihood.size() < MOST_STEPS && !hasSettled(logLikelihood)) {
      logLikelihood.add(plsa.step());
      progress.advance(1);
    }
    Found found = new Found(model, topics, hasSettled(logLikelihood), List.copyOf(logLikelihood));
    models.report(found);
    models.reportTraining(model, Duration.ofNanos(System.nanoTime() - start));
    return new Interests(usage.pages(), plsa);
  }

  /** Each topic's likeliest pages, so many of them, and each live user's likeliest topic. */
  public Outlook.Source outlook(int top, VisitRule visits, Refresh refresh, Models models) {
    return refresh.isOn()
        ? refresh.outlook(new TopicMiner.Settings(this, top), visits, models)
        : Outlook.fixed(
            models.get(this).topPages(top), Forecast.of(new Following(this, visits), models));
  }

  private record Following(TopicMining mining, VisitRule visits)
      implements Recipe<Forecast.Source> {
    @Override
    public Forecast.Source build(Models models) {
      Interests interests = models.get(mining);
      return () -> new TopicForecast(models.trace(), interests, visits);
    }
  }

  String policy() {
    return bySimilarity ? "ipn-gram" : "pn-gram";
  }

  private static boolean hasSettled(List<Double> logLikelihood) {
    int steps = logLikelihood.size();
    if (steps < FEWEST_STEPS) {
      return false;
    }
    double last = logLikelihood.get(steps - 1);
    return Math.abs(last - logLikelihood.get(steps - 2)) <= SETTLED_CHANGE * Math.abs(last);
  }

  /**
   * How a fit went.
   *
   * @param settled false if it was stopped at the most steps allowed
   * @param logLikelihood the natural logarithm of the training views' likelihood after each step
   */
  public record Found(String model, int topics, boolean settled, List<Double> logLikelihood)
      implements Finding {
    @Override
    public String section() {
      return "plsa";
    }

    @Override
    public String key() {
      return String.format(Locale.ROOT, "%s %04d", model, topics);
    }

    @Override
    public String describe() {
      return "Fitted "
          + Human.count(topics, "topic")
          + " for "
          + model
          + ": log-likelihood "
          + Human.count(Math.round(logLikelihood.get(logLikelihood.size() - 1)))
          + " after "
          + Human.count(logLikelihood.size(), "step")
          + (settled ? "" : ", not yet settled");
    }
  }
}
