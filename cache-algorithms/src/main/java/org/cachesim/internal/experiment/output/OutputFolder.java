package org.cachesim.internal.experiment.output;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cachesim.internal.experiment.gate.Evaluation;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.file.AtomicFile;
import org.cachesim.internal.support.file.Folders;
import org.cachesim.internal.support.file.JsonFile;
import org.cachesim.internal.support.text.Printable;

/** The folder for one experiment's files. */
public record OutputFolder(Path path) {
  private static final List<String> FILES =
      List.of(
          "results.json", "results.csv", "timings.json", "summary.md", "junit.xml", "report.html");

  /** Where charts go, as PNG and SVG files. */
  public Path charts() {
    return path.resolve("charts");
  }

  /**
   * Removes what an earlier run wrote, and nothing else, so that a failed run leaves none of it.
   */
  public void clear() {
    try {
      for (String name : FILES) {
        Files.deleteIfExists(path.resolve(name));
      }
      if (Files.isDirectory(charts())) {
        try (DirectoryStream<Path> images = Files.newDirectoryStream(charts(), "*.{png,svg}")) {
          for (Path image : images) {
            Files.delete(image);
          }
        }
      }
    } catch (IOException e) {
      throw AtomicFile.cannotWrite(path, e);
    }
  }

  /** Where changed copies of a config go, each in a folder with its number. */
  public Path configs() {
    return path.resolve("configs");
  }

  /** Removes those of an earlier run, unless this run is to read any of these files from there. */
  public void clearConfigs(List<Path> inputs) {
    try {
      for (Path input : Files.isDirectory(configs()) ? inputs : List.<Path>of()) {
        if (input.toRealPath().startsWith(configs().toRealPath())) {
          throw new BadInputException(
              Printable.of(String.valueOf(input.getFileName()))
                  + " lies in the folder configs, which this run replaces. Copy its folder elsewhere first, or set another outputDirectory.");
        }
      }
    } catch (IOException e) {
      throw AtomicFile.cannotWrite(configs(), e);
    }
    Folders.list(configs()).stream()
        .filter(copy -> String.valueOf(copy.getFileName()).matches("\\d+"))
        .forEach(Folders::deleteIfPossible);
  }

  /** Writes {@code results.json} and {@code timings.json}. */
  public void write(Evaluation evaluation) {
    JsonFile.write(path.resolve("results.json"), ResultsJson.of(evaluation));
    JsonFile.write(path.resolve("timings.json"), evaluation.result().timings());
  }
}
