package org.cachesim.internal.simulation.server.text;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import org.cachesim.internal.support.text.Printable;

/** Puts a text in place of a stretch of a config's file, which may be empty. */
public record Edit(Extent extent, String text) {
  /** A file's text after those of some edits that are for it. They must not overlap. */
  static String apply(Collection<Edit> edits, Path file, String original) {
    StringBuilder changed = new StringBuilder();
    int done = 0;
    for (Edit edit :
        edits.stream()
            .filter(edit -> edit.isFor(file))
            .distinct()
            .sorted(
                Comparator.comparingInt((Edit edit) -> edit.extent.start())
                    .thenComparingInt(edit -> edit.extent.end()))
            .toList()) {
      changed.append(original, done, edit.extent.start()).append(edit.text);
      done = edit.extent.end();
    }
    return changed.append(original, done, original.length()).toString();
  }

  boolean isFor(Path file) {
    return extent.file().path().equals(file);
  }

  /** Its place and what to do there. The rest of the line, which may hold a secret, is left out. */
  public String describe() {
    String before = shown(extent.text());
    String after = shown(text);
    return extent.place()
        + ": "
        + (before.isEmpty()
            ? "add " + after
            : after.isEmpty() ? "remove " + before : "change " + before + " to " + after);
  }

  private static String shown(String code) {
    String words = Extent.COMMENT.matcher(code).replaceAll("").strip().replaceAll("\\s+", " ");
    return words.isEmpty() ? "" : Printable.quote(words);
  }
}
