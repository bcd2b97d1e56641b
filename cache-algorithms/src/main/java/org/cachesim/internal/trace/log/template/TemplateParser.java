package org.cachesim.internal.trace.log.template;

import java.util.List;
import org.cachesim.internal.trace.log.field.Columns;
import org.cachesim.internal.trace.log.field.Fields;
import org.cachesim.internal.trace.log.field.Inspectable;
import org.cachesim.internal.trace.log.field.Leftovers;
import org.cachesim.internal.trace.log.field.Meaning;
import org.cachesim.internal.trace.log.field.Role;
import org.cachesim.internal.trace.log.field.SiteNames;
import org.cachesim.internal.trace.log.line.Addresses;
import org.cachesim.internal.trace.log.line.CacheWords;
import org.cachesim.internal.trace.log.line.Doubt;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.line.Verdict;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;

/** Reads lines by a format string. */
final class TemplateParser implements Inspectable {
  private final List<Step> steps;
  private final Columns columns;
  private final Fields fields;
  private final Match padded;
  private final Match exact;
  private final Span piece = new Span();
  private Match match;

  TemplateParser(Span lead, List<Step> steps, Columns columns, Fields fields) {
    this.steps = steps;
    this.columns = columns;
    this.fields = fields;
    padded = new Match(lead, steps, false);
    exact = new Match(lead, steps, true);
    match = padded;
  }

  @Override
  public Verdict parse(byte[] text, int start, int end, Entry entry) {
    // Several spaces are either Squid's padding or nginx's empty values. Only the right reading
    // has a word for each value and none to spare.
    boolean found = padded.find(text, start, end);
    match = padded;
    if ((!found || padded.sawRun() || text[start] == ' ')
        && exact.find(text, start, end)
        && (!found
            || (exact.count() >= padded.count()
                && exact.rest().length() <= padded.rest().length()))) {
      match = exact;
    } else if (!found) {
      return entry.malformed("it does not match logFormat");
    }
    for (int i = 0; i < steps.size(); i++) {
      Meaning meaning = steps.get(i).meaning();
      if (meaning != null && i < match.count()) {
        fields.set(meaning, value(i));
      } else if (meaning != null) {
        fields.clear(meaning.role());
      }
    }
    if (steps.get(match.count() - 1).ending() == Step.Ending.DOUBTFUL) {
      entry.doubt(Doubt.SHORT, match.rest());
    }
    return fields.into(entry);
  }

  private Span value(int index) {
    Span value = match.value(index);
    if (steps.get(index).shape() != Piece.Shape.CAPTURES || value.isEmpty()) {
      return value;
    }
    // The log does not say which headers HAProxy captured, so each is known by its form.
    Step step = steps.get(index);
    boolean verdict = step.is(Role.CACHE) || (step.meaning() == null && step.name().equals("%hs"));
    byte[] text = value.bytes();
    for (int at = value.start() + 1; at < value.end(); at = piece.end() + 1) {
      String header = piece.set(text, at, Scan.find(text, at, value.end() - 1, '|')).toString();
      if (verdict
          ? CacheWords.isTelling(header)
          : SiteNames.isPossible(header) && !header.matches("[\\d.:]+")) {
        return piece;
      }
    }
    return piece.set(text, value.start(), value.start());
  }

  /**
   * Whether an address follows the client's first word, as when the string lacks a leading site.
   */
  private boolean isDisplaced(int index) {
    Span client = match.value(index);
    piece.nextWord(
        client.bytes(), Scan.blank(client.bytes(), client.start(), client.end()), client.end());
    boolean ident = index + 1 < match.count() && steps.get(index + 1).name().equals("%l");
    return Addresses.isBare(ident ? match.value(index + 1) : piece);
  }

  @Override
  public void show(Leftovers leftovers) {
    fields.show(leftovers);
    columns.show(leftovers);
    for (int i = 0; i < match.count(); i++) {
      if (steps.get(i).meaning() == null && !steps.get(i).name().isEmpty()) {
        leftovers.named(steps.get(i).name(), value(i));
      } else if (steps.get(i).is(Role.CLIENT) && isDisplaced(i)) {
        Span client = match.value(i);
        piece.nextWord(client.bytes(), client.start(), client.end());
        leftovers.unnamed("the client's place", piece);
      }
    }
    if (!steps.get(0).name().isEmpty()) {
      Span rest = match.rest();
      leftovers.tail(rest.bytes(), rest.start(), rest.end());
    }
  }
}
