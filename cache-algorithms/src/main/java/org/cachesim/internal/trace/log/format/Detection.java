package org.cachesim.internal.trace.log.format;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.trace.log.field.Binding;
import org.cachesim.internal.trace.log.field.Columns;
import org.cachesim.internal.trace.log.field.Role;
import org.cachesim.internal.trace.log.line.Head;
import org.cachesim.internal.trace.log.scan.Span;

/** Tells a text's format from its first lines: it is the one that reads most of them. */
final class Detection {
  private static final Pattern IIS_ROW =
      Pattern.compile("\\d{4}-\\d\\d-\\d\\d\\s\\d\\d:\\d\\d:\\d\\d\\s.*\\s(GET|POST|HEAD)\\s");

  private Detection() {}

  static Format of(Head head, Columns columns) {
    for (Format format : List.of(Format.SQUID, Format.COMMON)) {
      if (columns.choices().isEmpty() && head.startsAs(format.layout(head, columns))) {
        return format;
      }
    }
    Map<Format, Long> scores = new EnumMap<>(Format.class);
    scores.put(Format.JSON, head.lines().stream().filter(JsonFormat::isObject).count());
    long half = head.lines().size() / 2;
    if (!columns.choices().isEmpty()) {
      return scores.getOrDefault(Format.JSON, 0L) > half ? Format.JSON : Format.CSV;
    }
    if (head.lines().stream().anyMatch(W3cFormat::isDirective)) {
      return Format.W3C;
    }
    for (Format format :
        List.of(Format.SQUID, Format.COMMON, Format.EPA, Format.TWITTER, Format.PLAIN)) {
      scores.put(format, (long) head.requests(format.layout(head, columns)));
    }
    if (head.lines().stream().filter(PlainFormat::isDoubtful).count() > half) {
      scores.remove(Format.PLAIN);
    }
    Map.Entry<Format, Long> best = Collections.max(scores.entrySet(), Map.Entry.comparingByValue());
    boolean bare = best.getKey() == Format.PLAIN || best.getKey() == Format.TWITTER;
    if (best.getValue() > half && !bare) {
      return best.getKey();
    }
    Optional<CsvHeader> header = CsvHeader.find(head, columns);
    if (header.isPresent() && (best.getValue() == 0 || overrules(header.get(), best.getKey()))) {
      return Format.CSV;
    }
    if (best.getValue() == 0) {
      throw unknown(head);
    }
    return best.getKey();
  }

  /** A header knows better than a format without one, unless it says just what that assumes. */
  private static boolean overrules(CsvHeader header, Format other) {
    if (!header.isComplete() || other == Format.TWITTER) {
      return false;
    }
    List<Integer> places =
        Stream.of(Role.TIME, Role.URL, Role.SIZE)
            .map(role -> header.binding().get(role).map(Binding.Bound::index).orElse(-1))
            .toList();
    return other != Format.PLAIN || !header.commented() || !places.equals(List.of(0, 1, 2));
  }

  private static BadInputException unknown(Head head) {
    Span line =
        head.lines().stream()
            .filter(text -> text.at(0) != '#')
            .findFirst()
            .orElse(head.lines().get(0));
    String first = line.toString().strip();
    String advice;
    if (IIS_ROW.matcher(first.substring(0, Math.min(first.length(), 300))).lookingAt()) {
      advice =
          "It looks like a W3C log that lacks its '#Fields:' line. Put that back, or give it as logFormat.";
    } else if (first.equals("[") || first.equals("{") || first.startsWith("[{")) {
      advice = "JSON must have one object a line, as 'jq -c' writes it.";
    } else {
      advice =
          "If it is an access log, give the server's format string as logFormat, or for a table set columns, such as 'time=1, url=2, size=3'.";
    }
    return new BadInputException(
        "unknown format. It starts " + Printable.quote(first) + ". " + advice);
  }
}
