package org.cachesim.internal.trace.log.format;

import java.util.List;
import java.util.Optional;
import org.cachesim.internal.trace.log.field.Binding;
import org.cachesim.internal.trace.log.field.Columns;
import org.cachesim.internal.trace.log.field.Leftovers;
import org.cachesim.internal.trace.log.field.Meaning;
import org.cachesim.internal.trace.log.field.Role;
import org.cachesim.internal.trace.log.field.Vocabulary;
import org.cachesim.internal.trace.log.line.Head;
import org.cachesim.internal.trace.log.scan.Cells;
import org.cachesim.internal.trace.log.scan.Span;
import org.cachesim.internal.trace.log.source.KeyedSource;

/**
 * The line that names a table's columns.
 *
 * @param index its place among the first lines; those before it are a title
 */
record CsvHeader(
    int index,
    boolean commented,
    char delimiter,
    List<String> names,
    Binding binding,
    Columns given) {
  static final List<Character> DELIMITERS =
      List.of('\t', ',', ';', '|', ' ', ':', '^', '~', '!', '\001', '\037');

  private static final String USUAL_DELIMITERS = "\t,;";
  private static final int MOST_TITLE_LINES = 20;
  private static final int LONGEST = 1 << 14;

  /** The first line and the delimiter that give the most known names, if any give one. */
  static Optional<CsvHeader> find(Head head, Columns columns) {
    CsvHeader best = null;
    for (int index = 0; index < Math.min(head.lines().size(), MOST_TITLE_LINES + 1); index++) {
      for (char delimiter : DELIMITERS) {
        CsvHeader header = of(index, head.lines().get(index), delimiter, columns);
        if (header.score(columns) > (best == null ? 0 : best.score(columns))) {
          best = header;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  static CsvHeader of(int index, Span line, char delimiter, Columns columns) {
    Cells cells = new Cells();
    int start = line.start() + (line.at(0) == '#' ? 1 : 0);
    cells.split(line.bytes(), start, line.length() > LONGEST ? start : line.end(), delimiter);
    List<String> names = cells.texts();
    return new CsvHeader(
        index,
        start > line.start(),
        delimiter,
        names,
        Binding.of(names, KeyedSource.among(names).behind(columns)),
        columns);
  }

  boolean isComplete() {
    return binding.hasKey() && given.isContentWith(binding);
  }

  /** Counts the columns known by name. A row of data is no header, whatever words it holds. */
  private int score(Columns columns) {
    if (names.size() < (given.sizeless() ? 1 : 2)
        || names.stream().anyMatch(name -> name.startsWith("/") || name.matches("-?[0-9.]+"))) {
      return 0;
    }
    Columns all = KeyedSource.among(names).behind(columns);
    long known =
        names.stream()
            .filter(
                name -> all.meaning(name, -1).isPresent() || Vocabulary.meaning(name).isPresent())
            .count();
    if (isComplete()) {
      return known == 0 ? 0 : LONGEST + (int) known;
    }
    // One known word among others is more likely a sentence.
    return known >= 2 || USUAL_DELIMITERS.indexOf(delimiter) >= 0 ? (int) known : 0;
  }

  /** The columns to read, or the error that says why there are none. */
  List<Binding.Bound> bind(Columns columns, List<Span> rows) {
    columns.checkAmong(names);
    if (!isComplete()) {
      Leftovers values = new Leftovers();
      binding.fields().forEach(field -> values.read(field.meaning().role()));
      Cells cells = new Cells();
      for (Span row : rows.subList(Math.min(index + 1, rows.size()), rows.size())) {
        cells.split(row.bytes(), row.start(), row.end(), delimiter);
        values.row(names, binding.fields(), cells);
      }
      throw Binding.lacks(binding.hasKey() ? Role.SIZE : Role.URL, names, values);
    }
    Binding bound = Binding.of(names, KeyedSource.among(names).behind(columns));
    bound.checkUnambiguous();
    // Tables made from the Common Log Format keep its word for the client.
    Optional<Binding.Bound> host = doubtfulHost();
    if (host.isPresent() && isCommon()) {
      bound.drop(Role.HOST);
      bound.offer(new Binding.Bound(host.get().index(), "host", new Meaning(Role.CLIENT, 2)));
    }
    return bound.fields();
  }

  /** What is assumed of the columns, for the user. */
  List<String> notes() {
    return doubtfulHost().isEmpty() || isCommon()
        ? List.of()
        : List.of(
            "The column 'host' is read as the site, a part of each URL. If it is the client, set columns to 'client=host'.");
  }

  private Optional<Binding.Bound> doubtfulHost() {
    return binding
        .get(Role.HOST)
        .filter(
            field ->
                field.name().equalsIgnoreCase("host")
                    && !field.meaning().isChosen()
                    && !binding.has(Role.CLIENT));
  }

  private boolean isCommon() {
    return names.stream()
        .anyMatch(name -> name.matches("(?i)logname|ident|identity|rfc931|authuser"));
  }
}
