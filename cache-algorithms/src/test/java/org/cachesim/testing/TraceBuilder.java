package org.cachesim.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Logged;
import org.cachesim.internal.trace.Skipped;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.TraceSummary;
import org.cachesim.spi.ContentType;

/** Builds a small trace in memory. A column is present if any request sets it. */
public final class TraceBuilder {
  private final Map<String, Integer> objects = new LinkedHashMap<>();
  private final Map<String, Integer> users = new HashMap<>();
  private final List<Map<Field, Long>> rows = new ArrayList<>();

  /** A trace from words such as {@code "a:10 b a"}. A size that is left out is the last, or 1. */
  public static Trace of(String requests) {
    TraceBuilder builder = new TraceBuilder();
    Map<String, Long> sizes = new HashMap<>();
    for (String word : requests.strip().split("\\s+", -1)) {
      String[] parts = word.split(":", -1);
      if (parts.length > 1) {
        sizes.put(parts[0], Long.parseLong(parts[1]));
      }
      builder.request(parts[0], sizes.getOrDefault(parts[0], 1L));
    }
    return builder.build();
  }

  /** Adds a request, which the calls that follow describe further. */
  public TraceBuilder request(String url, long bytes) {
    rows.add(new EnumMap<>(Field.class));
    objects.putIfAbsent(url, objects.size());
    return set(Field.OBJECT, objects.get(url)).set(Field.BYTES, bytes);
  }

  public TraceBuilder at(double seconds) {
    return set(Field.TIME, Math.round(seconds * 1e6));
  }

  public TraceBuilder by(String user) {
    users.putIfAbsent(user, users.size());
    return set(Field.USER, users.get(user));
  }

  public TraceBuilder taking(int millis) {
    return set(Field.DURATION, millis);
  }

  @SuppressWarnings("EnumOrdinal") // The column holds ordinals.
  public TraceBuilder type(ContentType type) {
    return set(Field.TYPE, type.ordinal());
  }

  public TraceBuilder referredBy(String url) {
    return set(Field.REFERRER, objects.getOrDefault(url, Trace.OTHER_REFERRER));
  }

  @SuppressWarnings("EnumOrdinal") // The column holds ordinals.
  public TraceBuilder logged(Logged outcome) {
    return set(Field.LOGGED, outcome.ordinal());
  }

  private TraceBuilder set(Field field, long value) {
    rows.get(rows.size() - 1).put(field, value);
    return this;
  }

  public Trace build() {
    Map<Field, Column> columns = new EnumMap<>(Field.class);
    for (Field field : Field.values()) {
      if (rows.stream().anyMatch(row -> row.containsKey(field))) {
        columns.put(field, column(field));
      }
    }
    long[] sizes = new long[objects.size()];
    long bytes = 0;
    long hash = 0;
    for (Map<Field, Long> row : rows) {
      int object = row.get(Field.OBJECT).intValue();
      sizes[object] = Math.max(sizes[object], row.get(Field.BYTES));
      bytes += row.get(Field.BYTES);
      hash = hash * 1_000_003 + row.toString().hashCode();
    }
    TraceSummary summary =
        new TraceSummary(
            "plain",
            "",
            Long.toHexString(hash),
            rows.size(),
            sizes.length,
            Math.max(1, users.size()),
            bytes,
            Arrays.stream(sizes).sum(),
            Skipped.NONE,
            List.of(),
            List.of());
    return new Trace(summary, columns, sizes, List.copyOf(objects.keySet())::get);
  }

  private Column column(Field field) {
    Column column = Column.inMemory(rows.size() * field.width());
    for (int i = 0; i < rows.size(); i++) {
      long value =
          rows.get(i).getOrDefault(field, field == Field.REFERRER ? Trace.NO_REFERRER : 0L);
      column.put(i, field.width(), value);
    }
    return column;
  }
}
