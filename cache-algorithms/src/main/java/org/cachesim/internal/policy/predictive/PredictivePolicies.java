package org.cachesim.internal.policy.predictive;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.usage.embedded.EmbeddedObjects;
import org.cachesim.internal.model.usage.ngram.NgramMining;
import org.cachesim.internal.model.usage.refresh.Refresh;
import org.cachesim.internal.model.usage.topic.TopicMining;
import org.cachesim.internal.model.usage.visit.Outlook;
import org.cachesim.internal.model.usage.visit.VisitRule;
import org.cachesim.internal.policy.Cost;
import org.cachesim.internal.policy.PolicyType;
import org.cachesim.internal.support.text.OptionKinds;
import org.cachesim.internal.support.text.Quantities;
import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Option;
import org.cachesim.spi.Options;
import org.cachesim.spi.Policy;

/** The registry of policies that users' visits guide. */
public final class PredictivePolicies {
  private static final Option<Integer> ORDER =
      OptionKinds.integer("order", 4, 1, 9, "the most pages of a visit that a rule looks back on");
  private static final Option<Integer> TOPICS =
      OptionKinds.integer("topics", 20, 1, 1_000, "the number of topics that PLSA fits");
  private static final Option<Integer> TOP =
      OptionKinds.integer("top", 20, 1, 10_000, "the pages of a user's topic that are expected");

  static final Option<Optional<Duration>> VISIT =
      OptionKinds.optional(
          "visit",
          VisitRule.IDLE.name(),
          Quantities::duration,
          "how long a visit lasts; idle ends it after 30m without a request");

  private PredictivePolicies() {}

  public static List<PolicyType> types() {
    return List.of(
        PolicyType.of(
                "ngram-gdsf",
                "GDSF that adds the requests which live visits' last pages predict",
                List.of(Cost.OPTION, ORDER, VISIT, Refresh.PERIOD, Refresh.LOOKBACK),
                (options, models) -> maker(options, models, List.of(nextPages(options, models))))
            .with(PolicyType.Trait.FOLLOWS_VISITS),
        withTopics(
            "pn-gram", "ngram-gdsf that also adds live users' interests, found by PLSA", false),
        withTopics("ipn-gram", "pn-gram with topics averaged over similar users", true));
  }

  private static PolicyType withTopics(String name, String description, boolean bySimilarity) {
    return PolicyType.of(
            name,
            description,
            List.of(Cost.OPTION, ORDER, TOPICS, TOP, VISIT, Refresh.PERIOD, Refresh.LOOKBACK),
            (options, models) ->
                maker(
                    options,
                    models,
                    List.of(nextPages(options, models), interests(options, models, bySimilarity))))
        .with(PolicyType.Trait.FOLLOWS_VISITS);
  }

  /** W, which embedded objects take from their pages. */
  private static Predictor nextPages(Options options, Models models) {
    Refresh refresh = Refresh.of(options);
    return new Predictor(
        new NgramMining(options.get(ORDER), visits(options)).outlook(refresh, models),
        new EmbeddedObjects().outlook(refresh, models),
        refresh.isOn());
  }

  /** I, which is for pages alone. */
  private static Predictor interests(Options options, Models models, boolean bySimilarity) {
    TopicMining mining = new TopicMining(options.get(TOPICS), bySimilarity);
    Refresh refresh = Refresh.of(options);
    return new Predictor(
        mining.outlook(options.get(TOP), visits(options), refresh, models),
        Outlook.NONE,
        refresh.isOn());
  }

  private static VisitRule visits(Options options) {
    return new VisitRule(options.get(VISIT));
  }

  private static Function<Cache, Policy> maker(
      Options options, Models models, List<Predictor> predictors) {
    Cost cost = Cost.chosen(options, models);
    Trace trace = models.trace();
    VisitRule visits = visits(options);
    return cache ->
        new PredictiveGdsfPolicy(
            cache, cost, onFall -> new ExpectedRequests(trace, visits, predictors, onFall));
  }
}
