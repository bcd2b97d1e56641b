package org.cachesim.internal.policy.prefetch;

import java.util.List;
import java.util.function.Function;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.usage.cluster.ClusterMining;
import org.cachesim.internal.model.usage.cluster.Scope;
import org.cachesim.internal.model.usage.embedded.EmbeddedObjects;
import org.cachesim.internal.model.usage.markov.FrequentSets;
import org.cachesim.internal.model.usage.markov.SuccessorMining;
import org.cachesim.internal.model.usage.refresh.Refresh;
import org.cachesim.internal.model.usage.visit.Outlook;
import org.cachesim.internal.policy.PrefetcherType;
import org.cachesim.internal.support.text.OptionKinds;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Option;
import org.cachesim.spi.Options;
import org.jspecify.annotations.Nullable;

/** The registry of prefetchers. */
public final class Prefetchers {
  private static final int MOST_PAGES = 1_000_000;
  private static final int MOST_SUPPORT = 1_000_000_000;

  public static final Option<Boolean> EMBEDDED =
      OptionKinds.flag("embedded", false, "also fetch the objects that a predicted page embeds");

  private static final Option<Scope> SCOPE =
      OptionKinds.choice("scope", Scope.USER, "whose steps make a graph");
  private static final Option<Integer> EDGE_SUPPORT =
      OptionKinds.integer("support", 2, 1, MOST_SUPPORT, "the fewest times that a step was taken");
  private static final Option<Double> EDGE_CONFIDENCE =
      OptionKinds.share(
          "confidence", "0.3", "the least share of a page's arrivals that took a step");
  private static final Option<Integer> MEMBERS =
      OptionKinds.integer("count", 100, 1, MOST_PAGES, "the most pages that one request predicts");

  private static final Option<Integer> SET_SUPPORT =
      OptionKinds.integer(
          "support", 2, 1, MOST_SUPPORT, "the fewest visits that hold a frequent set");
  private static final Option<Integer> SET_LENGTH =
      OptionKinds.integer(
          "length", 2, 2, 50, "the most pages of a frequent set; above 2, only for the report");
  private static final Option<Integer> SUCCESSORS =
      OptionKinds.integer("count", 1, 1, MOST_PAGES, "the most pages that one request predicts");
  private static final Option<Double> LEAST_WEIGHT =
      OptionKinds.share("confidence", "0", "the least share of a page's arrivals that took a step");

  private Prefetchers() {}

  public static List<PrefetcherType> types() {
    return List.of(
        new PrefetcherType(
            "cluster",
            "fetches the rest of a page's cluster in the navigation graph",
            List.of(
                SCOPE,
                EDGE_SUPPORT,
                EDGE_CONFIDENCE,
                MEMBERS,
                EMBEDDED,
                Refresh.PERIOD,
                Refresh.LOOKBACK),
            Prefetchers::cluster),
        new PrefetcherType(
            "markov",
            "fetches the page that most often came next",
            List.of(SUCCESSORS, LEAST_WEIGHT, EMBEDDED, Refresh.PERIOD, Refresh.LOOKBACK),
            (options, models) -> markov(null, options, models)),
        new PrefetcherType(
            "fp-markov",
            "as markov, among pages that FP-growth finds in one frequent set",
            List.of(
                SET_SUPPORT,
                SET_LENGTH,
                SUCCESSORS,
                LEAST_WEIGHT,
                EMBEDDED,
                Refresh.PERIOD,
                Refresh.LOOKBACK),
            (options, models) ->
                markov(
                    new FrequentSets(options.get(SET_SUPPORT), options.get(SET_LENGTH)),
                    options,
                    models)));
  }

  private static PrefetcherType.Maker cluster(Options options, Models models) {
    ClusterMining mining =
        new ClusterMining(
            options.get(SCOPE), options.get(EDGE_SUPPORT), options.get(EDGE_CONFIDENCE));
    int count = options.get(MEMBERS);
    Outlook.Source graphs = mining.outlook(count, Refresh.of(options), models);
    Function<Cache, PageFetcher> fetcher = fetcher(options, models);
    return (cache, room) ->
        new ClusterPrefetcher(graphs.start(), count, room, fetcher.apply(cache));
  }

  private static PrefetcherType.Maker markov(
      @Nullable FrequentSets within, Options options, Models models) {
    int count = options.get(SUCCESSORS);
    Outlook.Source successors =
        new SuccessorMining(within).outlook(count, Refresh.of(options), models);
    Function<Cache, PageFetcher> fetcher = fetcher(options, models);
    float leastWeight = options.get(LEAST_WEIGHT).floatValue();
    return (cache, room) ->
        new MarkovPrefetcher(successors.start(), count, leastWeight, fetcher.apply(cache));
  }

  private static Function<Cache, PageFetcher> fetcher(Options options, Models models) {
    Outlook.Source embedded =
        options.get(EMBEDDED)
            ? new EmbeddedObjects().outlook(Refresh.of(options), models)
            : Outlook.NONE;
    return cache -> new PageFetcher(cache, embedded.start());
  }
}
