package org.cachesim.internal.experiment.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.internal.experiment.result.Advice;
import org.cachesim.internal.experiment.result.Recommendation;
import org.cachesim.internal.experiment.run.Runner;
import org.cachesim.internal.simulation.breakdown.MissSplit;
import org.cachesim.internal.simulation.server.Tweak;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Workers;
import org.cachesim.testing.Exchanges;
import org.cachesim.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AdvisorTest {
  private static final String NGINX =
      "proxy_cache_path /c keys_zone=z:10m max_size=%s inactive=30d;\nserver { location / { proxy_pass http://o; proxy_cache z; } }\n";

  @TempDir Path directory;
  private final List<String> console = new CopyOnWriteArrayList<>();

  /** So many requests, ten a second. Each is written as for {@link Exchanges}, without its time. */
  private Declaration log(int count, IntFunction<String> request, String... settings) {
    String requests =
        IntStream.range(0, count)
            .mapToObj(i -> i / 10.0 + " " + request.apply(i))
            .collect(Collectors.joining(", "));
    return new Exchanges(directory).declare(requests, settings).with(Element.TRAINING, "20%");
  }

  private Declaration under(String config, Declaration log) {
    return log.with(
        Element.SERVER_CONFIG, new Runs(directory).write("server.conf", config).toString());
  }

  private Advice advise(Declaration experiment) {
    Runner runner =
        new Runner(
            directory,
            directory.resolve("out"),
            getClass().getClassLoader(),
            new Workers(2),
            Journal.of(console::add, line -> {}));
    return Advisor.advise(runner, new Declaration(Advisor.NAME, experiment.elements(), List.of()))
        .result()
        .advice();
  }

  private String screen() {
    return String.join(" ", console).replaceAll(" +", " ");
  }

  private static List<String> sentences(Advice advice) {
    return advice.changes().stream().map(Recommendation::change).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "?id=ID&track=RANDOM, the query parameter track",
    "?a=RANDOM&id=ID&b=RANDOM, 'the query parameters a, b'",
    "/ID?RANDOM, the whole query"
  })
  void aPlantedParameterIsNamedAndOneThatMattersIsNot(String query, String name) {
    Random random = new Random(1);
    Declaration log =
        log(
            3000,
            i -> {
              int id = random.nextInt(50);
              return "/p"
                  + query.replace("ID", "" + id).replace("RANDOM", "r" + i)
                  + ":"
                  + 1000 * (1 + id);
            });

    for (Declaration experiment : List.of(log, under(NGINX.formatted("1g"), log))) {
      assertThat(advise(experiment).changes())
          .filteredOn(change -> change.change().contains("query"))
          .singleElement()
          .satisfies(
              change -> {
                assertThat(change.change()).isEqualTo("Leave " + name + " out of the cache key.");
                assertThat(change.price()).isEqualTo(Tweak.Price.RISK);
                assertThat(change.config()).isNull();
              });
    }
  }

  @Test
  void aParameterIsKeptEvenIfItsResponsesAreOfNearlyOneSize() {
    Advice advice = advise(log(3000, i -> "/api?id=" + i + ":" + (900 + i % 200)));

    assertThat(advice.changes()).isEmpty();
  }

  @Test
  void aParameterIsNamedThoughItsResponsesVaryALittle() {
    Advice advice =
        advise(
            log(
                3000,
                i ->
                    "/"
                        + i % 7
                        + (i % 5 == 0
                            ? "?from=" + i + ":" + (20_000 + i % 19) + " MISS"
                            : ":20000 HIT")));

    assertThat(sentences(advice)).contains("Leave the query parameter from out of the cache key.");
  }

  @Test
  void anExpiredVerdictIsReadAfterACombinedLine() {
    String line =
        "192.0.2.1 - - [01/Sep/2024:10:00:00 +0000] \"GET /a HTTP/1.1\" 200 9 \"-\" \"b\" %s\n";
    String log =
        Stream.of("MISS", "HIT", "EXPIRED", "MISS")
            .map(line::formatted)
            .collect(Collectors.joining());

    assertThat(advise(Runs.on(new Runs(directory).write("a.log", log))).misses())
        .isEqualTo(new MissSplit(null, null, 4, 1, 0, 1, 1));
  }

  @Test
  void nothingIsWorthChangingInACacheThatHoldsAll() {
    Advice advice =
        advise(
            under(
                NGINX.formatted("1g"),
                log(2000, i -> "/" + i % 100 + (i < 100 ? " MISS" : " HIT"))));

    assertThat(advice.changes()).isEmpty();
    assertThat(screen()).contains("The model matches this log.", "Nothing is worth changing.");
    assertThat(directory.resolve("out/advice/configs")).doesNotExist();
  }

  /**
   * A loop that only twice the room holds runs through some of the requests, and one object through
   * the rest.
   */
  @ParameterizedTest
  @CsvSource({"0, 5000, true", "0, 3000, false", "3000, 5000, false"})
  void aChangeMustGainOnBothHalves(int from, int to, boolean kept) {
    Advice advice =
        advise(
            under(
                "varnishd -s malloc,100k -t 86400",
                log(5000, i -> i >= from && i < to ? "/" + i % 120 : "/one")));

    assertThat(sentences(advice).contains("Double the storage, to 200k.")).isEqualTo(kept);
  }

  @ParameterizedTest
  @CsvSource({"45, 45s", "120, 2m"})
  void theLifetimeThatExplainsTheVerdictsIsFittedUnlessOneIsGiven(int seconds, String ttl) {
    Random random = new Random(1);
    Map<Integer, Integer> fetched = new HashMap<>();
    Declaration experiment =
        under(
            NGINX.formatted("1g"),
            log(
                8000,
                i -> {
                  int object = random.nextInt(200);
                  boolean hit =
                      fetched.containsKey(object) && i / 10 <= fetched.get(object) + seconds;
                  fetched.compute(object, (key, before) -> hit ? before : Integer.valueOf(i / 10));
                  return "/" + object + (hit ? " HIT" : " MISS");
                }));

    Advice fitted = advise(experiment);

    assertThat(fitted.calibration().fittedTtl()).isEqualTo(ttl);
    assertThat(fitted.calibration().agreement()).isEqualTo(1);
    assertThat(fitted.misses().expiredOrIdle()).isGreaterThan(500);
    assertThat(sentences(fitted)).contains("Have the origin give lifetimes 10 times as long.");
    assertThat(screen())
        .contains("The fitted one that best explains its verdicts is used: ttl=" + ttl)
        .doesNotContain("nsure");

    assertThat(advise(experiment.with(Element.TTL, "1d")).calibration().fittedTtl()).isNull();
    assertThat(screen())
        .contains(
            "The model does not match this log, so the advice is unsure.", "another config or ttl");
  }

  @Test
  void aCacheThatNeverHitIsNotExplainedAway() {
    Advice advice = advise(under(NGINX.formatted("1g"), log(1000, i -> "/" + i % 50 + " MISS")));

    assertThat(advice.calibration().modelled()).isEqualTo(1);
    assertThat(screen())
        .containsSubsequence(
            "does not match",
            "Likely causes",
            "Set-Cookie",
            "Misses",
            "Unsure: Nothing is worth changing.");
  }

  @Test
  void changesThatGainOnlyTogetherAreFound() {
    // Each object comes back after 30 seconds, when it is both idle and stale.
    String config =
        "proxy_cache_path /c keys_zone=z:1m max_size=1g inactive=10s;\nserver { location / { proxy_pass http://o; proxy_cache z; proxy_cache_valid 20s; } }";

    Advice advice = advise(under(config, log(6000, i -> "/" + i % 300)));

    assertThat(sentences(advice).get(0))
        .startsWith("Together: raise inactive to 10m; turn proxy_cache_revalidate on");
  }

  @Test
  void aLogAloneGivesMissesPoliciesAndSizes() {
    Random random = new Random(1);
    JsonNode json =
        new Runs(directory)
            .advise(
                log(
                    6000,
                    i ->
                        i % 3 == 0
                            ? "/big" + i + ":20000"
                            : "/" + random.nextInt(1500) + ":" + 4000));

    assertThat(json.get("calibration").isNull()).isTrue();
    assertThat(json.get("advice")).allMatch(row -> row.get("config").isNull());
    assertThat(json.findValuesAsText("change"))
        .anyMatch(change -> change.contains("gdsf"))
        .anyMatch(change -> change.startsWith("Double the cache"));
    assertThat(json.at("/misses/evicted").asLong()).isPositive();
  }

  @Test
  void aLogAloneHasItsLoggedMissesSplit() {
    Advice advice =
        advise(
            new Exchanges(directory)
                .declare(
                    "0 a MISS says=max-age=5, 1 a HIT, 2 a EXPIRED, 9 a MISS, 10 a MISS, 11 b BYPASS, 12 c"));

    assertThat(advice.misses()).isEqualTo(new MissSplit(null, null, 6, 1, 1, 2, 1));
  }

  @Test
  void enoughIsPastTheLastStepThatGains() {
    // Nothing hits until the whole loop fits, so the first doublings gain nothing either.
    Advice advice = advise(log(3000, i -> "/" + i % 100));

    assertThat(advice.enough().cacheBytes()).isEqualTo(128 << 10);
  }

  @Test
  void aSmallBusyZoneIsEnlargedAloneAndSetsTheCurvesEnd() {
    String config =
        "proxy_cache_path /v keys_zone=video:1m max_size=1g;\nserver { server_name v; location / { proxy_pass http://o; proxy_cache video; } }\n"
            + NGINX.formatted("1m").replace("server {", "server { listen 80 default_server;");
    Random random = new Random(1);

    Advice advice = advise(under(config, log(8000, i -> "/" + random.nextInt(1000))));

    assertThat(sentences(advice))
        .anyMatch(change -> change.startsWith("Double max_size of 'z'"))
        .noneMatch(change -> change.contains("video"));
    assertThat(advice.enough().cacheBytes()).isEqualTo(4 * advice.today().cacheBytes());
  }

  @ParameterizedTest
  @ValueSource(strings = {"0 a", "0 a 404", "0 a:0 304, 0 a:0 HEAD", "0 a HIT, 1 a HIT"})
  void theSmallestLogsGetAnAnswer(String requests) {
    Declaration log = new Exchanges(directory).declare(requests);
    for (String config :
        List.of("", NGINX.formatted("1g"), "varnishd -s malloc", "cache_mem 1 MB")) {
      assertThat(advise(config.isEmpty() ? log : under(config, log)).changes()).isEmpty();
    }
    assertThat(screen()).doesNotContain("NaN", "Infinity", "The model matches");
  }

  @Test
  void aCopyIsNotReplacedWhileItIsTheConfigAndOldOnesAreRemoved() {
    Declaration log = log(3000, i -> "/" + i % 120);
    Path copy =
        directory
            .resolve("out/advice")
            .resolve(advise(under("varnishd -s malloc,100k", log)).changes().get(0).config());

    assertThatThrownBy(() -> advise(log.with(Element.SERVER_CONFIG, copy.toString())))
        .hasMessageContaining("which this run replaces");
    assertThat(copy).exists();

    advise(log);
    assertThat(copy).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"filter, static", "sample, 10%"})
  void aPartOfTheRequestsIsRefused(String element, String value) {
    assertThatThrownBy(() -> advise(log(10, i -> "/a", element, value)))
        .hasMessageContaining("Leave filter and sample out");
  }
}
