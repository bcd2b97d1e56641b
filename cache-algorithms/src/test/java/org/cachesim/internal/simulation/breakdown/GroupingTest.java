package org.cachesim.internal.simulation.breakdown;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.cachesim.testing.Exchanges;
import org.cachesim.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupingTest {
  private static final String REQUESTS =
      "1 http://u:secret@A:80/img/1.png MISS, 2 http://u:secret@A:80/img/1.png MISS, 3 http://a/img/2/3.png:50 HIT, 4 http://b/?q=/x/ MISS, 5 http://b/?q=/x/ MISS, 6 http://b/?q=/x/ MISS, 7 http://b/c;s=secret/d";

  @TempDir Path directory;

  private JsonNode json(String requests, String... settings) {
    return new Runs(directory).json(new Exchanges(directory).declare(requests, settings));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "host | b 4 2 4000 2000 0.0, a 3 1 2050 1000 0.3333333333333333",
        "path | / 3 2 3000 2000 0.0, /img/ 3 1 2050 1000 0.3333333333333333, /c;s=… 1 0 1000 0 null",
        "type | html 4 2 4000 2000 0.0, image 3 1 2050 1000 0.3333333333333333"
      })
  void eachGroupHasItsOwnFigures(String by, String groups) {
    JsonNode json = json(REQUESTS, "groupBy", by);

    assertThat(
            json.at("/results/0/groups")
                .valueStream()
                .map(
                    group ->
                        group.valueStream().map(JsonNode::asText).collect(Collectors.joining(" "))))
        .containsExactly(groups.split(", ", -1));
    assertThat(json.at("/results/0/groups/0").fieldNames())
        .toIterable()
        .containsExactly("group", "requests", "hits", "bytes", "hitBytes", "observedHitRatio");
    assertThat(json.toString()).doesNotContain("secret");
  }

  @Test
  void theUrlsAreThoseThatTheRealCacheMissed() {
    assertThat(
            json(REQUESTS, "groupBy", "host")
                .get("mostMissed")
                .valueStream()
                .map(url -> url.get("url").asText() + " " + url.get("misses")))
        .containsExactly("http://b/?q=… 3", "http://A:80/img/1.png 2");
    assertThat(json(REQUESTS.replace("HIT", "MISS"), "groupBy", "host").has("mostMissed"))
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource({"lru", "nginx", "varnish", "squid"})
  void twentyGroupsAndTheRestAddUpToTheCell(String policy) {
    String requests = Exchanges.random(1, 600).replaceAll("/d\\d/(\\d+)", "/$1/x");

    JsonNode cell =
        json(
                requests,
                "groupBy",
                "path",
                "policies",
                policy,
                "training",
                "30%",
                "cacheSizes",
                "20KB",
                "slice",
                "1KB")
            .at("/results/0");

    assertThat(cell.get("groups")).hasSize(21);
    assertThat(cell.at("/groups/20/group").asText()).isEqualTo("(other)");
    for (String count : List.of("requests", "hits", "bytes", "hitBytes")) {
      assertThat(
              cell.get("groups").valueStream().mapToLong(group -> group.get(count).asLong()).sum())
          .isPositive()
          .isEqualTo(cell.get(count).asLong());
    }
  }

  @Test
  void hostsThatAreIgnoredCannotBeGroups() {
    assertThat(new Exchanges(directory).refusal(REQUESTS, "groupBy", "host", "ignoreHost", "true"))
        .contains("ignoreHost leaves out");
  }
}
