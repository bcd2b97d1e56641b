package org.cachesim.internal.policy.learned;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiFunction;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.classifier.ClassifierKind;
import org.cachesim.internal.policy.Cost;
import org.cachesim.internal.support.text.OptionKinds;
import org.cachesim.internal.support.text.Quantities;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Option;
import org.cachesim.spi.Options;
import org.cachesim.spi.Policy;

/** A way to put any classifier's scores to use: the second half of a name such as svm-gdsf. */
enum Rule {
  GDS("Greedy-Dual-Size, weighted by the probabilities from %s"),
  GDSF("Greedy-Dual-Size-Frequency, plus the class from %s"),
  DA("dynamic aging over the probabilities from %s"),
  LRU("LRU in which %s sends unlikely objects to the middle"),
  LFU("a short-term LFU tier, and a long-term one ordered by %s");

  private static final Option<Integer> PROMOTE =
      OptionKinds.integer(
          "promote", 1, 1, Integer.MAX_VALUE, "a count above this moves to the long-term tier");
  private static final Option<BigDecimal> SHARE =
      Option.of("share", "50%", Quantities::share, "the short-term tier's share of the cache");

  private static final Option<TwoTierPolicy.Sizing> TIERS =
      OptionKinds.choice(
          "tiers",
          TwoTierPolicy.Sizing.FLEXIBLE,
          "whether a tier may use room that the other leaves free");

  private final String description;

  Rule(String description) {
    this.description = description;
  }

  String describe(ClassifierKind kind) {
    return description.formatted(kind.description());
  }

  List<Option<?>> options() {
    return switch (this) {
      case GDS, GDSF -> List.of(Cost.OPTION);
      case DA, LRU -> List.of();
      case LFU -> List.of(PROMOTE, SHARE, TIERS);
    };
  }

  /** Checks the rule's options against the trace, and gives the maker of its policies. */
  BiFunction<Cache, Ratings, Policy> prepare(Options options, Models models) {
    return switch (this) {
      case GDS -> {
        Cost cost = Cost.chosen(options, models);
        yield (cache, ratings) -> GreedyDualPolicy.gds(cache, ratings, cost);
      }
      case GDSF -> {
        Cost cost = Cost.chosen(options, models);
        yield (cache, ratings) -> GreedyDualPolicy.gdsf(cache, ratings, cost);
      }
      case DA -> GreedyDualPolicy::dynamicAging;
      case LRU -> MidpointLruPolicy::new;
      case LFU ->
          (cache, ratings) ->
              new TwoTierPolicy(
                  cache, ratings, options.get(PROMOTE), options.get(SHARE), options.get(TIERS));
    };
  }
}
