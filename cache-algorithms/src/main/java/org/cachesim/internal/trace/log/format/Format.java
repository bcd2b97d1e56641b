package org.cachesim.internal.trace.log.format;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.cachesim.internal.support.text.Names;
import org.cachesim.internal.trace.log.common.CommonFormat;
import org.cachesim.internal.trace.log.common.EpaFormat;
import org.cachesim.internal.trace.log.field.Columns;
import org.cachesim.internal.trace.log.line.Head;
import org.cachesim.internal.trace.log.line.Layout;
import org.cachesim.internal.trace.log.source.LineSource;

/** A format that users can name. */
public final class Format {
  static final Format SQUID =
      new Format(
          "squid",
          "Squid's native format",
          (head, columns) -> Unreading.of(SquidFormat::new, columns));
  static final Format COMMON =
      new Format(
          "common",
          "Apache's SSL request log",
          (head, columns) -> Unreading.of(CommonFormat.layout(head, columns), columns));
  static final Format EPA = fixed("epa", "the EPA's log of 1995", EpaFormat::new);
  static final Format W3C = new Format("w3c", "a W3C extended log", W3cFormat::layout);
  static final Format JSON = new Format("json", "JSON", JsonFormat::layout);
  static final Format CSV = new Format("csv", "a table", CsvFormat::layout);
  static final Format TWITTER = fixed("twitter", "Twitter's cache trace", TwitterFormat::new);
  static final Format PLAIN =
      new Format("plain", "lines of time, id and size", (head, unused) -> PlainFormat.layout(head));
  static final Format KEYS = new Format("keys", "a list of keys", KeysFormat::layout);
  static final Format ORACLE_GENERAL =
      fixed("oracle-general", "libCacheSim's binary trace", BinaryFormat.ORACLE_GENERAL);

  /** Its layout is in its header, so this one only stands in. */
  static final Format LCS = fixed("lcs", "libCacheSim's binary trace", BinaryFormat.ORACLE_GENERAL);

  static final List<Format> SOURCES =
      LineSource.ALL.stream()
          .map(
              source ->
                  new Format(
                      source.format(), source.title(), (head, columns) -> source.layout(columns)))
          .toList();

  private final String name;
  private final String title;
  private final BiFunction<Head, Columns, Layout> layouts;

  private Format(String name, String title, BiFunction<Head, Columns, Layout> layouts) {
    this.name = name;
    this.title = title;
    this.layouts = layouts;
  }

  private static Format fixed(String name, String title, Layout layout) {
    return new Format(name, title, (head, columns) -> layout);
  }

  public static Format named(String name) {
    Stream<Format> general =
        Stream.of(SQUID, COMMON, EPA, W3C, JSON, CSV, TWITTER, PLAIN, KEYS, ORACLE_GENERAL, LCS);
    return Names.choose(
        "format", name, Stream.concat(general, SOURCES.stream()).toList(), Format::name);
  }

  String name() {
    return name;
  }

  /** What is shown for a log in this format whose source is not known. */
  String title() {
    return title;
  }

  /** The layout of a log in this format, or the error that says what it lacks. */
  Layout layout(Head head, Columns columns) {
    return layouts.apply(head, columns);
  }

  boolean takes(Columns columns) {
    return (List.of(SQUID, COMMON).contains(this) && Unreading.serves(columns))
        || List.of(W3C, JSON, CSV).contains(this)
        || SOURCES.contains(this);
  }

  /** Compiled traces are kept under the text of their options, so it must not vary. */
  @Override
  public String toString() {
    return name;
  }
}
