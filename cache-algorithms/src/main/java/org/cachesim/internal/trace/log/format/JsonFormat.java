package org.cachesim.internal.trace.log.format;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;
import org.cachesim.internal.trace.log.source.KeyedSource;

/** One JSON object a line. */
final class JsonFormat implements Inspectable {
  /** Such a message names the request, and its line in the access log has the size. */
  private static final Span CADDY_ERROR = Span.of("\"http.log.error");

  private final Columns columns;
  private final Fields fields;
  private final JsonLine json;
  private final Span line = new Span();

  private record Keyed(KeyedSource known, Columns columns, Conventions conventions)
      implements Layout {
    @Override
    public LineParser parser() {
      return new JsonFormat(known, columns, conventions);
    }

    @Override
    public String source() {
      return known.title();
    }

    @Override
    public List<String> notes() {
      return conventions.notes();
    }
  }

  private JsonFormat(KeyedSource source, Columns columns, Conventions conventions) {
    this.columns = columns;
    fields = new Fields(conventions);
    json = new JsonLine(source.behind(columns), source.omitted(), fields);
  }

  /** Whether a line looks like an object with a key. */
  static boolean isObject(Span line) {
    int brace = JsonLine.objectStart(line.bytes(), line.start(), line.end());
    return brace >= 0
        && Scan.find(line.bytes(), brace, line.end(), '"') < line.end()
        && (brace == line.start() || line.at(brace - line.start() - 1) != '[');
  }

  static Layout layout(Head head, Columns columns) {
    Conventions unknown = Conventions.of(false, Unit.UNKNOWN);
    JsonLine keys = new JsonLine(Columns.NONE, Map.of(), new Fields(unknown));
    head.requests(
        () -> (text, start, end, entry) -> Verdict.requestIf(keys.read(text, start, end)));
    KeyedSource source = KeyedSource.among(keys.paths());
    JsonFormat probe = new JsonFormat(source, columns, unknown);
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
      Leftovers values = new Leftovers();
      for (Span text : head.lines()) {
        probe.line.set(text);
        probe.show(values);
      }
      throw Binding.lacks(lacking.iterator().next(), paths, values);
    }
    return new Keyed(source, columns, survey.conclude(Vocabulary.durationUnit(paths), false));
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
    if (!json.isMessage()
        || (binding.has(Role.METHOD) && !new Span().set(line, start, end).contains(CADDY_ERROR))) {
      lacking.add(binding.hasKey() ? Role.SIZE : Role.URL);
    }
    return Verdict.IGNORED;
  }

  private boolean isRequest() {
    Binding binding = json.binding();
    return binding.hasKey()
        && columns.isContentWith(binding)
        && (!json.isMessage() || binding.has(Role.STATUS) || binding.has(Role.METHOD));
  }

  @Override
  public Verdict parse(byte[] text, int start, int end, Entry entry) {
    line.set(text, start, end);
    if (!json.read(text, start, end)) {
      return entry.malformed("it is not one JSON object");
    }
    if (!isRequest()) {
      return json.isMessage() ? Verdict.IGNORED : entry.malformed("it lacks a URL or a size");
    }
    json.binding().checkUnambiguous();
    return fields.into(entry);
  }

  @Override
  public void show(Leftovers leftovers) {
    json.show(line, leftovers);
    fields.show(leftovers);
    columns.show(leftovers);
  }
}
