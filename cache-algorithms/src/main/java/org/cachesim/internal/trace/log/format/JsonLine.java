package org.cachesim.internal.trace.log.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.trace.log.field.Binding;
import org.cachesim.internal.trace.log.field.Columns;
import org.cachesim.internal.trace.log.field.Fields;
import org.cachesim.internal.trace.log.field.Leftovers;
import org.cachesim.internal.trace.log.field.Meaning;
import org.cachesim.internal.trace.log.field.Role;
import org.cachesim.internal.trace.log.field.Unit;
import org.cachesim.internal.trace.log.scan.Joiner;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;
import org.jspecify.annotations.Nullable;

/** Finds the known fields of the JSON object on a line. It is reused from line to line. */
final class JsonLine {
  private static final int DEEPEST = 64;
  private static final int LONGEST_PATH = 256;
  private static final Set<String> MESSAGE_KEYS = Set.of("level", "msg", "message");

  private static final JsonFactory JSON =
      JsonFactory.builder()
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
          .disable(JsonFactory.Feature.CHARSET_DETECTION)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
          .enable(JsonReadFeature.ALLOW_LEADING_ZEROS_FOR_NUMBERS) // nginx's status 000
          .build();

  /** A path of keys, with its meaning worked out once. */
  private record Key(String path, Binding.@Nullable Bound bound, Map<String, Key> children) {}

  private final Columns columns;
  private final Fields fields;
  private final Binding binding = new Binding();
  private final Key root = new Key("", null, new HashMap<>());
  private final Set<String> paths = new LinkedHashSet<>();
  private final Map<Role, Joiner> texts = new EnumMap<>(Role.class);
  private final Map<Role, String> omitted;
  private boolean message;
  private @Nullable Leftovers leftovers;

  JsonLine(Columns columns, Map<Role, String> omitted, Fields fields) {
    this.omitted = omitted;
    this.columns = columns;
    this.fields = fields;
  }

  /** Where a line's object starts, after any prefix; or -1. */
  static int objectStart(byte[] line, int start, int end) {
    int brace = Scan.find(line, start, end, '{');
    int quote = Scan.find(line, start, end, '"');
    return brace < end && (quote == end || Scan.skipBlanks(line, brace + 1, end) == quote)
        ? brace
        : -1;
  }

  /** Fills the fields, and tells whether the line was one JSON object. */
  boolean read(byte[] line, int start, int end) {
    int brace = objectStart(line, start, end);
    if (brace < 0 || readObject(line, brace, end)) {
      return brace >= 0;
    }
    // Servers pass on bytes that are not UTF-8, and nginx writes \x22 unless told escape=json.
    String text = new Span().set(line, brace, end).toString();
    Span mended = Span.of(text.replaceAll("\\\\(\\\\|(?=x))", "\\\\\\\\"));
    return readObject(mended.bytes(), 0, mended.end());
  }

  /** Reads a line again, and tells of the values that no role takes. */
  void show(Span line, Leftovers listener) {
    leftovers = listener;
    read(line.bytes(), line.start(), line.end());
    leftovers = null;
  }

  private boolean readObject(byte[] line, int start, int end) {
    fields.clear();
    binding.clear();
    message = false;
    try (JsonParser parser = JSON.createParser(line, start, end - start)) {
      try {
        parser.nextToken();
        readMembers(parser, root);
        omitted.forEach(this::fillIn);
      } catch (IOException e) {
        if (parser.getParsingContext().getNestingDepth() > DEEPEST) {
          throw new BadInputException(
              "its JSON is nested deeper than the limit of " + DEEPEST + ". Remove the line.", e);
        }
        throw e;
      }
      int rest = Scan.skipBlanks(line, start + (int) parser.currentLocation().getByteOffset(), end);
      return rest == end || (line[rest] == ',' && Scan.skipBlanks(line, rest + 1, end) == end);
    } catch (IOException e) {
      return false;
    }
  }

  private void fillIn(Role role, String value) {
    Meaning meaning = new Meaning(role, Integer.MAX_VALUE);
    if (binding.hasKey() && binding.offer(new Binding.Bound(0, "", meaning))) {
      fields.set(meaning, Span.of(value));
    }
  }

  private void readMembers(JsonParser parser, Key parent) throws IOException {
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      Key key = parent.children.get(name);
      if (key == null) {
        key = newKey(parent, name);
      }
      message |= parent.path.isEmpty() && MESSAGE_KEYS.contains(name);
      JsonToken token = parser.nextToken();
      if (token == JsonToken.START_OBJECT && key.path.length() < LONGEST_PATH) {
        readMembers(parser, key);
      } else if (token == JsonToken.START_ARRAY) {
        // Caddy gives each header as a list of values. The first one counts, but all of
        // Cache-Control.
        boolean first = true;
        for (; parser.nextToken() != JsonToken.END_ARRAY; first = false) {
          if (first || key.bound == null || key.bound.meaning().role() != Role.CACHE_CONTROL) {
            take(parser, first ? key.bound : null);
          } else {
            append(parser, key.bound.meaning());
          }
        }
      } else {
        if (leftovers != null
            && key.bound == null
            && token.isScalarValue()
            && token != JsonToken.VALUE_NULL) {
          leftovers.named(key.path, Span.of(parser.getText()));
        }
        take(parser, key.bound);
      }
    }
  }

  private Key newKey(Key parent, String name) {
    String path = parent.path.isEmpty() ? name : parent.path + "." + name;
    Binding.Bound bound =
        columns.meaning(path, -1).map(meaning -> new Binding.Bound(0, path, meaning)).orElse(null);
    Key key = new Key(path, bound, new HashMap<>());
    parent.children.put(name, key);
    paths.add(path);
    return key;
  }

  private void take(JsonParser parser, Binding.@Nullable Bound bound) throws IOException {
    if (bound == null || parser.currentToken().isStructStart()) {
      parser.skipChildren();
      return;
    }
    if (bound.meaning().unit() == Unit.GROSS) {
      set(Binding.SENT, parser);
    }
    if (binding.offer(bound)) {
      set(bound.meaning(), parser);
    }
  }

  private void append(JsonParser parser, Meaning meaning) throws IOException {
    Joiner text = texts.get(meaning.role());
    if (text != null && parser.currentToken().isScalarValue()) {
      text.add(Span.of("," + parser.getText()));
      fields.set(meaning, text.span());
    }
    parser.skipChildren();
  }

  private void set(Meaning meaning, JsonParser parser) throws IOException {
    // Numbers too are taken as written: a count of nanoseconds is too long for a double.
    byte[] bytes =
        (parser.currentToken() == JsonToken.VALUE_NULL ? "" : parser.getText())
            .getBytes(StandardCharsets.UTF_8);
    Joiner text = texts.computeIfAbsent(meaning.role(), role -> new Joiner());
    text.clear();
    text.add(bytes, 0, bytes.length);
    fields.set(meaning, text.span());
  }

  /** The fields that the last line had. */
  Binding binding() {
    return binding;
  }

  /** Whether the last line had the keys of a server's own message. */
  boolean isMessage() {
    return message;
  }

  /** Every path of keys in the lines so far. */
  Set<String> paths() {
    return paths;
  }
}
