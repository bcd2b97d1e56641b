package org.cachesim.internal.experiment.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.output.OutputFolder;
import org.cachesim.internal.support.file.AtomicFile;
import org.cachesim.internal.support.file.JsonFile;
import org.cachesim.internal.support.text.Csv;

/** A study's folder: the summary's three files, beside a folder for each trace. */
public record StudyOutput(Path folder) {
  private static final int NAME_WITHIN = 4096;

  public Path json() {
    return folder.resolve("summary.json");
  }

  public void write(AcrossTraces summary) {
    JsonFile.write(json(), summary);
    AtomicFile.write(folder.resolve("summary.csv"), csv(summary));
    AtomicFile.write(folder.resolve("summary.md"), SummaryTables.markdown(summary));
  }

  /** The standings of the JSON file, under the same names. */
  private static String csv(AcrossTraces summary) {
    JsonNode standings = new ObjectMapper().valueToTree(summary.standings());
    StringBuilder csv = new StringBuilder("experiment");
    standings.get(0).properties().forEach(field -> csv.append(',').append(field.getKey()));
    for (JsonNode standing : standings) {
      csv.append('\n').append(Csv.field(summary.experiment()));
      standing.forEach(value -> csv.append(',').append(field(value)));
    }
    return csv.append('\n').toString();
  }

  private static String field(JsonNode value) {
    if (value.isNumber()) {
      return JsonFile.decimal(value.asDouble()).toPlainString();
    }
    return value.isNull() ? "" : Csv.field(value.asText());
  }

  /** Removes what an earlier study wrote, for files that have since gone too, and nothing else. */
  public void clear() {
    if (!Files.isDirectory(folder)) {
      return;
    }
    try {
      Files.deleteIfExists(json());
      Files.deleteIfExists(folder.resolve("summary.csv"));
      clearBelow(folder, String.valueOf(folder.getFileName()));
    } catch (IOException e) {
      throw AtomicFile.cannotWrite(folder, e);
    }
  }

  /** Returns whether there was anything of ours. */
  private static boolean clearBelow(Path parent, String parentName) throws IOException {
    boolean found = false;
    try (Stream<Path> children = Files.list(parent)) {
      for (Path child :
          children.filter(path -> Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)).toList()) {
        String name = parentName + "/" + child.getFileName();
        boolean ours = holdsResultsOf(child, name);
        if (ours) {
          OutputFolder trace = new OutputFolder(child);
          trace.clear();
          deleteIfEmpty(trace.charts());
        }
        if (ours || clearBelow(child, name)) {
          deleteIfEmpty(child);
          found = true;
        }
      }
    }
    return found;
  }

  /** Results that a user has copied here bear another name than their folder. */
  private static boolean holdsResultsOf(Path folder, String name) throws IOException {
    Path results = folder.resolve("results.json");
    if (!Files.isRegularFile(results)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(results)) {
      return new String(in.readNBytes(NAME_WITHIN), StandardCharsets.UTF_8)
          .contains("\"experiment\": \"" + name + "\"");
    }
  }

  private static void deleteIfEmpty(Path folder) throws IOException {
    try {
      Files.deleteIfExists(folder);
    } catch (DirectoryNotEmptyException e) {
      // What is left is the user's.
    }
  }
}
