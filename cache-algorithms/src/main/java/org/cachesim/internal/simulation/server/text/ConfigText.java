package org.cachesim.internal.simulation.server.text;

import java.util.ArrayList;
import java.util.List;

/**
 * One file of a config.
 *
 * @param name its path from the config's folder, or its bare name if it lies elsewhere
 */
public record ConfigText(String name, String text) {
  /** The lines, with each that ends in a backslash joined to the next. */
  public List<Line> joinedLines() {
    List<Line> lines = new ArrayList<>();
    StringBuilder pending = new StringBuilder();
    int number = 0;
    int first = 1;
    for (String line : (text + "\n\n").lines().map(String::strip).toList()) {
      number++;
      first = pending.isEmpty() ? number : first;
      if (line.startsWith("#")) {
        continue;
      }
      if (line.endsWith("\\")) {
        pending.append(line, 0, line.length() - 1).append(line.length() == 1 ? " " : "");
      } else if (!pending.append(line).isEmpty()) {
        lines.add(new Line(new Place(name, first), pending.toString().strip()));
        pending.setLength(0);
      }
    }
    return lines;
  }

  /** A line that is neither empty nor a comment. */
  public record Line(Place place, String text) {}
}
