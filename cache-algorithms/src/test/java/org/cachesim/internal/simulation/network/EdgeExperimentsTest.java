package org.cachesim.internal.simulation.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.gate.Baseline;
import org.cachesim.internal.experiment.gate.BaselineFile;
import org.cachesim.internal.experiment.output.ConsoleSummary;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.experiment.result.Spread;
import org.cachesim.internal.experiment.run.Runner;
import org.cachesim.internal.simulation.breakdown.Group;
import org.cachesim.internal.simulation.network.share.Balancing;
import org.cachesim.internal.simulation.replay.Tiers;
import org.cachesim.internal.support.file.AtomicFile;
import org.cachesim.internal.support.file.Folders;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Workers;
import org.cachesim.internal.trace.generate.GeneratedLog;
import org.cachesim.internal.trace.generate.Workload;
import org.cachesim.internal.trace.intern.StableHash;
import org.cachesim.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where edges come from, and gates, bounds and targets on them. */
class EdgeExperimentsTest {
  private static final String LINE =
      "192.0.2.%d - - [01/Sep/2026:10:00:%02d +0000] \"GET /a HTTP/1.1\" 200 1000 \"-\" \"%s\"";

  @TempDir Path directory;

  private Runs runs() {
    return new Runs(directory);
  }

  private static String line(int second) {
    return LINE.formatted(1, second, "-") + "\n";
  }

  private static List<String> requestsByEdge(JsonNode json) {
    return json.at("/results/0/edges")
        .valueStream()
        .map(edge -> edge.get("edge").asText() + "=" + edge.get("requests"))
        .toList();
  }

  static Stream<Arguments> logsThatNameEdges() {
    return Stream.of(
        Arguments.of(
            "{\"ClientRequestURI\":\"/a\",\"EdgeResponseBytes\":9,\"EdgeStartTimestamp\":178825680%d,\"ClientRequestHost\":\"h.example\",\"EdgeColoCode\":\"%s\"}",
            ""),
        Arguments.of(
            "{\"url\":\"/a\",\"response_body_size\":9,\"timestamp\":178825680%1$d,\"fastly_server\":\"cache-x%1$d-%2$s\"}",
            ""),
        Arguments.of(
            "{\"reqPath\":\"/a\",\"reqHost\":\"h.example\",\"bytes\":\"9\",\"reqTimeSec\":\"178825680%d\",\"edgeIP\":\"%s\"}",
            ""),
        Arguments.of(
            "Sep  1 10:00:0%1$d %2$s nginx: 192.0.2.1 - - [01/Sep/2026:10:00:0%1$d +0000] \"GET /a HTTP/1.1\" 200 9",
            ""),
        Arguments.of(
            "{\"url\":\"/a\",\"size\":9,\"time\":178825680%d,\"box\":\"%s\"}", "columns edge=box"),
        Arguments.of(
            "178825680%d.000|%s|/a|9", "logFormat $msec|$hostname|$request_uri|$body_bytes_sent"));
  }

  @ParameterizedTest
  @MethodSource("logsThatNameEdges")
  void theEdgeIsReadFromTheLog(String layout, String setting) {
    List<String> edges = List.of("LCY", "AMS", "LCY", "FRA", "AMS", "LCY");
    // Out of order, so that the edges must be sorted with their requests.
    String log =
        IntStream.of(3, 0, 5, 1, 2, 4)
            .mapToObj(i -> layout.formatted(i, edges.get(i)) + "\n")
            .collect(Collectors.joining());
    Declaration plain = Runs.on(runs().write("a.log", log)).with(Element.TRAINING, "1");
    Declaration one =
        setting.isEmpty()
            ? plain
            : plain.with(Element.named(setting.split(" ", 2)[0]), setting.split(" ", 2)[1]);
    JsonNode asOne = runs().json(one);
    JsonNode json = runs().json(one.with(Element.EDGES, "logged"));

    assertThat(asOne.get("warnings").findValuesAsText("code")).containsExactly("several-edges");
    assertThat(json.get("warnings")).isEmpty();
    assertThat(requestsByEdge(json)).containsExactly("AMS=2", "FRA=1", "LCY=2");
    assertThat(json.at("/results/0/hits").asInt()).isEqualTo(3);
    assertThat(json.get("trace")).isEqualTo(asOne.get("trace"));
  }

  private Declaration logged(String... edges) {
    String rows =
        IntStream.range(0, edges.length)
            .mapToObj(i -> i + ",/a,9," + edges[i] + "\n")
            .collect(Collectors.joining());
    return Runs.on(runs().write("a.csv", "time,url,size,edge\n" + rows))
        .with(Element.EDGES, "logged");
  }

  @Test
  void aFewLinesWithoutAnEdgeAreWarnedOfAndManyAreRefused() {
    JsonNode json = runs().json(logged("a", "a", "b", "b", "b", "-"));
    assertThat(requestsByEdge(json)).containsExactly("(unnamed)=1", "a=2", "b=3");
    assertThat(json.at("/warnings/0/message").asText())
        .startsWith("16.67% of the 6 requests name no cache.");
    assertThatThrownBy(() -> runs().json(logged("a", "a", "b", "b", "")))
        .hasMessageContaining("20.00% of the 5 requests name no cache");
    assertThatThrownBy(() -> runs().json(logged("", "")))
        .hasMessageContaining("names no CDN location or machine");
  }

  @Test
  void tenThousandEdgesAreTheLimit() {
    String[] names = IntStream.rangeClosed(0, 10_000).mapToObj(i -> "e" + i).toArray(String[]::new);
    assertThatThrownBy(() -> runs().json(logged(names)))
        .hasMessageContaining("more than 10,000 names of caches");
    JsonNode json =
        runs().json(logged(Arrays.copyOf(names, 10_000)).with(Element.SIBLINGS, "true"));
    assertThat(json.at("/results/0/tiers/1/hits").asInt()).isEqualTo(9_999);
  }

  private JsonNode folders(String... files) {
    Folders.deleteIfPossible(directory.resolve("logs"));
    for (String file : files) {
      runs().write("logs/" + file, file.endsWith(".1") ? line(0) : line(1) + line(2));
    }
    return runs().json(Runs.on(directory.resolve("logs")).with(Element.EDGES, "folders"));
  }

  @Test
  void eachFolderIsAnEdgeEvenIfItsLogIsLikeAnothers() {
    JsonNode json =
        folders("eu/a/x.log", "eu/a/x.log.1", "eu/a/copy.log", "eu/b/x.log", "us/x.log");
    assertThat(requestsByEdge(json)).containsExactly("eu/a=3", "eu/b=2", "us=2");
    assertThat(json.at("/results/0/hits").asInt()).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource({
    "a/x.log a/x.log.1, All the logs are in one folder",
    "a/x.log a/more/x.log.1, such as 'more'",
    "a/now/x.log a/archive/x.log.1, such as 'archive'",
    "a/2026/09/01/x.log b/2026/09/01/x.log.1, such as 'a/2026/09/01'"
  })
  void foldersThatMayBeNoCachesAreWarnedOf(String files, String message) {
    assertThat(folders(files.split(" ", -1)).at("/warnings/0/message").asText()).contains(message);
  }

  private Declaration generated() {
    Path file = directory.resolve("made.log");
    AtomicFile.write(
        file, out -> GeneratedLog.write(new Workload(20_000, 500, 400, 0.8, 0.1, 1), out));
    return Runs.on(file).with(Element.TRAINING, "30%").with(Element.EDGES, "4");
  }

  @Test
  void routingByUrlSplitsTheObjectsAndTheOthersRepeatThem() {
    Declaration roomy = generated();
    long single = runs().json(roomy.with(Element.EDGES, "none")).at("/results/0/hits").asLong();
    Map<String, Long> hits = new HashMap<>();
    for (String routing : List.of("url", "client", "random")) {
      JsonNode json = runs().json(roomy.with(Element.ROUTING, routing));
      hits.put(routing, json.at("/results/0/hits").asLong());
      assertThat(json.at("/results/0/edges").findValues("requests"))
          .hasSize(4)
          .allMatch(requests -> requests.asInt() > 14_000 / 8);
      assertThat(
              runs()
                  .json(roomy.with(Element.ROUTING, routing).with(Element.SEED, "2"))
                  .at("/results/0/edges"))
          .isNotEqualTo(json.at("/results/0/edges"));
    }
    assertThat(hits.get("url")).isEqualTo(single);
    assertThat(List.of(hits.get("client"), hits.get("random")))
        .allMatch(fewer -> fewer < single - 1000);
  }

  @Test
  void oneMoreEdgeTakesKeysOnlyForItself() {
    int moved = 0;
    for (long key = 0; key < 10_000; key++) {
      int before = Balancing.edgeOf(StableHash.of(key, 1), 9);
      int after = Balancing.edgeOf(StableHash.of(key, 1), 10);
      assertThat(after).isIn(before, 9);
      moved += after == before ? 0 : 1;
    }
    assertThat(moved).isBetween(900, 1100);
  }

  @Test
  void aClientIsItsAddressWhateverItsAgent() {
    String log =
        IntStream.range(0, 40)
            .mapToObj(i -> LINE.formatted(7, i, "agent " + i) + "\n")
            .collect(Collectors.joining());
    JsonNode json = runs().json(Runs.on(runs().write("a.log", log)).with(Element.EDGES, "8"));
    assertThat(json.at("/results/0/hits").asInt()).isEqualTo(39);
    assertThat(json.at("/warnings/0/message").asText()).contains("all lead to 1 of the 8 edges");
    assertThatThrownBy(() -> runs().json(logged("a").with(Element.EDGES, "2")))
        .hasMessageContaining("has no client addresses");
  }

  @Test
  void theBoundIsThatOfOneCacheWithAllTheRoom() {
    Declaration tiers =
        generated().with(Element.CACHE_SIZES, "100KB").with(Element.PARENT, "gdsf@600KB");
    JsonNode json = runs().json(tiers);
    JsonNode single =
        runs()
            .json(
                tiers
                    .with(Element.EDGES, "none")
                    .with(Element.PARENT, "none")
                    .with(Element.CACHE_SIZES, "1000KB"));
    assertThat(json.at("/bounds/0/hitRatio")).isEqualTo(single.at("/bounds/0/hitRatio"));
    assertThat(List.of(json.at("/bounds/0/cacheBytes"), json.at("/results/0/cacheBytes")))
        .allMatch(bytes -> bytes.asInt() == 100 << 10);
    assertThat(json.get("caches"))
        .hasToString(
            "{\"edges\":4,\"routing\":\"client\",\"siblings\":false,\"parent\":\"gdsf\",\"parentBytes\":614400}");
    assertThat(
            runs()
                .json(tiers.with(Element.PARENT, "infinite@1B"))
                .at("/bounds/0/hitRatio")
                .asDouble())
        .isEqualTo(
            runs()
                .json(tiers.with(Element.PARENT, "infinite@1B"))
                .at("/results/0/hitRatio")
                .asDouble(),
            within(1e-9));
  }

  @Test
  void aTargetIsOneEdgesSize() {
    Declaration tiers = generated().with(Element.SIBLINGS, "true").with(Element.PARENT, "lru@1MB");
    long bytes =
        runs().json(tiers.with(Element.TARGET, "hitRatio:50%")).at("/sizing/0/cacheBytes").asLong();
    JsonNode json =
        runs().json(tiers.with(Element.CACHE_SIZES, bytes + "B, " + bytes * 97 / 100 + "B"));
    assertThat(json.at("/results/0/hitRatio").asDouble()).isGreaterThanOrEqualTo(0.5);
    assertThat(json.at("/results/1/hitRatio").asDouble()).isLessThan(0.5);
  }

  @Test
  void aChangeOfTheCachesThatCostsHitsFailsTheGate() {
    Declaration gated =
        generated()
            .with(Element.CACHE_SIZES, "1%")
            .with(Element.PARENT, "lru@20%")
            .with(
                List.of(
                    new Declaration.Threshold(
                        null, null, "hitRatio", null, null, null, null, "0.01")));
    new BaselineFile(directory, "test").write(Baseline.of(runs().evaluate(gated).result()));
    assertThat(runs().evaluate(gated).violations()).isEmpty();
    assertThat(runs().evaluate(gated.with(Element.ROUTING, "url")).violations()).isEmpty();
    assertThat(runs().evaluate(gated.with(Element.PARENT, "lru@2%")).violations())
        .singleElement()
        .matches(check -> !check.message().contains("cannot be compared"));
  }

  @Test
  void groupsAddUpAndThreadsChangeNothing() {
    Declaration tiers =
        generated()
            .with(Element.POLICIES, "lru, nb-gdsf+markov, nginx")
            .with(Element.CACHE_SIZES, "1%..4%")
            .with(Element.PARENT, "nb-lru@10%")
            .with(Element.GROUP_BY, "type");
    Runner alone =
        new Runner(
            directory,
            directory.resolve("alone"),
            getClass().getClassLoader(),
            new Workers(1),
            Journal.SILENT);
    List<CellResult> cells = runs().evaluate(tiers).result().cells();
    assertThat(alone.evaluate(alone.plan(List.of(tiers)).get(0)).result().cells()).isEqualTo(cells);
    assertThat(cells)
        .allMatch(
            cell -> cell.groups().stream().mapToLong(Group::hits).sum() == cell.counts().hits());
  }

  @Test
  void theConsoleShowsTheTiersTheTrafficAndTheEdges() {
    ExperimentResult result =
        runs().evaluate(logged("a", "a", "a", "b").with(Element.PARENT, "lru@1KB")).result();
    assertThat(
            ConsoleSummary.lines(result).stream().map(line -> line.strip().replaceAll(" +", " ")))
        .containsSubsequence(
            "Requests / bytes served by Edges Parent Origin",
            "lru at 1GB 50.00% / 50.00% 25.00% / 25.00% 25.00% / 25.00%",
            "Traffic To clients From parent From origin Parent's own hit ratio",
            "lru at 1GB 36 B 18 B 9 B 50.00%",
            "a 3 66.67% 66.67%",
            "b 1 0.00% 0.00%");
    Tiers four =
        runs()
            .evaluate(logged("a", "a", "a", "a", "b", "b", "c", "d"))
            .result()
            .cells()
            .get(0)
            .tiers();
    assertThat(Spread.of(four, Tiers.Edge::hitRatio)).isEqualTo(new Spread(0, 0.25, 0.75));
  }

  @Test
  void foldersWhoseLogsNameMoreCachesAreWarnedOf() {
    runs().write("logs/1/a.csv", "time,url,size,edge\n1,/a,9,ams\n2,/a,9,fra\n");
    runs().write("logs/2/a.csv", "time,url,size,edge\n3,/a,9,lcy\n");
    assertThat(
            runs()
                .json(Runs.on(directory.resolve("logs")).with(Element.EDGES, "folders"))
                .at("/warnings/0/message")
                .asText())
        .startsWith("The logs name 3 caches, and are replayed as 2,");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'url':'/a','response_body_size':9,'timestamp':178825680%d,'fastly_server':'cache-x-LCY','fastly_is_edge':%s}",
        "{'time':178825680%d,'properties':{'requestUri':'/a','responseBytes':'9','pop':'LON','isReceivedFromClient':%s}}"
      })
  void aShieldsOwnLinesAreWarnedOf(String layout) {
    String log =
        IntStream.range(0, 4)
            .mapToObj(i -> layout.replace('\'', '"').formatted(i, i > 0) + "\n")
            .collect(Collectors.joining());
    assertThat(
            runs()
                .json(Runs.on(runs().write("a.json", log)).with(Element.EDGES, "logged"))
                .get("warnings"))
        .singleElement()
        .matches(
            warning ->
                warning
                    .get("message")
                    .asText()
                    .startsWith("25.00% of the 4 requests came to a shield"));
  }
}
