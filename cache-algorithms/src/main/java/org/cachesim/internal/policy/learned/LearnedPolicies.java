package org.cachesim.internal.policy.learned;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.classifier.ClassifierKind;
import org.cachesim.internal.model.classifier.ClassifierOptions;
import org.cachesim.internal.model.classifier.ClassifierSpec;
import org.cachesim.internal.model.classifier.Scorer;
import org.cachesim.internal.model.classifier.feature.FeatureSet;
import org.cachesim.internal.policy.PolicyType;
import org.cachesim.internal.support.text.Names;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;

/**
 * The registry of policies that a classifier guides: each classifier with each rule, and nnpcr2.
 */
public final class LearnedPolicies {
  private LearnedPolicies() {}

  public static List<PolicyType> types() {
    List<PolicyType> types = new ArrayList<>();
    for (ClassifierKind kind : ClassifierKind.values()) {
      for (Rule rule : Rule.values()) {
        PolicyType type = combination(kind, rule);
        types.add(kind == ClassifierKind.C45 ? type.alsoNamed("c4.5-" + Names.of(rule)) : type);
      }
    }
    ClassifierOptions network = new ClassifierOptions(ClassifierKind.MLP, FeatureSet.NNPCR2);
    types.add(
        PolicyType.of(
                "nnpcr2",
                "of the 16 least recently used, the one that a neural network rates lowest",
                network.all(),
                (options, models) -> guided(NnpcrPolicy::new, network.read(options), models))
            .with(PolicyType.Trait.LEARNS));
    return List.copyOf(types);
  }

  private static PolicyType combination(ClassifierKind kind, Rule rule) {
    boolean isBaskarans = kind == ClassifierKind.SVM && rule == Rule.LFU;
    ClassifierOptions classifier =
        new ClassifierOptions(kind, isBaskarans ? FeatureSet.BASKARAN : kind.defaultFeatures());
    return PolicyType.of(
            Names.of(kind) + "-" + Names.of(rule),
            rule.describe(kind),
            Stream.concat(rule.options().stream(), classifier.all().stream()).toList(),
            (options, models) ->
                guided(rule.prepare(options, models), classifier.read(options), models))
        .with(PolicyType.Trait.LEARNS);
  }

  private static Function<Cache, Policy> guided(
      BiFunction<Cache, Ratings, Policy> maker, ClassifierSpec spec, Models models) {
    Supplier<Scorer> scorers = Scorer.prepare(models, spec);
    return cache -> maker.apply(cache, new Ratings(cache, scorers.get()));
  }
}
