package org.cachesim.internal.trace.log.format;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.cachesim.internal.trace.log.field.Binding;
import org.cachesim.internal.trace.log.field.Columns;
import org.cachesim.internal.trace.log.field.Conventions;
import org.cachesim.internal.trace.log.field.Fields;
import org.cachesim.internal.trace.log.field.Role;
import org.cachesim.internal.trace.log.field.Unit;
import org.cachesim.internal.trace.log.field.Vocabulary;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.line.Head;
import org.cachesim.internal.trace.log.line.Layout;
import org.cachesim.internal.trace.log.line.LineParser;
import org.cachesim.internal.trace.log.line.Verdict;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;

/** One JSON object a line, as Caddy, Cloudflare, Traefik and nginx write. */
final class JsonFormat implements LineParser {
  private final Fields fields;
  private final JsonLine json;

  private record Keyed(Columns columns, Conventions conventions) implements Layout {
    @Override
    public LineParser parser() {
      return new JsonFormat(columns, conventions);
    }

    @Override
    public List<String> notes() {
      return conventions.notes();
    }
  }

  private JsonFormat(Columns columns, Conventions conventions) {
    fields = new Fields(conventions);
    json = new JsonLine(columns, fields);
  }

  /** Whether a line looks like an object with a key. */
  static boolean isObject(Span line) {
    int brace = JsonLine.objectStart(line.bytes(), line.start(), line.end());
    return brace >= 0
        && Scan.find(line.bytes(), brace, line.end(), '"') < line.end()
        && (brace == line.start() || line.at(brace - line.start() - 1) != '[');
  }

  static Layout layout(Head head, Columns columns) {
    JsonFormat probe = new JsonFormat(columns, Conventions.of(false, Unit.UNKNOWN));
    Conventions.Survey survey = new Conventions.Survey();
    Set<Role> lacking = EnumSet.noneOf(Role.class);
    int requests =
        head.requests(
            () -> (line, start, end, entry) -> probe.survey(line, start, end, survey, lacking));
    Set<String> paths = probe.json.paths();
    if (requests > 0 || !lacking.isEmpty()) {
      columns.checkAmong(paths);
    }
    if (requests == 0 && !lacking.isEmpty()) {
      throw Binding.lacks(lacking.iterator().next(), paths);
    }
    return new Keyed(columns, survey.conclude(Vocabulary.durationUnit(paths), false));
  }

  private Verdict survey(
      byte[] line, int start, int end, Conventions.Survey survey, Set<Role> lacking) {
    if (!json.read(line, start, end)) {
      return Verdict.MALFORMED;
    }
    Binding binding = json.binding();
    if (isRequest()) {
      survey.add(fields);
      return Verdict.REQUEST;
    }
    if (!json.isMessage() || binding.has(Role.METHOD)) {
      lacking.add(binding.hasKey() ? Role.SIZE : Role.URL);
    }
    return Verdict.IGNORED;
  }

  private boolean isRequest() {
    Binding binding = json.binding();
    return binding.hasKey()
        && binding.has(Role.SIZE)
        && (!json.isMessage() || binding.has(Role.STATUS) || binding.has(Role.METHOD));
  }

  @Override
  public Verdict parse(byte[] line, int start, int end, Entry entry) {
    if (!json.read(line, start, end)) {
      return entry.malformed("it is not one JSON object");
    }
    if (!isRequest()) {
      return json.isMessage() ? Verdict.IGNORED : entry.malformed("it lacks a URL or a size");
    }
    json.binding().checkUnambiguous();
    return fields.into(entry);
  }
}
