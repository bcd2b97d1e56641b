package org.cachesim.internal.experiment.gate;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.file.JsonFile;
import org.cachesim.internal.support.text.Printable;

/** Where a project keeps an experiment's baseline, and the format of that file. */
public record BaselineFile(Path projectDirectory, String experiment) {
  private static final int FORMAT_VERSION = 1;

  /** The path within the project. */
  public String label() {
    return "src/cachesim/baseline/" + experiment + ".json";
  }

  /** What the user does to get a baseline that fits. */
  public String remedy() {
    return "run 'mvn cachesim:baseline -Dcachesim.experiment="
        + experiment
        + "' and commit the file";
  }

  public void write(Baseline baseline) {
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    root.put("formatVersion", FORMAT_VERSION).put("experiment", experiment);
    root.putObject("trace")
        .put("fingerprint", baseline.fingerprint())
        .put("trainingRequests", baseline.trainingRequests());
    ArrayNode results = root.putArray("results");
    for (Baseline.Cell cell : baseline.cells()) {
      ObjectNode node =
          results
              .addObject()
              .put("policy", cell.policy())
              .put("cacheSize", cell.cacheSize())
              .put("cacheBytes", cell.cacheBytes());
      if (cell.revision() > 0) {
        node.put("revision", cell.revision());
      }
      cell.metrics().forEach((metric, value) -> node.put(metric.key(), value));
    }
    JsonFile.write(projectDirectory.resolve(label()), root);
  }

  /** The baseline, or nothing if there is no file. A damaged one is an error. */
  public Optional<Baseline> read() {
    Path file = projectDirectory.resolve(label());
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    try {
      JsonMapper mapper =
          JsonMapper.builder()
              .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
              .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
              .build();
      return Optional.of(parse(mapper.readTree(Files.readAllBytes(file))));
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr();
      throw damaged("it is not valid JSON" + line + ", perhaps after a merge conflict");
    } catch (IOException e) {
      throw damaged(Printable.of(e.toString()));
    }
  }

  private Baseline parse(JsonNode root) {
    long version = field(root, "formatVersion", JsonNode::isIntegralNumber).asLong();
    if (version != FORMAT_VERSION) {
      throw new BadInputException(
          label()
              + " has format version "
              + version
              + ", and this cachesim reads version "
              + FORMAT_VERSION
              + ". Upgrade the plugin, or "
              + remedy()
              + ".");
    }
    JsonNode trace = field(root, "trace", JsonNode::isObject);
    List<Baseline.Cell> cells = new ArrayList<>();
    for (JsonNode node : field(root, "results", JsonNode::isArray)) {
      Map<Metric, Double> metrics = new EnumMap<>(Metric.class);
      for (Metric metric : Metric.values()) {
        if (node.hasNonNull(metric.key())) {
          metrics.put(metric, field(node, metric.key(), BaselineFile::isRatio).asDouble());
        }
      }
      cells.add(
          new Baseline.Cell(
              field(node, "policy", JsonNode::isTextual).asText(),
              field(node, "cacheSize", JsonNode::isTextual).asText(),
              field(node, "cacheBytes", JsonNode::isIntegralNumber).asLong(),
              node.has("revision") ? field(node, "revision", JsonNode::isInt).asInt() : 0,
              metrics));
    }
    return new Baseline(
        field(trace, "fingerprint", JsonNode::isTextual).asText(),
        field(trace, "trainingRequests", JsonNode::isIntegralNumber).asLong(),
        cells);
  }

  private static boolean isRatio(JsonNode node) {
    return node.isNumber() && Double.isFinite(node.asDouble()) && node.asDouble() >= 0;
  }

  private JsonNode field(JsonNode parent, String name, Predicate<JsonNode> valid) {
    if (!valid.test(parent.path(name))) {
      throw damaged("\"" + name + "\" is missing or has a wrong value");
    }
    return parent.path(name);
  }

  private BadInputException damaged(String cause) {
    return new BadInputException(
        "Cannot read " + label() + ": " + cause + ". Restore it, or " + remedy() + ".");
  }
}
