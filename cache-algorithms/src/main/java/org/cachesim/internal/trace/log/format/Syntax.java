package org.cachesim.internal.trace.log.format;

import java.util.Arrays;
import java.util.Optional;
import org.cachesim.internal.support.error.Mistakes;
import org.cachesim.internal.trace.log.field.Columns;
import org.cachesim.internal.trace.log.file.Block;
import org.cachesim.internal.trace.log.line.Head;
import org.cachesim.internal.trace.log.scan.Span;
import org.cachesim.internal.trace.log.template.Template;
import org.cachesim.internal.trace.log.wrap.Wrapping;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said of how their logs are written. All the rest is told from the content.
 *
 * @param whose where the format string comes from, for people
 */
public record Syntax(
    @Nullable Format format, @Nullable String logFormat, String whose, Columns columns) {
  private static final String USERS = "your logFormat";

  public static final Syntax DETECTED = new Syntax(null, null, USERS, Columns.NONE);

  /** The name of the format of a log that is read by its {@code logFormat}. */
  private static final String CUSTOM = "custom";

  private static final int BINARY_HEAD_BYTES = 1536;

  /** Checks the elements as users write them. One that is noted as a mistake is left out. */
  public static Syntax parse(
      @Nullable Format format,
      @Nullable String logFormat,
      @Nullable String columns,
      boolean sizeless,
      Mistakes mistakes) {
    String template = logFormat == null || logFormat.isBlank() ? null : logFormat.strip();
    Columns named =
        columns == null
            ? Columns.NONE
            : mistakes.in("columns").attempt(() -> Columns.parse(columns)).orElse(Columns.NONE);
    Columns chosen = sizeless ? named.withoutNeedOfSizes() : named;
    boolean valid =
        template != null
            && mistakes
                .in("logFormat")
                .attempt(() -> custom(template, USERS, chosen, Wrapping.NONE))
                .isPresent();
    if (!chosen.choices().isEmpty()
        && template == null
        && format != null
        && !format.takes(chosen)) {
      mistakes.add(
          "columns does not apply to the format "
              + format
              + ", whose fields have no names. Leave one out.");
      return new Syntax(format, null, USERS, Columns.NONE);
    }
    return new Syntax(format, valid ? template : null, USERS, chosen);
  }

  /** The same with a format string from elsewhere, which is checked. */
  public Syntax with(String otherFormat, String source) {
    custom(otherFormat, source, columns, Wrapping.NONE);
    return new Syntax(format, otherFormat, source, columns);
  }

  private static Reading custom(
      String logFormat, String whose, Columns columns, Wrapping wrapping) {
    Span text = Span.of(logFormat);
    return W3cFormat.isDirective(text)
        ? Reading.of(Format.W3C, W3cFormat.layout(text, columns), wrapping)
        : new Reading(CUSTOM, whose, Template.of(logFormat, columns), wrapping);
  }

  /** Whether a log that starts with these bytes is binary records. */
  public boolean isBinary(byte[] start) {
    return BinaryFormat.isLcs(start)
        || ((format == null || format.equals(Format.ORACLE_GENERAL))
            && BinaryFormat.recognises(start));
  }

  /** How to read the log that starts with this block; nothing if that holds no clue. */
  public Optional<Reading> reading(Block first) {
    if (Format.LCS.equals(format)
        || (first.length() >= Long.BYTES && BinaryFormat.isLcs(first.bytes()))) {
      return Optional.of(Reading.of(Format.LCS, BinaryFormat.lcs(first), Wrapping.NONE));
    }
    if (Format.ORACLE_GENERAL.equals(format)
        || isBinary(Arrays.copyOf(first.bytes(), Math.min(first.length(), BINARY_HEAD_BYTES)))) {
      return Optional.of(
          Reading.of(Format.ORACLE_GENERAL, BinaryFormat.ORACLE_GENERAL, Wrapping.NONE));
    }
    return new Attempts(this, first).best();
  }

  /** How to read some lines, once these wrappers are off. */
  Reading reading(Head head, Wrapping wrapping) {
    if (logFormat != null) {
      return custom(logFormat, whose, columns, wrapping);
    }
    Format actual = format == null ? Detection.of(head, columns) : format;
    return Reading.of(actual, actual.layout(head, columns), wrapping);
  }
}
