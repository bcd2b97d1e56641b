package org.cachesim.internal.trace.log.wrap;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Set;
import org.cachesim.internal.trace.log.scan.Span;

/** Peels the object in which Docker's {@code json-file} driver stores a line. */
final class DockerJson extends Peeler {
  /** Docker cuts a longer line into pieces, of which only the last has a line end. */
  private static final int PIECE_BYTES = 16 << 10;

  /** What Docker, Fluentd and Fluent Bit may add. Any other key could be a field of the request. */
  private static final Set<String> ABOUT_CONTAINER =
      Set.of(
          "attrs",
          "container_id",
          "container_name",
          "source",
          "tag",
          "logtag",
          "_p",
          "date",
          "docker",
          "kubernetes");

  /** Held apart, so that only a log of JSON loads the library. */
  private static final class Json {
    static final JsonFactory FACTORY =
        JsonFactory.builder().disable(JsonFactory.Feature.CHARSET_DETECTION).build();
  }

  @Override
  boolean peel(Span line) {
    if (line.isEmpty() || line.at(0) != '{') {
      return false;
    }
    boolean logged = false;
    time.clear();
    try (JsonParser parser = Json.FACTORY.createParser(line.bytes(), line.start(), line.length())) {
      parser.nextToken();
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        boolean text = parser.nextToken() == JsonToken.VALUE_STRING;
        if (text && key.equals("log")) {
          take(parser.getText());
          logged = true;
        } else if (text && key.equals("time")) {
          time.set(Span.of(parser.getText()));
        } else if (text && key.equals("stream")) {
          errorStream = parser.getText().equals("stderr");
        } else if (ABOUT_CONTAINER.contains(key)) {
          parser.skipChildren();
        } else {
          return false;
        }
      }
      return logged && parser.nextToken() == null;
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  boolean isTimed() {
    return !time.isEmpty();
  }

  @Override
  boolean splits() {
    return true;
  }

  private void take(String log) {
    int cut = log.endsWith("\r\n") ? 2 : log.endsWith("\n") ? 1 : 0;
    inner.set(Span.of(log.substring(0, log.length() - cut)));
    partial = cut == 0 && inner.length() >= PIECE_BYTES;
  }
}
