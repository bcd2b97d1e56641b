package org.cachesim.internal.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cachesim.internal.input.Printable;
import org.cachesim.internal.storage.AtomicFile;
import org.cachesim.internal.work.Journal;

/**
 * The page that lists a run's reports. The output directory may be one of the user's own, such as a
 * web site's, so an {@code index.html} that we did not write is never touched.
 */
record Index(Path file) {
  private static final String MARK = "<meta name=\"generator\" content=\"cachesim\">";
  private static final int MARK_WITHIN = 512;

  static Index in(Path outputDirectory) {
    return new Index(outputDirectory.resolve("index.html"));
  }

  void remove() {
    try {
      if (!isForeign()) {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw AtomicFile.cannotWrite(file, e);
    }
  }

  void write(List<Opening> experiments, Journal journal) {
    String name = Printable.of(file.toString());
    if (isForeign()) {
      journal.warn("The reports are not listed, since " + name + " is not ours to replace.");
      return;
    }
    AtomicFile.write(file, Templates.markup("index.html", Map.of("experiments", experiments)));
    journal.info("All reports: " + name);
  }

  private boolean isForeign() {
    try (InputStream in = Files.newInputStream(file)) {
      return !new String(in.readNBytes(MARK_WITHIN), StandardCharsets.UTF_8).contains(MARK);
    } catch (IOException e) {
      return Files.exists(file);
    }
  }
}
