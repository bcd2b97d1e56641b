package org.cachesim.internal.trace.log.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.trace.log.field.Binding;
import org.cachesim.internal.trace.log.field.Columns;
import org.cachesim.internal.trace.log.field.Conventions;
import org.cachesim.internal.trace.log.field.Fields;
import org.cachesim.internal.trace.log.field.Inspectable;
import org.cachesim.internal.trace.log.field.Leftovers;
import org.cachesim.internal.trace.log.field.Role;
import org.cachesim.internal.trace.log.field.Unit;
import org.cachesim.internal.trace.log.field.Vocabulary;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.line.Head;
import org.cachesim.internal.trace.log.line.Layout;
import org.cachesim.internal.trace.log.line.LineParser;
import org.cachesim.internal.trace.log.line.Verdict;
import org.cachesim.internal.trace.log.scan.Cells;
import org.cachesim.internal.trace.log.scan.Numbers;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;
import org.cachesim.internal.trace.log.source.KeyedSource;

/** A table with any delimiter, whose columns are known by its header or by {@code columns}. */
final class CsvFormat implements Inspectable {
  private static final Span DASH = Span.of("-");

  private final Table table;
  private final Fields fields;
  private final Cells cells = new Cells();
  private final Span line = new Span();

  /**
   * A table's layout.
   *
   * @param preamble the title and the header, which are passed over wherever they come again
   */
  private record Table(
      char delimiter,
      List<String> names,
      List<Binding.Bound> bound,
      List<Span> preamble,
      Columns columns,
      Conventions conventions)
      implements Layout {
    @Override
    public LineParser parser() {
      return new CsvFormat(this);
    }

    int width() {
      return names.size();
    }

    @Override
    public String source() {
      return KeyedSource.among(names).title();
    }

    @Override
    public List<String> notes() {
      return conventions.notes();
    }
  }

  private CsvFormat(Table table) {
    this.table = table;
    fields = new Fields(table.conventions);
  }

  static Layout layout(Head head, Columns columns) {
    Optional<CsvHeader> header = CsvHeader.find(head, columns);
    if (columns.needsNoHeader() && header.filter(CsvHeader::isComplete).isEmpty()) {
      header = Optional.of(numbered(head, columns));
    }
    CsvHeader found =
        header.orElseThrow(
            () ->
                new BadInputException(
                    "no header names a URL and a size; the file starts "
                        + Printable.quote(head.lines().get(0).toString())
                        + ". Give them with columns, by name or number, such as 'time=1, url=2, size=3'."));
    List<Binding.Bound> bound = found.bind(columns, head.lines());
    int size = found.binding().get(Role.SIZE).map(Binding.Bound::index).orElse(-1);
    List<Span> preamble = new ArrayList<>();
    Conventions.Survey survey = new Conventions.Survey();
    Fields sample = new Fields(Conventions.of(false, Unit.UNKNOWN));
    Cells row = new Cells();
    for (int i = 0; i < head.lines().size(); i++) {
      Span text = head.lines().get(i);
      row.split(text.bytes(), text.start(), text.end(), found.delimiter());
      if (size < 0
          ? i > found.index()
          : !row.get(size).isEmpty() && Scan.isDigit(row.get(size).at(0))) {
        sample.set(bound, row);
        survey.add(sample);
      } else if (i <= found.index() && (size < 0 || !row.get(size).is(DASH))) {
        preamble.add(text);
      }
    }
    Conventions seen = survey.conclude(Vocabulary.durationUnit(found.names()), true);
    boolean timed = found.binding().has(Role.TIME) || found.binding().has(Role.DATE);
    Conventions conventions =
        new Conventions(
            timed,
            seen.time(),
            seen.duration(),
            seen.size(),
            Stream.concat(seen.notes().stream(), found.notes().stream()).toList());
    return new Table(found.delimiter(), found.names(), bound, preamble, columns, conventions);
  }

  /** A header of numbers, for the delimiter that puts a number in the size's column most often. */
  private static CsvHeader numbered(Head head, Columns columns) {
    int size = columns.index(Role.SIZE);
    Cells row = new Cells();
    CsvHeader best = null;
    int most = -1;
    for (char delimiter : CsvHeader.DELIMITERS) {
      Map<Integer, Integer> rowsByWidth = new TreeMap<>();
      for (Span text : head.lines()) {
        row.split(text.bytes(), text.start(), text.end(), delimiter);
        boolean fits =
            size >= 0 ? Numbers.whole(row.get(size)) >= 0 : columns.sizeless() && row.count() > 1;
        rowsByWidth.merge(row.count(), fits ? 1 : 0, Integer::sum);
      }
      for (Map.Entry<Integer, Integer> rows : rowsByWidth.entrySet()) {
        if (rows.getValue() > most
            || (best != null && rows.getValue() == most && rows.getKey() > best.names().size())) {
          most = rows.getValue();
          List<String> names =
              IntStream.rangeClosed(1, rows.getKey()).mapToObj(String::valueOf).toList();
          best =
              new CsvHeader(
                  size < 0 ? -1 : 0, false, delimiter, names, Binding.of(names, columns), columns);
        }
      }
    }
    return Objects.requireNonNull(best);
  }

  @Override
  public boolean readsComments() {
    return true;
  }

  @Override
  public Verdict parse(byte[] text, int start, int end, Entry entry) {
    line.set(text, start, end);
    for (int i = 0; i < table.preamble.size(); i++) {
      if (line.is(table.preamble.get(i))) {
        return Verdict.IGNORED;
      }
    }
    Verdict verdict = parseRow(entry);
    if (verdict != Verdict.REQUEST) {
      return verdict == Verdict.IGNORED || isHeader() || text[start] == '#'
          ? Verdict.IGNORED
          : verdict;
    }
    return text[start] == '#' && entry.bytes == 0 ? Verdict.IGNORED : verdict;
  }

  @Override
  public void show(Leftovers leftovers) {
    fields.show(leftovers);
    table.columns.show(leftovers);
    leftovers.row(table.names, table.bound, cells);
  }

  private Verdict parseRow(Entry entry) {
    if (!cells.split(line.bytes(), line.start(), line.end(), table.delimiter)) {
      return entry.malformed("a quote is not closed");
    }
    if (cells.filled() == 0) {
      return Verdict.IGNORED;
    }
    if (cells.filled() > table.width()) {
      return entry.malformed("it has more cells than the header");
    }
    for (int i = 0; cells.count() < table.width() && i < table.bound.size(); i++) {
      if (table.bound.get(i).index() >= cells.count() && table.bound.get(i).meaning().isVital()) {
        return entry.malformed("it has too few cells");
      }
    }
    fields.set(table.bound, cells);
    return fields.into(entry);
  }

  /** Whether the line is the header again, as in joined files. Another header is refused. */
  private boolean isHeader() {
    if (cells.filled() < 2
        || IntStream.range(0, cells.count()).anyMatch(i -> Numbers.whole(cells.get(i)) >= 0)) {
      return false;
    }
    CsvHeader header = CsvHeader.of(0, line, table.delimiter, table.columns);
    if (table.columns.needsNoHeader() || !header.isComplete()) {
      return false;
    }
    if (!places(header.bind(table.columns, List.of())).equals(places(table.bound))) {
      throw new BadInputException(
          "this header differs from the first. Put each table in a file of its own.");
    }
    return true;
  }

  private static Map<Role, Integer> places(List<Binding.Bound> bound) {
    return bound.stream()
        .collect(Collectors.toMap(field -> field.meaning().role(), Binding.Bound::index));
  }
}
