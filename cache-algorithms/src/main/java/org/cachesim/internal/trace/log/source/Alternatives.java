package org.cachesim.internal.trace.log.source;

import java.util.List;
import org.cachesim.internal.trace.log.field.Inspectable;
import org.cachesim.internal.trace.log.field.Leftovers;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.line.Layout;
import org.cachesim.internal.trace.log.line.LineParser;
import org.cachesim.internal.trace.log.line.Verdict;
import org.cachesim.internal.trace.log.template.Template;

/** The layout of a source whose lines come in several forms. */
record Alternatives(String source, List<Template> templates) implements Layout {
  @Override
  public LineParser parser() {
    return new Parser(templates.stream().map(Template::parser).toList());
  }

  private static final class Parser implements Inspectable {
    private final List<Inspectable> parsers;
    private int last;

    Parser(List<Inspectable> parsers) {
      this.parsers = parsers;
    }

    @Override
    public Verdict parse(byte[] line, int start, int end, Entry entry) {
      for (last = 0; last < parsers.size(); last++) {
        if (parsers.get(last).parse(line, start, end, entry) == Verdict.REQUEST) {
          return Verdict.REQUEST;
        }
        entry.clear();
      }
      return entry.malformed("");
    }

    @Override
    public void show(Leftovers leftovers) {
      parsers.get(last).show(leftovers);
    }
  }
}
