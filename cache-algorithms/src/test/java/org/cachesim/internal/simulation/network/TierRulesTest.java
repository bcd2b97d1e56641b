package org.cachesim.internal.simulation.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Plan;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.experiment.run.Runner;
import org.cachesim.internal.experiment.run.TraceRun;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.simulation.replay.Playback;
import org.cachesim.internal.simulation.replay.Tiers;
import org.cachesim.internal.simulation.replay.Tiers.Tier;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.testing.Exchanges;
import org.cachesim.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hand-worked requests to several caches, written as for {@link Exchanges} after their edge. */
class TierRulesTest {
  @TempDir Path directory;

  private Declaration declare(String requests, String settings) {
    List<String> each = List.of(requests.split(", ", -1));
    Declaration experiment =
        new Exchanges(directory)
            .declare(
                each.stream().map(request -> request.substring(2)).collect(Collectors.joining(",")),
                ("edges logged " + settings).split(" ", -1));
    try {
      List<String> lines = Files.readAllLines(directory.resolve("access.log"));
      new Runs(directory)
          .write(
              "access.log",
              IntStream.range(0, lines.size())
                  .mapToObj(
                      i ->
                          lines.get(i)
                              + "\t"
                              + (i == 0 ? "edge" : each.get(i - 1).charAt(0))
                              + "\n")
                  .collect(Collectors.joining()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return experiment;
  }

  private ExperimentResult result(String requests, String settings) {
    return new Runs(directory).evaluate(declare(requests, settings)).result();
  }

  /** For each request, the initial of the tier that served it, or a dot for the origin. */
  private String servedBy(String requests, String settings) {
    Runner runner = new Runs(directory).runner();
    Plan plan = runner.plan(List.of(declare(requests, settings))).get(0);
    StringBuilder served = new StringBuilder();
    try (Workspace workspace = runner.workspace()) {
      TraceRun run = new TraceRun(plan, workspace);
      try (Playback caches =
          run.prepare(plan.policies().get(0))
              .start(run.demand(), plan.cacheSizes().get(0).bytes(0))) {
        while (caches.position() < run.demand().requests().requests()) {
          Tiers before = caches.tiers();
          caches.serveNext();
          served.append(
              Stream.of(Tier.values())
                  .filter(tier -> caches.tiers().of(tier).hits() > before.of(tier).hits())
                  .map(tier -> tier.name().substring(0, 1))
                  .findFirst()
                  .orElse("."));
        }
      }
    }
    return served.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # B's copy is 50 s old when it comes, so at 70 s it has expired.
          lru                            | lru                            | .PE.P
          lru+ttl:for=60s                | lru                            | .PE.P
          horizon                        | horizon                        | .PE.P
          varnish:default-grace=0s       | varnish:default-grace=0s       | .PE.P
          nginx:count-age=on             | nginx                          | .PE.P
          lru                            | nginx                          | .PE.P
          varnish:default-grace=0s       | lru                            | .PE.P
          # Squid revalidates, which it logs as a hit.
          lru                            | squid                          | .PEPP
          squid                          | lru                            | .PEEE
          # nginx starts anew.
          nginx                          | nginx                          | .PEE.
          # In grace, the parent hands on a copy that is stale already.
          lru                            | varnish:default-grace=30s      | .PEPP
          """)
  void aLifetimeRunsFromTheOriginsResponse(String edges, String parent, String expected) {
    assertThat(
            servedBy(
                "A 0 a, B 50 a, B 55 a, B 70 a, A 75 a",
                "ttl 60s policies " + edges + " parent " + parent + "@1GB"))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # The copy from a parent in grace is stale; the next is not.
          A 0 a, B 70 a, B 71 a, B 72 a | ttl 60s parent varnish:default-grace=30s@1GB | .PPE
          # Varnish does not store that one, so it has nothing to serve in grace.
          A 0 a, B 70 a, B 71 a, B 72 a | ttl 60s policies varnish:default-grace=30s parent varnish:default-grace=30s@1GB | .PPE
          A 0 a, A 70 a, A 71 a, A 72 a | ttl 60s policies varnish:default-grace=30s parent varnish:default-grace=30s@1GB | .EPE
          # Under Expires, each line shows what is left. The copy has the lifetime that came with it.
          A 0 a says=max-age=60, B 50 a says=max-age=10, B 55 a says=max-age=5, B 61 a says=max-age=60 | parent lru@1GB | .PE.
          # A parent that keeps copies for longer than the edges do gets all their requests.
          A 0 a, A 70 a, A 71 a | ttl 60s parent lru+ttl:for=1h@1GB | .PP
          # A sibling's copy is as old as the origin's response, even for nginx.
          A 0 a, B 50 a, B 55 a, B 70 a, A 75 a | ttl 60s siblings true | .SE.S
          A 0 a, B 50 a, B 55 a, B 70 a, A 75 a | ttl 60s siblings true policies nginx | .SE.S
          A 0 a, B 50 a, C 70 a | ttl 60s siblings true policies varnish | .S.
          A 0 a, B 50 a, C 70 a | ttl 60s siblings true policies squid | .S.
          # Serving a sibling does not save a from being A's next victim.
          A 0 a, A 1 b, B 2 a, A 3 c, A 4 b, A 5 a | siblings true cacheSizes 2000B | ..S.ES
          # A copy that has lain idle is gone, though its edge has had no request since.
          A 0 a, B 5 a, C 100 a | siblings true policies lru+idle:for=30s | .S.
          A 0 a, B 5 a, C 100 a | siblings true policies nginx:inactive=30s ttl 1d | .S.
          # A copy serves no larger response, and the answer to a HEAD serves no GET.
          A 0 a, B 1 a:5000, C 2 a:5000 | siblings true | ..S
          A 0 a:0 HEAD length=1000, B 1 a, C 2 a | siblings true policies squid ttl 1d | ..S
          # Nor do the slices of an older version.
          A 0 a:500 206 part=0-499/1000, B 1 a:500 206 part=0-499/9000 | siblings true slice 500B | ..
          A 0 a:500 206 part=0-499/1000, B 1 a:500 206 part=0-499/9000 | parent lru@1GB slice 500B | ..
          # A sibling goes by the age that nginx gave its copy.
          A 0 a, B 100 a, C 110 a, C 120 a | policies nginx:valid=60s siblings true parent lru@1GB | .PSE
          # A response that is not stored does not make the copy younger.
          A 0 a, A 55 a:10 206 part=0-9/5000, B 58 a, C 100 a | policies squid ttl 60s siblings true | ..S.
          A 0 a, B 55 a:90 503, C 58 a, C 100 a | policies varnish:default-grace=0s ttl 60s parent varnish:default-grace=0s@1GB | ..P.
          # A purge reaches every cache.
          A 0 a, B 1 a, C 2 a:0 PURGE, C 3 a, A 4 a | siblings true parent lru@1GB | .S.S
          A 0 a, C 2 a:0 PURGE, B 3 a | parent varnish@1GB | ..
          # An edge fetches all of an object for a range or a HEAD, so even Squid behind it stores that.
          A 0 a:100 206 part=0-99/1000, B 1 a | parent squid@1GB ttl 1d | .P
          A 0 a:0 HEAD length=1000, B 1 a | policies varnish parent squid@1GB ttl 1d | .P
          A 0 a:100 206 part=0-99/9000, B 1 a:100 206 part=8000-8099/9000 | policies varnish parent nginx:slice=1000@1GB ttl 1d | .P
          # Squid passes a range on, and a parent with slices fetches only that.
          A 0 a:100 206 part=0-99/9000, B 1 a:100 206 part=8000-8099/9000, B 2 a:100 206 part=0-99/9000 | policies squid parent lru@1GB slice 1000B ttl 1d | ..P
          # What cannot be stored passes all, and a broken-off fetch stores nothing.
          A 0 a BYPASS, B 1 a BYPASS, B 2 b:90 404, A 3 b:90 404 | siblings true parent lru@1GB | ....
          A 0 a:10 TCP_MISS_ABORTED length=1000, B 1 a, A 2 a | parent lru@1GB | ..P
          """)
  void eachRuleHolds(String requests, String settings, String expected) {
    assertThat(servedBy(requests, settings)).isEqualTo(expected);
  }

  @Test
  void aRequestBelongsToTheFurthestTierAndEachSliceToItsOwn() {
    CellResult cell =
        result(
                "C 0 a:1000 206 part=2000-2999/3000, C 1 b:1000, C 2 c:1000, A 3 a:1000 206 part=0-999/3000,"
                    + " B 4 a:1000 206 part=1000-1999/3000, A 5 a:2500 206 part=300-2799/3000",
                "slice 1000B siblings true parent lru@1GB cacheSizes 2000B training 5")
            .cells()
            .get(0);
    assertThat(cell.tiers().shares())
        .containsExactly(
            new Tiers.Share(Tier.EDGE, 0, 700),
            new Tiers.Share(Tier.SIBLING, 0, 1000),
            new Tiers.Share(Tier.PARENT, 1, 800));
    assertThat(cell.tiers().traffic()).isEqualTo(new Tiers.Traffic(1000, 1000, 0, 1, 1));
    assertThat(cell.counts().hits()).isEqualTo(1);
  }

  @Test
  void aRevalidationReachesTheParentWithoutBytes() {
    CellResult cell =
        result(
                "A 0 a, B 70 a, A 75 a",
                "policies nginx:revalidate=on ttl 60s parent lru@1GB training 2")
            .cells()
            .get(0);
    assertThat(cell.tiers().of(Tier.EDGE).hits()).isEqualTo(1);
    assertThat(cell.tiers().traffic()).isEqualTo(new Tiers.Traffic(0, 0, 0, 1, 1));
  }

  @Test
  void aPrefetchThatTheParentServesCostsTheOriginNothing() {
    String visit = "A %d a, A %d b, A %d c, ";
    // These times give one user.
    String requests =
        IntStream.range(0, 12)
                .mapToObj(i -> visit.formatted(1000 + 9 * i, 1003 + 9 * i, 1006 + 9 * i))
                .collect(Collectors.joining())
            + "A 1110 a";
    String settings = "policies lru+markov cacheSizes 2000B training 18";
    Counts alone = result(requests, settings).cells().get(0).counts();
    CellResult cell = result(requests, settings + " parent lru@1GB").cells().get(0);
    assertThat(alone.prefetch().bytes()).isPositive();
    assertThat(cell.counts().prefetch().fetched()).isEqualTo(alone.prefetch().fetched());
    assertThat(cell.tiers().traffic().bytesFromParent())
        .isEqualTo(alone.fetchedBytes() + alone.prefetch().bytes());
    assertThat(cell.value(Metric.TRAFFIC_RATIO)).contains(0.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          edges 10001 | edges: '10001' is more than 10,000 edges
          edges 99999999999999999999 | is more than 10,000 edges
          edges 0 | Write 'logged', 'folders', or one number
          edges 2/4 | Write 'logged', 'folders', or one number
          routing url | these edges have their own requests
          edges none routing url | Set edges to a number
          edges 2 routing hash | routing: unknown value 'hash'
          edges none siblings true | Set edges, or set siblings to 'none'
          siblings yes | siblings: unknown value 'yes'
          parent lru | Write it as lru@100GB
          parent lru@ | Write it as lru@100GB
          parent lur@1GB | parent: unknown policy 'lur'. Did you mean 'lru'?
          parent gdsf:cost=one/size@1GB | is a sweep
          parent lru@1MB..4MB | is a sweep
          parent lru@2x | Name the file with serverConfig
          sample 50% | sample cannot go with edges
          edges folders eachFile true | eachFile parts them
          parent gdsf:cost=latency@1GB | parent: policy gdsf:cost=latency: cost=latency needs
          parent svm-lru@1GB | parent: policy svm-lru: the classifier has no rows
          policies svm-lru | policy svm-lru: the classifier has no rows
          parent belady@1GB ttl 1h | parent: policy belady: looking ahead needs the parent's requests beforehand
          parent nb-lru:retrain=1h@1GB ttl 1h training 1 | parent: policy nb-lru:retrain=1h: retrain needs
          """)
  void whatCannotBeMadeRightIsRefusedByName(String settings, String message) {
    assertThatThrownBy(() -> result("A 0 a, B 1 a", settings))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  /** B has no training part, C nothing measured, and D nothing that can be stored. */
  @ParameterizedTest
  @ValueSource(strings = {"none", "1h"})
  void aCacheWithNothingToLearnFromRunsUntrainedAndSaysSo(String ttl) {
    String requests =
        "A 0 a, A 1 a, C 2 a, D 3 x:9 404, A 4 b, A 9 a, B 10 a, B 11 a, A 12 b, D 13 x:9 404";
    List<String> learners =
        List.of(
            "svm-gdsf",
            "nnpcr2",
            "horizon",
            "ipn-gram",
            "ngram-gdsf",
            "lru+cluster",
            "lru+fp-markov");
    ExperimentResult result =
        result(
            requests,
            "training 6 ttl "
                + ttl
                + " policies nb-lru:retrain=1s,belady,"
                + String.join(",", learners));
    assertThat(result.cells()).allMatch(cell -> cell.counts().hits() == 2);
    assertThat(result.warnings())
        .anyMatch(
            warning ->
                warning
                    .message()
                    .matches("At \\d of the 4 edges, such as '.': svm is a constant: .*"));
    for (String parent : learners) {
      ExperimentResult behind =
          result(requests, "training 1 ttl " + ttl + " parent " + parent + "@1GB");
      assertThat(behind.cells().get(0).tiers().of(Tier.PARENT).hits()).as(parent).isEqualTo(2);
      assertThat(
              behind.warnings().stream()
                  .anyMatch(
                      warning -> warning.message().matches("At the parent: .* is a constant.*")))
          .as(parent)
          .isEqualTo(parent.matches("svm-gdsf|nnpcr2"));
    }
  }

  @Test
  void aServersAssumptionsAreToldOnce() {
    assertThat(result("A 0 a, B 1 a, B 2 b", "policies nginx").warnings())
        .singleElement()
        .matches(warning -> warning.message().startsWith("For 3 requests,"));
  }

  /** The parent gets the slices one by one, but they are one request. */
  @ParameterizedTest
  @CsvSource({
    "lru, lru",
    "lru, varnish",
    "lru, nginx",
    "lru, nginx:slice=5000",
    "lru, nginx:slice=300",
    "lru, squid:range-offset-limit=none",
    "nginx:slice=1000, nginx",
    "nginx:slice=1000, lru",
    "varnish, nginx:slice=1000"
  })
  void aFirstRequestInSlicesIsFetchedOnceAndSavesNothing(String edges, String parent) {
    Counts counts =
        result(
                "A 0.25 a:10000 took=500, B 9.25 a:10000 took=500",
                "slice 1000B ttl 1d policies " + edges + " parent " + parent + "@1GB")
            .cells()
            .get(0)
            .counts();
    assertThat(counts)
        .isEqualTo(new Counts(2, 1, 20_000, 10_000, 10_000, 0, 1_000_000, 500_000, null));
  }

  @Test
  void aParentPrefetchesOnlyAfterARequestsLastSlice() {
    String requests =
        IntStream.range(0, 200)
            .mapToObj(i -> "A " + 4000 * i + " k" + i % 20 + ":10000")
            .collect(Collectors.joining(", "));
    String settings = "training 50% slice 1000B ";
    Counts single =
        result(requests, settings + "policies lru+markov cacheSizes 15KB").cells().get(0).counts();
    Counts behind =
        result(requests, settings + "cacheSizes 1KB parent lru+markov@15KB")
            .cells()
            .get(0)
            .counts();
    assertThat(behind.prefetch()).isEqualTo(single.prefetch());
    assertThat(behind.hitBytes()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "varnish, lru, true",
    "lru+ttl:for=2m, lru, true",
    "varnish, varnish, false",
    "nginx:valid=2m:count-age=on, lru, true",
    "nginx:valid=2m, lru, false",
    "varnish, lru+ttl:for=2m, false"
  })
  void aParentThatOutlastsTheEdgesIsWarnedOf(String edges, String parent, boolean warned) {
    String requests =
        IntStream.range(0, 900)
            .mapToObj(i -> (char) ('A' + i % 9) + " " + i + " a")
            .collect(Collectors.joining(", "));
    assertThat(
            result(requests, "policies " + edges + " parent " + parent + "@1GB").warnings().stream()
                .anyMatch(warning -> warning.message().contains("had expired by the edges' rules")))
        .isEqualTo(warned);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A 0.9 a, A 60.5 a | policies squid parent lru@1GB",
        "A 0.9 a, A 60.95 a | policies lru parent nginx@1GB",
        "A 0 a, B 0.9 a, A 60.5 a, A 60.6 a | policies varnish siblings true parent varnish@1GB"
      })
  void theSameLifetimeAtBothTiersGivesNoWarning(String requests, String settings) {
    assertThat(result(requests, "ttl 60s " + settings).warnings()).isEmpty();
  }

  /** Each slice has less than a millisecond of some requests, and more of others. */
  @Test
  void theSlicesCostsAddUpAtTheParentAsInASingleCache() {
    Random random = new Random(1);
    String requests =
        IntStream.range(0, 300)
            .map(i -> random.nextInt(20))
            .mapToObj(
                object -> "A 0 k" + object + ":20000 took=" + List.of(8, 12, 28).get(object % 3))
            .collect(Collectors.joining(", "));
    Counts single =
        result(requests, "slice 1000B policies gdsf:cost=latency cacheSizes 200KB")
            .cells()
            .get(0)
            .counts();
    Counts behind =
        result(requests, "slice 1000B cacheSizes 1B parent gdsf:cost=latency@200KB")
            .cells()
            .get(0)
            .counts();
    assertThat(behind).isEqualTo(single);
  }
}
