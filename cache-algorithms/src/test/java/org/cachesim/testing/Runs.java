package org.cachesim.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.cachesim.internal.experiment.advice.Advisor;
import org.cachesim.internal.experiment.gate.Evaluation;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.internal.experiment.run.Runner;
import org.cachesim.internal.support.file.AtomicFile;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Workers;

/** Runs whole experiments in a folder, as the plugin does. */
public record Runs(Path directory) {
  public Runner runner() {
    return new Runner(
        directory,
        directory.resolve("out"),
        Runs.class.getClassLoader(),
        Workers.onAllCores(),
        Journal.SILENT);
  }

  /** The experiment {@code test} on a log, with {@code lru} at 1 GB and no training part. */
  public static Declaration on(Path log) {
    return Declaration.named("test")
        .with(Element.TRACE, log.toString())
        .with(Element.POLICIES, "lru")
        .with(Element.CACHE_SIZES, "1GB")
        .with(Element.TRAINING, "0");
  }

  public Path write(String name, String content) {
    Path file = directory.resolve(name);
    AtomicFile.write(file, content);
    return file;
  }

  public Evaluation evaluate(Declaration experiment) {
    return runner().evaluate(runner().plan(List.of(experiment)).get(0));
  }

  /** Runs the experiment and reads its {@code results.json}. */
  public JsonNode json(Declaration experiment) {
    evaluate(experiment);
    return results(experiment.name());
  }

  /** Asks for advice with an experiment's settings, and reads its {@code results.json}. */
  public JsonNode advise(Declaration experiment) {
    Advisor.advise(runner(), new Declaration(Advisor.NAME, experiment.elements(), List.of()));
    return results(Advisor.NAME);
  }

  /** The changed config that a row of the advice names. */
  public Path config(JsonNode row) {
    return runner().folder(Advisor.NAME).path().resolve(row.get("config").asText());
  }

  private JsonNode results(String experiment) {
    try {
      return new ObjectMapper()
          .readTree(runner().folder(experiment).path().resolve("results.json").toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
