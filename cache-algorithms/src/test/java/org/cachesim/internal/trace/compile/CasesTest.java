package org.cachesim.internal.trace.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Names;
import org.cachesim.testing.Runs;
import org.cachesim.testing.Shared;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small logs, each with a kind of fault that other tools have had, run from start to end. */
class CasesTest {
  @TempDir Path directory;

  static List<String> cases() throws IOException {
    return Files.readAllLines(Shared.file("cases/expected.jsonl"));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void givesTheKnownAnswer(String line) throws IOException {
    JsonNode spec = new ObjectMapper().readTree(line);
    Declaration experiment = declare(spec);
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
      JsonNode holder =
          Stream.of("/results/0", "/trace", "/trace/skipped")
              .map(json::at)
              .filter(node -> node.has(value.getKey()))
              .findFirst()
              .orElseThrow();
      assertThat(holder.get(value.getKey()).decimalValue())
          .as(value.getKey())
          .isEqualByComparingTo(value.getValue().decimalValue());
    }
  }

  private static Declaration declare(JsonNode spec) {
    Declaration experiment = Runs.on(Shared.file("cases/" + spec.get("file").asText()));
    for (Map.Entry<String, JsonNode> option : spec.get("options").properties()) {
      experiment =
          experiment.with(
              Names.choose("element", option.getKey(), List.of(Element.values()), Element::key),
              option.getValue().asText());
    }
    return experiment;
  }
}
