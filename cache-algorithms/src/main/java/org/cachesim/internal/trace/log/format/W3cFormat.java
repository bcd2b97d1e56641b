package org.cachesim.internal.trace.log.format;

import java.util.List;
import org.cachesim.internal.support.error.BadInputException;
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
import org.cachesim.internal.trace.log.line.Lines;
import org.cachesim.internal.trace.log.line.Verdict;
import org.cachesim.internal.trace.log.scan.Cells;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;
import org.cachesim.internal.trace.log.scan.Times;
import org.cachesim.internal.trace.log.source.KeyedSource;
import org.jspecify.annotations.Nullable;

/** The W3C extended format, whose {@code #Fields:} lines name the columns. */
final class W3cFormat implements Inspectable {
  private static final Span COMMENT = Span.of("#");

  private final Columns columns;
  private final Cells cells = new Cells();
  private final Span line = new Span();
  private W3cHeader header = W3cHeader.NONE;
  private long clock = Times.INVALID;
  private List<Binding.Bound> bound = List.of();
  private Fields fields = new Fields(Conventions.of(true, Unit.UNKNOWN));
  private @Nullable BadInputException fault;

  /** The column of the time of day, if the day is only in a directive; else -1. */
  private int timeOfDay = -1;

  private int neededCells;

  private record Named(String source, W3cHeader header, Columns columns) implements Layout {
    @Override
    public W3cFormat parser() {
      W3cFormat parser = new W3cFormat(columns);
      parser.use(header);
      return parser;
    }

    @Override
    public Layout after(Lines lines) {
      if (!header.lacksDates() && !lines.mention(COMMENT)) {
        return this;
      }
      W3cFormat parser = parser();
      Entry entry = new Entry();
      try {
        while (lines.next()) {
          if (parser.timeOfDay >= 0 || lines.line().at(0) == '#') {
            lines.parse(parser, entry);
          }
        }
      } catch (BadInputException e) {
        // The same fault comes again, with its place, when the block is parsed.
      }
      return new Named(source, parser.header.at(parser.clock), columns);
    }
  }

  private W3cFormat(Columns columns) {
    this.columns = columns;
  }

  static Layout layout(Head head, Columns columns) {
    W3cHeader first =
        head.lines().stream()
            .filter(W3cFormat::isDirective)
            .findFirst()
            .map(W3cHeader.NONE::after)
            .orElse(W3cHeader.NONE);
    return new Named(KeyedSource.among(first.names()).title(), W3cHeader.NONE, columns);
  }

  /** The layout after a directive. */
  static Layout layout(Span directive, Columns columns) {
    W3cHeader header = W3cHeader.NONE.after(directive);
    return new Named(KeyedSource.among(header.names()).title(), header, columns);
  }

  static boolean isDirective(Span line) {
    return line.startsWith(W3cHeader.FIELDS);
  }

  private void use(W3cHeader directives) {
    header = directives;
    clock = header.clock();
    Binding binding = Binding.of(header.names(), columns);
    fault = lack(binding);
    boolean timed = binding.has(Role.TIME) || binding.has(Role.DATE);
    timeOfDay = needsDay(binding) ? header.names().indexOf("time") : -1;
    bound = binding.fields();
    neededCells = 1 + bound.stream().mapToInt(Binding.Bound::index).max().orElse(0);
    fields =
        new Fields(Conventions.of(timed && timeOfDay < 0, Vocabulary.durationUnit(header.names())));
  }

  private boolean needsDay(Binding binding) {
    return !binding.has(Role.DATE)
        && binding
            .get(Role.TIME)
            .filter(field -> field.name().equals("time") && !field.meaning().isChosen())
            .isPresent();
  }

  private @Nullable BadInputException lack(Binding binding) {
    try {
      columns.checkAmong(header.names());
    } catch (BadInputException e) {
      return e;
    }
    if (!columns.isContentWith(binding)) {
      return header.lacks("sc-bytes", "Bytes Sent", "size");
    }
    if (!binding.hasKey()) {
      return header.lacks("cs-uri-stem", "URI Stem", "url");
    }
    if (!binding.has(Role.TIME)
        && !binding.has(Role.DATE)
        && !columns.choices().containsKey(Role.TIME)) {
      return header.lacks("time", "Date and Time", "time");
    }
    return needsDay(binding) && clock == Times.INVALID
        ? header.lacks("date", "Date", "date")
        : null;
  }

  @Override
  public boolean readsComments() {
    return true;
  }

  @Override
  public Verdict parse(byte[] text, int start, int end, Entry entry) {
    if (text[start] == '#') {
      use(header.at(clock).after(line.set(text, start, end)));
      return Verdict.IGNORED;
    }
    int named = header.names().size();
    if (named == 0) {
      return entry.malformed("no #Fields line comes before it");
    }
    if (fault != null) {
      throw fault;
    }
    // Tabs part the fields beyond doubt, so only those up to the last that is read must be there.
    boolean tabs = Scan.find(text, start, end, '\t') < Scan.trimEnd(text, start, end);
    cells.split(text, start, end, tabs ? '\t' : ' ');
    if (tabs ? cells.count() < neededCells : cells.count() < named || cells.filled() > named) {
      return entry.malformed("it has not as many fields as #Fields names");
    }
    fields.set(bound, cells);
    Verdict verdict = fields.into(entry);
    return verdict == Verdict.REQUEST && timeOfDay >= 0 ? readTimeOfDay(entry) : verdict;
  }

  private Verdict readTimeOfDay(Entry entry) {
    Span cell = cells.get(timeOfDay);
    long time = Times.clock(cell.bytes(), cell.start(), cell.end());
    if (time == Times.INVALID) {
      return entry.malformed("its time is in no known form");
    }
    clock = W3cHeader.next(clock, time);
    entry.timeMicros = clock;
    return Verdict.REQUEST;
  }

  @Override
  public void show(Leftovers leftovers) {
    fields.show(leftovers);
    columns.show(leftovers);
    leftovers.row(header.names(), bound, cells);
  }
}
