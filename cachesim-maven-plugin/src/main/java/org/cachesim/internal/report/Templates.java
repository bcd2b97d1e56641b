package org.cachesim.internal.report;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Pattern;
import org.cachesim.internal.support.text.Printable;

/** Fills the templates that lie beside this class. They escape every value unless told not to. */
final class Templates {
  /** XML forbids these two, even as references. */
  private static final Pattern NO_CHARACTER = Pattern.compile("[\\x{fffe}\\x{ffff}]");

  /** Underscores and {@code www.} within a word, too, mean something to one renderer or another. */
  private static final Pattern MARKDOWN =
      Pattern.compile("[\\\\`*_\\[\\]<>|&~#@!$]|:(?=//)|(?<=www)\\.");

  private Templates() {}

  /** For HTML and XML. */
  static String markup(String name, Object values) {
    return fill(
        name,
        values,
        text -> Escapers.HTML.escape(NO_CHARACTER.matcher(Printable.of(text)).replaceAll("?")));
  }

  static String markdown(String name, Object values) {
    return fill(name, values, text -> MARKDOWN.matcher(Printable.of(text)).replaceAll("\\\\$0"));
  }

  private static String fill(String name, Object values, Mustache.Escaper escaper) {
    return Mustache.compiler()
        .withEscaper(escaper)
        .emptyStringIsFalse(true)
        .withLoader(part -> new StringReader(read(part)))
        .compile(read(name))
        .execute(values);
  }

  private static String read(String name) {
    try (InputStream in = Objects.requireNonNull(Templates.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
