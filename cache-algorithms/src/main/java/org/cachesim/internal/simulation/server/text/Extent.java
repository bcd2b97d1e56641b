package org.cachesim.internal.simulation.server.text;

import java.util.List;
import java.util.regex.Pattern;

/** A stretch of a config's file, and the edits that can be made to it. */
public record Extent(ConfigText file, int start, int end) {
  static final Pattern COMMENT = Pattern.compile("(?m)(?<!\\S)#.*");

  public String text() {
    return file.text().substring(start, end);
  }

  public Place place() {
    return new Place(
        file.name(), 1 + (int) file.text().chars().limit(start).filter(c -> c == '\n').count());
  }

  /** Each match of a regular expression outside comments, or of its group 1 if it has one. */
  public List<Extent> find(String expression) {
    String code =
        COMMENT.matcher(text()).replaceAll(comment -> " ".repeat(comment.group().length()));
    return Pattern.compile(expression)
        .matcher(code)
        .results()
        .map(
            match ->
                new Extent(
                    file,
                    start + match.start(Math.min(1, match.groupCount())),
                    start + match.end(Math.min(1, match.groupCount()))))
        .toList();
  }

  public Edit replace(String text) {
    return new Edit(this, text);
  }

  /** Puts a statement before it: on a line of its own, if this starts one. */
  public Edit precede(String statement) {
    String before = file.text().substring(lineStart(), start);
    return new Extent(file, start, start)
        .replace(statement + (before.isBlank() ? "\n" + before : " "));
  }

  /** Puts a text right after it. */
  public Edit follow(String text) {
    return new Extent(file, end, end).replace(text);
  }

  /** Takes out the lines that it lies on. */
  public Edit removeLines() {
    int next = file.text().indexOf('\n', end);
    return new Extent(file, lineStart(), next < 0 ? file.text().length() : next + 1).replace("");
  }

  private int lineStart() {
    return file.text().lastIndexOf('\n', start - 1) + 1;
  }
}
