package org.cachesim.internal.trace.log.template;

import java.util.List;
import org.cachesim.internal.trace.log.field.Fields;
import org.cachesim.internal.trace.log.field.Meaning;
import org.cachesim.internal.trace.log.field.Role;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.line.LineParser;
import org.cachesim.internal.trace.log.line.Verdict;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;

/** Matches a line against a format string: each value runs up to the text that follows it. */
final class TemplateParser implements LineParser {
  private static final Span NEXT_GROUP = Span.of(" : ");
  private static final String MISMATCH = "it does not match logFormat";

  private final Span lead;
  private final List<Template.Step> steps;
  private final Fields fields;
  private final Span line = new Span();
  private final Span value = new Span();

  TemplateParser(Span lead, List<Template.Step> steps, Fields fields) {
    this.lead = lead;
    this.steps = steps;
    this.fields = fields;
  }

  @Override
  public Verdict parse(byte[] text, int start, int end, Entry entry) {
    line.set(text, start, end);
    int at = match(lead, text[start] == ' ' ? Scan.skipBlanks(text, start, end) : start);
    for (int i = 0; i < steps.size() && at >= 0; i++) {
      Template.Step step = steps.get(i);
      int from = at;

      int to =
          step.after().isEmpty() ? unboundedEnd(from, i == steps.size() - 1) : valueEnd(step, from);
      at = to < 0 ? -1 : match(step.after(), to);
      if (at >= 0 && step.meaning() != null) {
        value.set(text, from, to).trim();
        value.unquote();
        fields.set(step.meaning(), value);
      }
    }
    return at < 0 ? entry.malformed(MISMATCH) : fields.into(entry);
  }

  /** The last value runs to the line's end, and a host up to the path that follows at once. */
  private int unboundedEnd(int from, boolean last) {
    return last ? line.end() : Scan.find(line.bytes(), from, line.end(), '/');
  }

  private int valueEnd(Template.Step step, int from) {
    byte[] text = line.bytes();
    int end = line.end();
    byte first = step.after().at(0);
    int spaces = step.spaces();
    for (int at = from; at < end; at++) {
      at = first == '"' ? Scan.closingQuote(text, at, end) : Scan.find(text, at, end, first);
      if (at < end
          && spaces-- <= 0
          && !continuesList(step, from, at)
          && match(step.after(), at) >= 0) {
        return at;
      }
    }
    return -1;
  }

  /** Whether a space lies within a list such as {@code 10.0.0.1, 10.0.0.2 : 10.0.0.3}. */
  private boolean continuesList(Template.Step step, int from, int at) {
    byte[] text = line.bytes();
    Meaning meaning = step.meaning();
    if (text[at] != ' '
        || at == from
        || (meaning != null && meaning.role() == Role.URL)
        || step.after().startsWith(NEXT_GROUP)) {
      return false;
    }
    boolean parameter = text[at - 1] == ';' && meaning != null && meaning.role() == Role.TYPE;
    return parameter
        || text[at - 1] == ','
        || line.holdsAt(at, NEXT_GROUP)
        || (at - 2 > from && line.holdsAt(at - 2, NEXT_GROUP));
  }

  /** The position after a literal that stands here, or -1. */
  private int match(Span literal, int from) {
    byte[] text = line.bytes();
    int at = from;
    for (int i = 0; i < literal.length(); i++) {
      if (at == line.end() || text[at++] != literal.at(i)) {
        return -1;
      }
      while (literal.at(i) == ' ' && at < line.end() && text[at] == ' ') {
        at++;
      }
    }
    return at;
  }
}
