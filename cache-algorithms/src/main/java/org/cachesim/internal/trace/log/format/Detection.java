package org.cachesim.internal.trace.log.format;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.trace.log.common.CommonFormat;
import org.cachesim.internal.trace.log.common.EpaFormat;
import org.cachesim.internal.trace.log.field.Binding;
import org.cachesim.internal.trace.log.field.Columns;
import org.cachesim.internal.trace.log.field.Role;
import org.cachesim.internal.trace.log.line.Head;
import org.cachesim.internal.trace.log.scan.Span;

/** Tells a text's format from its first lines: it is the one that reads most of them. */
final class Detection {
  private static final Pattern IIS_ROW =
      Pattern.compile("\\d{4}-\\d\\d-\\d\\d\\s\\d\\d:\\d\\d:\\d\\d\\s.*\\s(GET|POST|HEAD)\\s");

  /** Tabs, a count of seconds, and somewhere a status and a method. */
  private static final Pattern REAL_TIME_ROW =
      Pattern.compile("\\d{10}\\.\\d{3}\\t(?=(.*\\t)?[1-5]\\d\\d\\t)(.*\\t)?(GET|POST|HEAD)\\t");

  private Detection() {}

  static Format of(Head head, Columns columns) {

    if (!columns.choices().isEmpty()) {
      return withColumns(head, columns);
    }
    if (head.startsAs(SquidFormat::new)) {
      return Format.SQUID;
    }
    if (head.startsAs(CommonFormat.undecided())) {
      return Format.COMMON;
    }
    if (head.lines().isEmpty()) {
      throw new BadInputException("it has no line but a server's own messages.");
    }
    if (head.lines().stream().anyMatch(W3cFormat::isDirective)) {
      return Format.W3C;
    }
    long half = head.lines().size() / 2;
    Map<Format, Long> scores = new LinkedHashMap<>();
    scores.put(Format.SQUID, (long) head.requests(SquidFormat::new));
    scores.put(
        Format.COMMON,
        (long)
            Math.max(
                head.requests(CommonFormat.undecided()),
                head.requests(CommonFormat.sslRequests())));
    scores.put(Format.EPA, (long) head.requests(EpaFormat::new));
    Format.SOURCES.forEach(source -> scores.put(source, requests(source, head)));
    scores.put(Format.JSON, objects(head));
    scores.put(Format.TWITTER, requests(Format.TWITTER, head));
    scores.put(Format.PLAIN, requests(Format.PLAIN, head));
    if (head.lines().stream().filter(PlainFormat::isDoubtful).count() > half) {
      scores.remove(Format.PLAIN);
    }
    Map.Entry<Format, Long> best = Collections.max(scores.entrySet(), Map.Entry.comparingByValue());
    boolean bare = best.getKey().equals(Format.PLAIN) || best.getKey().equals(Format.TWITTER);
    if (best.getValue() > half && !bare) {
      return best.getKey();
    }
    Optional<CsvHeader> header = CsvHeader.find(head, columns);
    if (header.isPresent() && (best.getValue() == 0 || overrules(header.get(), best.getKey()))) {
      return Format.CSV;
    }
    if (best.getValue() <= half && columns.sizeless() && KeysFormat.reads(head)) {
      return Format.KEYS;
    }
    if (best.getValue() == 0) {
      throw unknown(head);
    }
    return best.getKey();
  }

  /** Only the formats whose fields have names take columns. Numbers alone speak of a table. */
  private static Format withColumns(Head head, Columns columns) {
    long half = head.lines().size() / 2;
    if (objects(head) > half) {
      return Format.JSON;
    }
    if (columns.needsNoHeader() && columns.index(columns.sizeless() ? Role.URL : Role.SIZE) >= 0) {
      return Format.CSV;
    }
    if (head.lines().stream().anyMatch(W3cFormat::isDirective)) {
      return Format.W3C;
    }
    boolean squid = head.requests(SquidFormat::new) > half;
    if (squid || head.requests(CommonFormat.undecided()) > half) {
      if (!Unreading.serves(columns)) {
        throw new BadInputException(
            "its fields have no names for columns to choose from. Give the server's format string as logFormat, or leave columns out.");
      }
      return squid ? Format.SQUID : Format.COMMON;
    }
    return Format.SOURCES.stream()
        .filter(source -> requests(source, head) > half)
        .findFirst()
        .orElse(Format.CSV);
  }

  private static long requests(Format format, Head head) {
    return head.requests(format.layout(head, Columns.NONE));
  }

  private static long objects(Head head) {
    return head.lines().stream().filter(JsonFormat::isObject).count();
  }

  /** A header knows better than a format without one, unless it says just what that assumes. */
  private static boolean overrules(CsvHeader header, Format other) {
    if (!header.isComplete() || other.equals(Format.TWITTER)) {
      return false;
    }
    List<Integer> places =
        Stream.of(Role.TIME, Role.URL, Role.SIZE)
            .map(role -> header.binding().get(role).map(Binding.Bound::index).orElse(-1))
            .toList();
    return !other.equals(Format.PLAIN) || !header.commented() || !places.equals(List.of(0, 1, 2));
  }

  private static BadInputException unknown(Head head) {
    Span line =
        head.lines().stream()
            .filter(text -> text.at(0) != '#')
            .findFirst()
            .orElse(head.lines().get(0));
    String first = line.toString().strip();
    String advice;
    String start = first.substring(0, Math.min(first.length(), 300));
    if (IIS_ROW.matcher(start).lookingAt()) {
      advice =
          "It looks like a W3C log that lacks its '#Fields:' line. Put that back, or give it as logFormat.";
    } else if (start.matches(".*/\\+\\d+ \\d{3} \\+\\d+ .*")) {
      advice =
          "It looks like HAProxy's log with 'option logasap', which counts only the bytes of the headers. Turn that off.";
    } else if (REAL_TIME_ROW.matcher(start).lookingAt()) {
      advice =
          "It looks like CloudFront's real-time log, which has no header. Give its fields in their order as logFormat, such as '#Fields: timestamp c-ip sc-status sc-bytes cs-method cs-host cs-uri-stem'.";
    } else if (first.equals("[") || first.equals("{") || first.startsWith("[[")) {
      advice = "JSON must be objects: one a line, or in one array. 'jq -c' can make that.";
    } else if (KeysFormat.reads(head)) {
      advice =
          "If it is a trace of one key a line, set objectSize, such as to 1. For an access log, give the server's format string as logFormat.";
    } else {
      advice =
          "If it is an access log, give the server's format string as logFormat, or for a table set columns, such as 'time=1, url=2, size=3'.";
    }
    return new BadInputException(
        "unknown format. It starts " + Printable.quote(first) + ". " + advice);
  }
}
