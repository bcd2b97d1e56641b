package org.cachesim.internal.experiment.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cachesim.internal.experiment.output.ConsoleSummary;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.experiment.result.Sizing;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.file.AtomicFile;
import org.cachesim.internal.trace.generate.GeneratedLog;
import org.cachesim.internal.trace.generate.Workload;
import org.cachesim.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SizingTest {
  @TempDir Path directory;

  private Declaration on(String log) {
    return Runs.on(new Runs(directory).write("a.log", log));
  }

  private Declaration generated() {
    Path log = directory.resolve("access.log");
    AtomicFile.write(log, out -> GeneratedLog.write(new Workload(6000, 300, 50, 0.8, 0.1, 1), out));
    return Runs.on(log).with(Element.TRAINING, "30%");
  }

  private ExperimentResult run(Declaration experiment) {
    return new Runs(directory).evaluate(experiment).result();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1KB..4KB | 1024 1448 2048 2896 4096",
        "1000 .. 2.5KB | 1000 1414 2000 2560",
        "1..4 | 1 2 4",
        "1KB..1KB, 1MB | 1024 1MB",
        "1KB..2KB, 2KB | 1024 1448 2KB",
        "10%..40% | 1000 1414 2000 2828 4000"
      })
  void aRangeHasTwoStepsForEachDoubling(String range, String sizes) {
    ExperimentResult result = run(on("1 a 10000\n").with(Element.CACHE_SIZES, range));

    assertThat(result.cells())
        .extracting(CellResult::cacheSize)
        .containsExactly(sizes.split(" ", -1));
    assertThat(result.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cacheSizes | 4GB..1MB | starts above its end",
        "cacheSizes | 1MB.. | needs two ends",
        "cacheSizes | 1...4 | needs two ends",
        "cacheSizes | 1MB..10% | Write both alike",
        "target | 80% | hitRatio:80%",
        "target | hitRatio:80 | between 0 and 1",
        "target | hitRate:80% | Did you mean",
        "target | prefetchRecall:1% | no policy has a prefetcher",
        "target | latencySavedRatio:1% | this log has none",
        "groupBy | user | Choose from: host, path, type"
      })
  void aSlipIsRefused(String element, String value, String message) {
    assertThatThrownBy(() -> run(on("1 a 1\n").with(Element.named(element), value)))
        .hasMessageContainingAll(element, message);
  }

  @ParameterizedTest
  @CsvSource({"ttl, 5m", "filter, http", "sizeChange, refetch", "seed, 1"})
  void aRangeOfLruEqualsItsSizesOneByOne(String element, String value) {
    Declaration experiment = generated().with(Element.named(element), value);

    List<CellResult> cells = run(experiment.with(Element.CACHE_SIZES, "64KB..1MB")).cells();

    assertThat(cells)
        .hasSize(9)
        .allSatisfy(
            cell ->
                assertThat(run(experiment.with(Element.CACHE_SIZES, cell.cacheSize())).cells())
                    .containsExactly(cell));
  }

  @ParameterizedTest
  @CsvSource({
    "lru",
    "gdsf",
    "belady",
    "lru+markov",
    "nginx:inactive=30d",
    "varnish:default-ttl=1w",
    "squid:cache-mem=0"
  })
  void theSizeReachesItsTargetAndOneAFewPercentSmallerDoesNot(String policy) {
    Declaration experiment = generated().with(Element.POLICIES, policy);

    List<Sizing> answers =
        run(experiment.with(Element.TARGET, "hitRatio:60%, trafficRatio:0.6, byteHitRatio:99%"))
            .sizing();

    assertThat(answers.get(2).cacheBytes()).isNull();
    for (Sizing answer : answers.subList(0, 2)) {
      double sign = answer.metric().higherIsBetter() ? 1 : -1;
      List<CellResult> cells =
          run(experiment.with(
                  Element.CACHE_SIZES, answer.cacheBytes() + "," + answer.cacheBytes() * 95 / 100))
              .cells();
      assertThat(sign * answer.metric().value(cells.get(0).counts()))
          .isGreaterThanOrEqualTo(sign * answer.target());
      assertThat(sign * answer.metric().value(cells.get(1).counts()))
          .isLessThan(sign * answer.target());
    }
  }

  @Test
  void aSmallCacheIsFoundWhereLargerOnesFallShort() {
    // Ten small objects come back. Large ones never do, and flush any cache that they fit in.
    String log =
        IntStream.range(0, 2000)
            .mapToObj(
                i ->
                    i + (i % 4 == 3 ? " big" + i + " 50000\n" : " s" + (i - i / 4) % 10 + " 100\n"))
            .collect(Collectors.joining());

    JsonNode json =
        new Runs(directory)
            .json(on(log).with(Element.CACHE_SIZES, "100KB").with(Element.TARGET, "hitRatio:70%"));

    assertThat(json.at("/results/0/hitRatio").asDouble()).isZero();
    assertThat(json.at("/sizing/0/cacheBytes").asLong()).isBetween(1000L, 1020L);
    assertThat(json.at("/sizing/0/fallsShortAtBytes").asLong()).isEqualTo(100 << 10);
    assertThat(json.at("/sizing/0").toString())
        .startsWith("{\"policy\":\"lru\",\"metric\":\"hitRatio\",\"target\":0.7,");
  }

  @Test
  void aStartThatSeemsToLackItsUnitGetsAWarning() {
    assertThat(run(on("1 a 1\n").with(Element.CACHE_SIZES, "1..4GB")).warnings())
        .extracting(Warning::codeName)
        .containsExactly("bare-size");
  }

  @Test
  void aServerGetsNoSizeThatItCannotBeGiven() {
    ExperimentResult result =
        run(
            generated()
                .with(Element.POLICIES, "squid, varnish")
                .with(Element.TARGET, "hitRatio:1%"));

    assertThat(result.sizing()).extracting(Sizing::answer).containsOnly("1 MB, the least tried");
  }

  @Test
  void aTargetIsFoundWhereASmallZoneGetsAllTheRequests() {
    String zone =
        "proxy_cache_path /%1$s keys_zone=%1$s:1m max_size=%2$s inactive=1w; server { server_name %1$s; location / { proxy_pass http://o; proxy_cache %1$s; } }\n";
    Path config =
        new Runs(directory)
            .write("nginx.conf", zone.formatted("busy", "1m") + zone.formatted("video", "1g"));

    ExperimentResult result =
        run(
            generated()
                .with(Element.SERVER_CONFIG, config.toString())
                .with(Element.POLICIES, "current")
                .with(Element.TARGET, "hitRatio:70%"));
    assertThat(result.sizing().get(0).cacheBytes()).isGreaterThan(1L << 30);
  }

  @Test
  void aRangeOfMultiplesKeepsTheirNames() {
    Path config = new Runs(directory).write("varnish", "varnishd -s malloc,2m");

    ExperimentResult result =
        run(
            generated()
                .with(Element.SERVER_CONFIG, config.toString())
                .with(Element.CACHE_SIZES, "0.5x..2x, 1.414x"));

    assertThat(result.cells())
        .extracting(cell -> cell.cacheSize() + " " + cell.cacheBytes())
        .containsExactly(
            "0.5x 1048576", "0.7071x 1482910", "current 2097152", "1.414x 2965820", "2x 4194304");
  }

  @Test
  void theConsoleShowsARowForEachOfManySizesAndTheTargets() {
    ExperimentResult result =
        run(
            on("1 a 1000\n2 a 1000\n")
                .with(Element.POLICIES, "lru, infinite")
                .with(Element.CACHE_SIZES, "256..4KB")
                .with(Element.TARGET, "hitRatio:0.5, hitRatio:0.6"));

    assertThat(
            ConsoleSummary.lines(result).stream().map(line -> line.strip().replaceAll(" +", " ")))
        .contains(
            "1.41 KB 50.00%* 50.00% 50.00%",
            "Smallest cache for hitRatio 50.00% hitRatio 60.00%", "infinite 1000 B out of reach");
  }
}
