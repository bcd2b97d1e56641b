package org.cachesim.internal.trace.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Names;
import org.cachesim.testing.Runs;
import org.cachesim.testing.Shared;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Small logs, each with a kind of fault that other tools have had, run from start to end. */
class CasesTest {
  private static final Set<String> KINDS = Set.of("reading", "warning", "http", "what-if", "edges");

  @TempDir Path directory;

  static List<Arguments> cases() throws IOException {
    List<Arguments> cases = new ArrayList<>();
    for (String folder : List.of("cases", "wild")) {
      for (String line : Files.readAllLines(Shared.file(folder + "/expected.jsonl"))) {
        JsonNode spec = new ObjectMapper().readTree(line);
        if (KINDS.contains(spec.path("kind").asText("reading"))) {
          cases.add(Arguments.of(folder + "/" + spec.get("file").asText(), spec));
        }
      }
    }
    return cases;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void givesTheKnownAnswer(String file, JsonNode spec) {
    Declaration experiment = declare(file, spec);
    JsonNode expected = spec.get("expected");
    Runs runs = new Runs(directory);
    if (expected.has("error")) {
      assertThatThrownBy(() -> runs.json(experiment))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining(expected.get("error").asText());
      return;
    }
    JsonNode json = runs.json(experiment);
    for (Map.Entry<String, JsonNode> value : expected.properties()) {
      if (value.getKey().equals("warning")) {
        assertThat(json.get("warnings").findValues("code")).contains(value.getValue());
        continue;
      }
      JsonNode holder =
          Stream.of("/results/0", "/trace", "/trace/skipped")
              .map(json::at)
              .filter(node -> node.has(value.getKey()))
              .findFirst()
              .orElseThrow();
      assertThat(
              holder
                  .get(value.getKey())
                  .decimalValue()
                  .setScale(file.startsWith("wild") ? 6 : 20, RoundingMode.HALF_UP))
          .as("%s of %s", value.getKey(), file)
          .isEqualByComparingTo(value.getValue().decimalValue());
    }
  }

  private static Declaration declare(String file, JsonNode spec) {
    Declaration experiment = Runs.on(Shared.file(file));
    for (Map.Entry<String, JsonNode> option : spec.get("options").properties()) {
      experiment =
          experiment.with(
              Names.choose("element", option.getKey(), List.of(Element.values()), Element::key),
              option.getValue().asText());
    }
    return experiment;
  }
}
