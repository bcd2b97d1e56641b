package org.cachesim.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;

/** The real traces and reference figures in the folder {@code shared} beside the checkout. */
public final class Shared {
  private static final Path ROOT = Path.of("..", "..", "shared").toAbsolutePath().normalize();

  private Shared() {}

  /**
   * A file of that folder. If it is missing the test is skipped, or fails in CI. A skip is an
   * exception, so call this outside {@code assertThatThrownBy}.
   */
  public static Path file(String name) {
    Path file = ROOT.resolve(name);
    require(Files.exists(file), "../shared/" + name);
    return file;
  }

  /** Skips the test if something that it needs is missing, but fails it in CI. */
  public static void require(boolean present, String what) {
    if (!present && "true".equals(System.getenv("CI"))) {
      throw new AssertionError(what + " is missing");
    }
    Assumptions.assumeTrue(present, what + " is missing");
  }

  /** The rows of a simple CSV file, by the names in its header. */
  public static List<Map<String, String>> table(String name) {
    try {
      List<String> lines = Files.readAllLines(file(name));
      String[] header = lines.get(0).split(",", -1);
      List<Map<String, String>> rows = new ArrayList<>();
      for (String line : lines.subList(1, lines.size())) {
        String[] values = line.split(",", -1);
        Arrays.setAll(
            values, i -> values[i].replaceFirst("^\"(.*)\"$", "$1").replace("\"\"", "\""));
        Map<String, String> row = new LinkedHashMap<>();
        for (int i = 0; i < header.length; i++) {
          row.put(header[i], values[i]);
        }
        rows.add(row);
      }
      return rows;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
