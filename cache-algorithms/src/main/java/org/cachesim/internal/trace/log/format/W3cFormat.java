package org.cachesim.internal.trace.log.format;

import java.util.List;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.trace.log.field.Binding;
import org.cachesim.internal.trace.log.field.Columns;
import org.cachesim.internal.trace.log.field.Conventions;
import org.cachesim.internal.trace.log.field.Fields;
import org.cachesim.internal.trace.log.field.Role;
import org.cachesim.internal.trace.log.field.Unit;
import org.cachesim.internal.trace.log.field.Vocabulary;
import org.cachesim.internal.trace.log.file.Block;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.line.Layout;
import org.cachesim.internal.trace.log.line.LineParser;
import org.cachesim.internal.trace.log.line.Lines;
import org.cachesim.internal.trace.log.line.Verdict;
import org.cachesim.internal.trace.log.scan.Cells;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;

/** The W3C extended format of IIS and CloudFront, whose {@code #Fields:} lines name the columns. */
final class W3cFormat implements LineParser {
  private static final Span DIRECTIVE = Span.of("#Fields:");

  private final Cells cells = new Cells();
  private final Span line = new Span();
  private List<String> names = List.of();
  private Binding binding = new Binding();
  private List<Binding.Bound> bound = List.of();
  private Fields fields = new Fields(Conventions.of(true, Unit.UNKNOWN));

  /** The columns that the last directive before a block named; none at a file's start. */
  private record Named(List<String> names) implements Layout {
    @Override
    public LineParser parser() {
      W3cFormat parser = new W3cFormat();
      parser.use(names);
      return parser;
    }

    @Override
    public Layout after(Block block) {
      Span all = new Span().set(block.bytes(), 0, block.length());
      Span last = new Span();
      for (int at = all.find(DIRECTIVE, 0); at < all.end(); at = all.find(DIRECTIVE, at + 1)) {
        if (Lines.startsLine(all.bytes(), at)) {
          last.set(all.bytes(), at, Scan.lineEnd(all.bytes(), at, all.end()));
        }
      }
      return last.isEmpty() ? this : layout(last);
    }
  }

  static Layout layout() {
    return new Named(List.of());
  }

  /** The layout after a directive. */
  static Layout layout(Span directive) {
    return new Named(names(directive));
  }

  static boolean isDirective(Span line) {
    return line.startsWith(DIRECTIVE);
  }

  private static List<String> names(Span directive) {
    Cells words = new Cells();
    words.split(directive.bytes(), directive.start() + DIRECTIVE.length(), directive.end(), ' ');
    return words.texts();
  }

  private void use(List<String> columns) {
    names = columns;
    binding = Binding.of(columns, Columns.NONE);
    bound = binding.fields();
    fields = new Fields(Conventions.of(true, Vocabulary.durationUnit(columns)));
  }

  @Override
  public boolean readsComments() {
    return true;
  }

  @Override
  public Verdict parse(byte[] text, int start, int end, Entry entry) {
    if (text[start] == '#') {
      if (isDirective(line.set(text, start, end))) {
        use(names(line));
      }
      return Verdict.IGNORED;
    }
    if (names.isEmpty()) {
      return entry.malformed("no #Fields line comes before it");
    }
    require(binding.has(Role.SIZE), "sc-bytes", "Bytes Sent");
    require(binding.hasKey(), "cs-uri-stem", "URI Stem");
    require(binding.has(Role.TIME) || binding.has(Role.DATE), "time", "Date and Time");
    require(binding.has(Role.DATE) || !names.contains("time"), "date", "Date");
    cells.split(
        text,
        start,
        end,
        Scan.find(text, start, end, '\t') < Scan.trimEnd(text, start, end) ? '\t' : ' ');
    if (cells.count() < names.size() || cells.filled() > names.size()) {
      return entry.malformed("it has not as many fields as #Fields names");
    }
    fields.set(bound, cells);
    return fields.into(entry);
  }

  private static void require(boolean present, String field, String label) {
    if (!present) {
      throw new BadInputException(
          "the #Fields line before it lacks "
              + field
              + ", without which no cache can be simulated. In IIS Manager, open Logging,"
              + " choose Select Fields and tick "
              + label
              + "; then use the logs written from then on.");
    }
  }
}
