package org.cachesim.internal.log.format;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.cachesim.internal.input.BadInputException;
import org.cachesim.internal.input.Names;
import org.cachesim.internal.input.Printable;
import org.cachesim.internal.log.file.Block;
import org.jspecify.annotations.Nullable;

/** What the user has said of how their logs are written. All the rest is told from the content. */
public record Syntax(
    @Nullable Format format, @Nullable String logFormat, @Nullable String columns) {
  public static final Syntax DETECTED = new Syntax(null, null, null);

  /** A format's name and a log's layout in it. */
  public record Reading(String format, Layout layout) {}

  /** Whether a log that starts with these bytes is binary records. */
  public boolean isBinary(byte[] start) {
    return (format == null || format == Format.ORACLE_GENERAL)
        && OracleGeneralFormat.recognises(start);
  }

  /** How to read the log that starts with this block; nothing if it has only blank lines. */
  public Optional<Reading> reading(Block first) {
    if (format == Format.ORACLE_GENERAL
        || isBinary(Arrays.copyOf(first.bytes(), Math.min(first.length(), 1536)))) {
      return Optional.of(new Reading(Names.of(Format.ORACLE_GENERAL), new OracleGeneralFormat()));
    }
    Head head = new Head(first);
    if (head.lines().isEmpty()) {
      return Optional.empty();
    }
    Format best = format;
    if (best == null) {
      best =
          Stream.of(Format.SQUID, Format.COMMON, Format.EPA, Format.PLAIN)
              .max(Comparator.comparingInt(candidate -> head.requests(candidate.layout(head))))
              .orElseThrow();
      if (head.requests(best.layout(head)) == 0) {
        throw new BadInputException(
            "unknown format. It starts "
                + Printable.quote(head.lines().get(0).toString())
                + ". Set format or logFormat.");
      }
    }
    return Optional.of(new Reading(Names.of(best), best.layout(head)));
  }
}
