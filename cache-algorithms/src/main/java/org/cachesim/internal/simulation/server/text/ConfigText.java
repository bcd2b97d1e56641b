package org.cachesim.internal.simulation.server.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * One file of a config, with plain line ends.
 *
 * @param name its path from the config's folder, or its bare name if it lies elsewhere
 * @param path its real one, which tells it from other files
 */
public record ConfigText(String name, Path path, String text) {
  /** The lines, with each that ends in a backslash joined to the next. */
  public List<Line> joinedLines() {
    List<Line> lines = new ArrayList<>();
    StringBuilder pending = new StringBuilder();
    int number = 0;
    int first = 1;
    int start = 0;
    int next = 0;
    for (String written : (text + "\n\n").lines().toList()) {
      String line = written.strip();
      number++;
      if (pending.isEmpty()) {
        first = number;
        start = next + written.length() - written.stripLeading().length();
      }
      int end = Math.min(text.length(), next + written.stripTrailing().length());
      next += written.length() + 1;
      if (line.startsWith("#")) {
        continue;
      }
      if (line.endsWith("\\")) {
        pending.append(line, 0, line.length() - 1).append(line.length() == 1 ? " " : "");
      } else if (!pending.append(line).isEmpty()) {
        lines.add(
            new Line(
                new Place(name, first), new Extent(this, start, end), pending.toString().strip()));
        pending.setLength(0);
      }
    }
    return lines;
  }

  /** All of it. */
  public Extent extent() {
    return new Extent(this, 0, text.length());
  }

  /** A line that is neither empty nor a comment. */
  public record Line(Place place, Extent extent, String text) {}
}
