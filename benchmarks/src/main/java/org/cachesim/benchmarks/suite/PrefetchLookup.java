package org.cachesim.benchmarks.suite;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cachesim.benchmarks.input.Excerpt;
import org.cachesim.benchmarks.input.ScaledTrace;
import org.cachesim.benchmarks.input.Traffic;
import org.cachesim.benchmarks.input.WorkFolder;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.policy.PrefetcherType;
import org.cachesim.internal.simulation.replay.CacheDesign;
import org.cachesim.internal.simulation.replay.Engine;
import org.cachesim.internal.support.file.Scratch;
import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Prefetcher;
import org.cachesim.spi.Provider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * What a prefetcher takes to name the pages that follow a page view, as the pages that it knows
 * grow. Nothing is fetched. The baseline, {@code tree}, holds the rules of {@code markov} in a
 * red-black tree: the O(log N) look-up that Pal and Jain set against their O(1).
 *
 * <pre>java -jar benchmarks.jar PrefetchLookup -p prefetcher=fp-markov,tree</pre>
 */
@State(Scope.Thread)
public class PrefetchLookup extends Suite {
  private static final String TREE = "tree";
  private static final int CACHE_SHARE = 10;

  @Param({"markov", TREE})
  String prefetcher;

  @Param({"1000", "10000", "100000", "1000000"})
  int pages;

  @Param(WorkFolder.GENERATED)
  String trace;

  private Lookups lookups;

  static List<String> names() {
    return Stream.concat(
            Policies.catalog().addOns().stream()
                .filter(PrefetcherType.class::isInstance)
                .map(Provider::name),
            Stream.of(TREE))
        .toList();
  }

  @Setup
  public void mine(Lookups counted) {
    WorkFolder work = WorkFolder.standard();
    Scratch scratch = work.workspace().scratch();
    Trace views = Excerpt.pageViews(work.open(trace), scratch);
    ScaledTrace scaled = ScaledTrace.of(views, pages, Traffic.HITS, scratch);
    Models models = work.models(scaled.trace(), scaled.fillRequests(), Models.Mode.LIVE);
    Passes.checkLength(models);
    boolean isTree = prefetcher.equals(TREE);
    CacheDesign design =
        Policies.named("fifo+" + (isTree ? "markov" : prefetcher)).prepare(models, null);
    Cache cache =
        Engine.start(
                models.trace(), models.trainingRequests(), design, scaled.capacity() / CACHE_SHARE)
            .cache();
    Supplier<Prefetcher> maker =
        () -> Objects.requireNonNull(design.assembly().apply(cache).prefetcher());
    lookups = counted;
    if (isTree) {
      Prefetcher tree = new TreePrefetcher(maker.get(), models);
      lookups.ask(() -> tree, models);
    } else {
      lookups.ask(maker, models);
    }
  }

  @Benchmark
  @OperationsPerInvocation(Batches.REQUESTS)
  public int predict() {
    return lookups.serve();
  }
}
