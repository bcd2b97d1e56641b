package org.cachesim.internal.trace.compile;

import java.nio.ByteBuffer;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Logged;
import org.cachesim.internal.trace.draft.ColumnFile;
import org.cachesim.internal.trace.edge.EdgeColumn;
import org.cachesim.internal.trace.filter.Filter;
import org.cachesim.internal.trace.filter.KeyRules;
import org.cachesim.internal.trace.filter.Reason;
import org.cachesim.internal.trace.filter.Tally;
import org.cachesim.internal.trace.http.HttpColumns;
import org.cachesim.internal.trace.intern.Keys;
import org.cachesim.internal.trace.log.LogSequence;
import org.cachesim.internal.trace.log.file.Block;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.line.LineParser;
import org.cachesim.internal.trace.log.line.Lines;
import org.cachesim.internal.trace.log.line.Verdict;
import org.cachesim.internal.trace.log.scan.Joiner;
import org.cachesim.internal.trace.log.scan.Span;
import org.cachesim.spi.ContentType;
import org.jspecify.annotations.Nullable;

/**
 * The requests that the filter keeps of one block, as columns. It is reused for block after block.
 */
@SuppressWarnings("EnumOrdinal") // The columns hold ordinals.
final class Batch {

  final Keys urls = new Keys();

  /** Empty if no request has a user; and likewise the referrers. */
  final Keys users = new Keys();

  final Keys referrers = new Keys();
  final Tally tally = new Tally();
  final EdgeColumn edges;

  private final Filter filter;

  private final KeyRules.Rewriter keys;
  private final BiPredicate<Entry, Span> selected;
  private final long objectSize;
  private final Predicate<Span> sampled;
  private final @Nullable HttpColumns http;
  private final Joiner user = new Joiner();
  private final Span nothing = new Span();
  private ByteBuffer bytes = ColumnFile.buffer(0);
  private ByteBuffer times = bytes;
  private ByteBuffer durations = bytes;
  private ByteBuffer types = bytes;
  private ByteBuffer outcomes = bytes;
  private int capacity;
  private int rows;
  private boolean timed;
  private boolean lasting;
  private boolean typed;
  private boolean judged;
  private boolean ordered;
  private long lastTime;

  Batch(ReadOptions options) {
    filter = options.filter();
    edges = new EdgeColumn(options.edges());
    keys = options.keys().rewriter();
    selected = options.selection().test();
    objectSize = options.objectSize();
    sampled = SampleRows.test(options);
    http = filter == Filter.HTTP ? new HttpColumns() : null;
  }

  /** Parses a block. A fault that ends the reading is noted in the tally. */
  void fill(Block block, LogSequence.Origin origin) {
    clear();
    tally.start(origin.log());
    edges.start(origin.log().file());
    // Made anew, it lies apart from what other threads write to.
    Entry entry = new Entry();
    LineParser parser = origin.layout().parser();
    Lines lines = origin.log().reading().lines(block);

    try {
      while (lines.next()) {
        take(lines, parser, entry);
      }
      tally.inspect(block, origin);
    } catch (BadInputException e) {
      tally.fail(e);
    }
    tally.end(lines.number());
  }

  private void take(Lines lines, LineParser parser, Entry entry) {
    Verdict verdict = lines.parse(parser, entry);
    if (objectSize > 0) {
      entry.bytes = objectSize;
    }
    if (verdict == Verdict.REQUEST && entry.bytes > Entry.MOST_BYTES) {
      verdict = entry.malformed("its size is above 1 PB");
    }
    if (verdict == Verdict.REQUEST) {
      Span key = entry.key();
      ContentType type = ContentTypes.of(entry);
      Reason reason =
          selected.test(entry, key) ? filter.reasonToDrop(entry, key, type) : Reason.EXCLUDED;
      if (reason == null) {
        tally.keep(entry);
        add(entry, key, type);
        if (entry.count > 1) {
          repeat(entry, key, type);
        }
      } else {
        drop(entry, key, reason);
      }
    } else if (verdict != Verdict.IGNORED) {
      tally.malformed(lines, entry.fault);
      entry.fault = "";
    }
  }

  /** A purge is no request, but it needs a row to find its place among them. */
  private void drop(Entry entry, Span key, Reason reason) {
    tally.drop(entry, reason);
    if (reason == Reason.METHOD && filter.takesAsPurge(entry)) {
      entry.bytes = 0;
      add(entry, key, null);
    }
  }

  private void repeat(Entry entry, Span key, @Nullable ContentType type) {
    for (int i = 1; i < entry.count; i++) {
      add(entry, key, type);
    }
  }

  private void clear() {
    urls.clear();
    users.clear();
    referrers.clear();
    if (http != null) {
      http.clear();
    }
    rows = 0;
    timed = false;
    lasting = false;
    typed = false;
    judged = false;
    ordered = true;
    lastTime = Long.MIN_VALUE;
  }

  private void add(Entry entry, Span key, @Nullable ContentType type) {
    if (rows == capacity) {
      grow();
    }
    if (http != null) {
      http.add(entry, key, objectSize);
    }
    edges.add(entry);
    Span url = keys.apply(key, entry);
    boolean kept = sampled.test(url);
    urls.add(kept ? url : SampleRows.LEFT_OUT);
    if (kept && (!entry.client.isMissing() || !entry.agent.isMissing())) {
      pad(users);
      users.add(user(entry));
    }
    if (kept && !entry.referrer.isMissing()) {
      pad(referrers);
      referrers.add(keys.apply(entry.referrer, false));
    }
    bytes.putLong(rows * Long.BYTES, entry.bytes);
    times.putLong(rows * Long.BYTES, entry.timeMicros);
    durations.putInt(rows * Integer.BYTES, entry.durationMillis);
    types.put(rows, (byte) (type == null ? ContentType.OTHER : type).ordinal());
    outcomes.put(rows, (byte) entry.logged.ordinal());
    timed |= entry.timeMicros != Entry.NO_TIME;
    lasting |= entry.durationMillis > 0;
    typed |= type != null;
    judged |= entry.logged != Logged.UNKNOWN;
    ordered &= entry.timeMicros >= lastTime;
    lastTime = entry.timeMicros;
    rows++;
  }

  private Span user(Entry entry) {
    if (entry.agent.isMissing()) {
      return entry.client;
    }
    user.clear();
    user.add(entry.client);
    user.add('\n');
    user.add(entry.agent);
    return user.span();
  }

  /** Gives the requests so far that have no such key an empty one. */
  void pad(Keys keys) {
    while (keys.count() < rows) {
      keys.add(nothing);
    }
  }

  private void grow() {
    capacity = Math.max(256, 2 * capacity);
    bytes = enlarged(bytes, Field.BYTES);
    times = enlarged(times, Field.TIME);
    durations = enlarged(durations, Field.DURATION);
    types = enlarged(types, Field.TYPE);
    outcomes = enlarged(outcomes, Field.LOGGED);
  }

  private ByteBuffer enlarged(ByteBuffer column, Field field) {
    return ColumnFile.buffer(capacity * field.width()).put(0, column, 0, rows * field.width());
  }

  long bytes(int row) {
    return bytes.getLong(row * Long.BYTES);
  }

  int purges() {
    return http == null ? 0 : http.purges();
  }

  int rows() {
    return rows;
  }

  /** Whether its times never fall, and start no earlier than this one. */
  boolean isInOrderAfter(long time) {
    return ordered && times.getLong(0) >= time;
  }

  long lastTime() {
    return lastTime;
  }

  /** The columns of plain values for which some request has one. */
  Map<Field, ByteBuffer> columns() {
    Map<Field, ByteBuffer> columns = new EnumMap<>(Field.class);
    columns.put(Field.BYTES, bytes);
    columns.put(Field.TIME, timed ? times : null);
    columns.put(Field.DURATION, lasting ? durations : null);
    columns.put(Field.TYPE, typed ? types : null);
    columns.put(Field.LOGGED, judged ? outcomes : null);
    columns.values().removeIf(Objects::isNull);
    edges.addTo(columns);
    if (http != null) {
      http.addTo(columns);
    }
    return columns;
  }
}
