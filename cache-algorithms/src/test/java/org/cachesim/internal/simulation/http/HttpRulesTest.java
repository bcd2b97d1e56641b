package org.cachesim.internal.simulation.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.testing.Exchanges;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of the filter {@code http}, each on a few requests. */
class HttpRulesTest {
  @TempDir Path directory;
  private Exchanges log;

  @BeforeEach
  void start() {
    log = new Exchanges(directory);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0 a:0 HEAD, 1 a, 2 a:0 304, 3 a:10 206, 4 a:0 HEAD | .HHHH
      0 a 301, 1 a 301, 2 b 308, 3 b 308, 4 c 302, 5 c 302, 6 d 404, 7 d 404 | .H.H....
      0 a, 1 a 500, 2 a pass, 3 a | ...H
      0 a BYPASS, 1 a, 2 a?, 3 a? | ....
      0 a, 1 a PURGE, 2 a, 3 a PURGE 405, 4 a POST, 5 a, 6 b PURGE, 7 b, 8 b PURGE | ..H.
      3 a, 0 a, 2 a PURGE, 1 a | .H.
      0 a:10 TCP_MISS_ABORTED, 1 a, 2 a:10 TCP_HIT_ABORTED | ..H
      0 a:2000, 1 a:2256, 2 a:2257, 3 a:5, 4 a:2257 | .H.HH
      0 a:100, 1 a:125, 2 a:126 | .H.
      0 a says=max-age=10, 10 a, 11 a, 21 a, 22 a | .H.H.
      0 a says=public;max-age=1;s-maxage=9, 9 a | .H
      0 a says=no-store, 0 a says=no-store, 0 b says=max-age=0, 0 b says=no-cache, 0 c says=private, 0 c says=private | ......
      0 a says=no-store, 1 a:0 304, 2 a:0 304, 3 a says=max-age=9, 4 a | ....H
      0 a says=no-cache="Set-Cookie";max-age=5, 5 a | .H
      """)
  void hits(String requests, String hits) {
    assertThat(log.hits(requests)).isEqualTo(hits);
  }

  @Test
  void aLoggedLifetimeWinsOverTtlAndTheAddOnOverBoth() {
    String requests = "0 a says=max-age=100, 0 b, 50 a, 50 b";
    assertThat(log.hits(requests, "ttl", "10s")).isEqualTo("..H.");
    assertThat(log.hits(requests, "ttl", "1d", "policies", "lru+ttl:for=10s")).isEqualTo("....");
    assertThat(log.hits("0 a says=max-age=1, 50 a", "policies", "lru+ttl:for=1m")).isEqualTo(".H");
    assertThat(
            log.hits(
                "0 a says=max-age=0, 1 a says=no-cache, 2 b says=private, 3 b says=private",
                "policies",
                "lru+ttl"))
        .isEqualTo(".H..");
    assertThat(log.hitsOf("lru", 1000, "0 a, 1 b says=max-age=0, 2 a")).isEqualTo("..H");
  }

  @Test
  void anIdleCopyFreesItsRoomWithoutAnEviction() {
    String requests = "0 a, 1 b, 9 a, 15 c, 16 a, 27 a";
    assertThat(log.hitsOf("fifo+idle:for=10s", 2000, requests)).isEqualTo("..H.H.");
    assertThat(log.hitsOf("fifo", 2000, requests)).isEqualTo("..H..H");
    assertThat(
            log.counts(requests, "policies", "fifo+idle:for=10s", "cacheSizes", "2000").evictions())
        .isZero();
  }

  @Test
  void anExpiredCopyIsFetchedAtItsNewSize() {
    assertThat(log.hitsOf("lru", 2000, "0 a:2000, 20 a:500, 21 b, 22 a:500", "ttl", "10s"))
        .isEqualTo("...H");
    assertThat(log.hitsOf("lru", 2000, "0 a:2000, 20 a:500, 21 b, 22 a:500")).isEqualTo(".H..");
  }

  @Test
  void whatCannotBeStoredEvictsNothingAndIsNoPartOfTheFootprint() {
    ExperimentResult result = log.result("0 a, 1 b 404, 2 c pass, 3 a", "cacheSizes", "1000");
    assertThat(result.cells().get(0).counts())
        .isEqualTo(new Counts(4, 1, 4000, 1000, 3000, 0, 0, 0, null));
    assertThat(result.trace().summary().footprintBytes()).isEqualTo(1000);
    assertThat(result.trace().summary().objects()).isEqualTo(1);
    assertThat(result.trace().bounds().get(0).hitRatio()).isEqualTo(0.25);
    assertThat(log.result("0 a, 1 b says=no-cache").trace().summary().footprintBytes())
        .isEqualTo(1000);
    assertThat(log.hits("0 a 404, 1 a 404")).isEqualTo("..");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0 a:10 206 part=0-9/5000 | 5000
      0 a:10 length=700 | 700
      0 a:0 HEAD length=800 | 800
      0 a:0 304, 1 a:600, 2 a:650 | 600
      0 a:600, 1 a PURGE, 2 a:90 404, 3 a:0 304 | 1290
      0 a:10 206 range=0-9, 1 a:10 206 range=4990-4999 | 5000
      0 a:10 206 range=4000- | 4010
      0 a:10 206 length=10, 1 a:3000 | 3000
      0 a:100, 1 b:200, 2 c:900, 3 d:0 304 | 1400
      0 a:10 TCP_MISS_ABORTED, 1 a:900 | 910
      0 a:100, 1 b:90000 206, 2 b:70000 206 | 90100
      0 a:162 301, 1 a:500 206 range=0-499 | 662
      0 a:100, 1 a:90000 206 range=0-89999 | 90100
      """)
  void aMissFetchesTheWholeObject(String requests, long fetched) {
    assertThat(log.counts(requests).fetchedBytes()).isEqualTo(fetched);
  }

  @Test
  void slicesAreStoredOnTheirOwn() {
    String requests =
        "0 a:100 206 part=950-1049/3500, 1 a:1500 206 part=1500-2999/3500, 2 a:0 HEAD, 3 a:2000 206 range=1000-2999, 4 a:3500, 5 a:10 206 range=-10";
    assertThat(log.hits(requests, "slice", "1000")).isEqualTo("..HH.H");
    assertThat(log.counts(requests, "slice", "1000"))
        .isEqualTo(new Counts(6, 3, 7110, 500 + 2000 + 3000 + 10, 3500, 0, 0, 0, null));
    assertThat(
            log.result("0 a:10 206 part=3400-3409/3500", "slice", "1000")
                .trace()
                .summary()
                .footprintBytes())
        .isEqualTo(500);
    assertThat(log.hits("0 a:3000, 1 a PURGE, 2 a:10 206 range=2000-2009", "slice", "1000"))
        .isEqualTo("..");
  }

  @Test
  void slicesChangeSizeAsTheirObjectDoes() {
    assertThat(
            log.hits(
                "0 a:10 206 part=0-9/4096, 1 a:10 206 part=0-9/99999, 2 a:10 206 part=0-9/99999",
                "slice",
                "1KB"))
        .isEqualTo("..H");
    assertThat(log.hits("0 a:20000, 1 a PURGE, 2 a:5000, 3 a:10 206 part=0-9/9000", "slice", "1KB"))
        .isEqualTo("...");
    assertThat(log.counts("0 a:2048, 1 a:4096", "slice", "1KB").hitBytes()).isZero();
    assertThat(log.hits("0 a:10200, 1 a:10440, 2 a:3000", "slice", "1KB")).isEqualTo(".HH");
  }

  @Test
  void aPrefetcherCannotServeTheRestOfARequest() {
    Random random = new Random(1);
    String requests =
        IntStream.range(0, 1000)
            .mapToObj(i -> i + " /" + random.nextInt(50) + ":10240")
            .collect(Collectors.joining(","));
    Counts counts =
        log.counts(
            requests,
            "policies",
            "lru+markov",
            "slice",
            "1KB",
            "cacheSizes",
            "20KB",
            "training",
            "30%");
    assertThat((double) counts.hitBytes() / counts.bytes()).isLessThan(0.1);
  }

  @Test
  void theOtherWaysToChangeSizeStillWork() {
    String requests = "0 a:100, 1 a:900, 2 a:100, 3 a:0 304";
    assertThat(log.hitsOf("lru", 900, requests, "sizeChange", "largest")).isEqualTo(".HHH");
    assertThat(log.hitsOf("lru", 900, requests, "sizeChange", "new-object")).isEqualTo("...H");
    assertThat(log.hits("0 a, 1 a:90 404, 2 a PURGE, 3 a", "sizeChange", "new-object"))
        .isEqualTo("...");
    assertThat(log.hitsOf("lru", 900, requests, "sizeChange", "refetch", "filter", "cacheable"))
        .isEqualTo("..H");
  }

  @Test
  void theFingerprintCoversMethodStatusRangeAndPurges() {
    Function<String, String> fingerprint =
        last -> log.result("0 a, " + last).trace().summary().fingerprint();
    assertThat(
            Stream.of(
                    "1 a",
                    "1 b",
                    "1 a HEAD",
                    "1 a 206",
                    "1 a 206 range=0-999",
                    "1 a 206 range=1-999",
                    "1 a PURGE, 1 a")
                .map(fingerprint))
        .doesNotHaveDuplicates();
    assertThat(fingerprint.apply("1 a HIT says=max-age=5")).isEqualTo(fingerprint.apply("1 a"));
  }

  @Test
  void itWarnsOfGuessesAndNotOfWhatItReplays() {
    assertThat(log.warnings("0 a, 1 a 206 part=0-999/1000, 2 a 304, 3 a pass, 4 a PURGE"))
        .isEmpty();
    assertThat(log.warnings("0 a, 1 b:0 304"))
        .singleElement()
        .asString()
        .contains("never shows", "[assumed]");
    assertThat(log.warnings(Exchanges.distinct(20, 0) + "1 video:9000000 206")).hasSize(2);
    assertThat(log.warnings("0 a, 1 a 206"))
        .singleElement()
        .asString()
        .contains("does not say which");
    assertThat(log.warnings("0 a, 1 a 206, 2 a 304", "filter", "all"))
        .hasSize(2)
        .allMatch(warning -> warning.contains("Set filter to 'http'"));
  }

  @Test
  void aMeasuredPartWithNoBytesHasRatios() {
    assertThat(
            log.result("0 a, 1 a:0 304", "training", "1")
                .cells()
                .get(0)
                .value(Metric.BYTE_HIT_RATIO))
        .contains(0.0);
  }

  @Test
  void settingsThatDoNotFitAreRefused() {
    assertThat(log.refusal("0 a", "slice", "1MB", "filter", "all"))
        .contains("Set filter to 'http'");
    assertThat(log.refusal("0 a", "slice", "1MB", "objectSize", "1")).contains("Leave one out");
    assertThat(log.refusal("0 a:9000000", "slice", "1")).contains("Make them larger");
    assertThat(log.refusal("0 a", "policies", "lru+idle", "columns", "time=-"))
        .contains("+idle needs the time");
  }

  /** The same rules on a map, for whole objects. */
  @Test
  void lruEqualsANaiveModel() {
    for (int seed = 0; seed < 10; seed++) {
      String requests = Exchanges.random(seed, 1500);
      long capacity = 500L * (seed + 1);
      assertThat(log.counts(requests, "cacheSizes", capacity + "B").hits())
          .isEqualTo(naiveHits(requests, capacity));
    }
  }

  private static long naiveHits(String requests, long capacity) {
    Map<String, Long> copies = new LinkedHashMap<>();
    long hits = 0;
    for (String request : requests.split(", ", -1)) {
      String url = request.split("[ :]", -1)[1];
      if (request.endsWith("PURGE")) {
        copies.remove(url);
      }
      if (request.matches(".*(PURGE| 404|BYPASS)")) {
        continue;
      }
      long size = Long.parseLong(request.replaceFirst(".*\\D", ""));
      Long copy = copies.remove(url);
      if (copy != null && size - copy <= Math.min(256, copy / 4)) {
        hits++;
        copies.put(url, copy);
      } else if (size <= capacity && !request.contains("ABORTED")) {
        copies.put(url, size);
        while (copies.values().stream().mapToLong(Long::longValue).sum() > capacity) {
          copies.remove(copies.keySet().iterator().next());
        }
      }
    }
    return hits;
  }
}
