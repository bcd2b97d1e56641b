package org.cachesim.internal.trace.log.format;

import java.util.Arrays;
import java.util.Optional;
import org.cachesim.internal.support.error.Mistakes;
import org.cachesim.internal.support.text.Names;
import org.cachesim.internal.trace.log.field.Columns;
import org.cachesim.internal.trace.log.file.Block;
import org.cachesim.internal.trace.log.line.Head;
import org.cachesim.internal.trace.log.line.Layout;
import org.cachesim.internal.trace.log.scan.Span;
import org.cachesim.internal.trace.log.template.Template;
import org.jspecify.annotations.Nullable;

/** What the user has said of how their logs are written. All the rest is told from the content. */
public record Syntax(@Nullable Format format, @Nullable String logFormat, Columns columns) {
  public static final Syntax DETECTED = new Syntax(null, null, Columns.NONE);

  /** The name of the format of a log that is read by its {@code logFormat}. */
  private static final String CUSTOM = "custom";

  private static final int BINARY_HEAD_BYTES = 1536;

  /** A format's name and a log's layout in it. */
  public record Reading(String format, Layout layout) {}

  /** Checks the elements as users write them. One that is noted as a mistake is left out. */
  public static Syntax parse(
      @Nullable Format format,
      @Nullable String logFormat,
      @Nullable String columns,
      Mistakes mistakes) {
    String template = logFormat == null || logFormat.isBlank() ? null : logFormat.strip();
    boolean valid =
        template != null && mistakes.in("logFormat").attempt(() -> custom(template)).isPresent();
    Columns chosen =
        columns == null
            ? Columns.NONE
            : mistakes.in("columns").attempt(() -> Columns.parse(columns)).orElse(Columns.NONE);
    if (!chosen.choices().isEmpty()
        && (template != null
            || (format != null && format != Format.CSV && format != Format.JSON))) {
      mistakes.add(
          "columns applies only to the formats csv and json, and not together with logFormat. Leave one out.");
      chosen = Columns.NONE;
    }
    return new Syntax(format, valid ? template : null, chosen);
  }

  private static Reading custom(String logFormat) {
    Span text = Span.of(logFormat);
    return W3cFormat.isDirective(text)
        ? new Reading(Names.of(Format.W3C), W3cFormat.layout(text))
        : new Reading(CUSTOM, Template.of(logFormat));
  }

  /** Whether a log that starts with these bytes is binary records. */
  public boolean isBinary(byte[] start) {
    return (format == null || format == Format.ORACLE_GENERAL)
        && OracleGeneralFormat.recognises(start);
  }

  /** How to read the log that starts with this block; nothing if that holds no clue. */
  public Optional<Reading> reading(Block first) {
    if (format == Format.ORACLE_GENERAL
        || isBinary(Arrays.copyOf(first.bytes(), Math.min(first.length(), BINARY_HEAD_BYTES)))) {
      return Optional.of(new Reading(Names.of(Format.ORACLE_GENERAL), new OracleGeneralFormat()));
    }
    Head head = new Head(first);
    if (head.lines().stream().allMatch(line -> line.at(0) == '#' && !W3cFormat.isDirective(line))) {
      return Optional.empty();
    }
    if (logFormat != null) {
      return Optional.of(custom(logFormat));
    }
    Format actual = format == null ? Detection.of(head, columns) : format;
    return Optional.of(new Reading(Names.of(actual), actual.layout(head, columns)));
  }
}
