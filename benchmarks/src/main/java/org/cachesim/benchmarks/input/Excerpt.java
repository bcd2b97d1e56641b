package org.cachesim.benchmarks.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.file.Scratch;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Skipped;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.TraceSummary;
import org.cachesim.spi.ContentType;

/** Puts a new trace together from chosen requests of one or more copies of a log. */
public final class Excerpt {
  private static final int UNSEEN = -1;
  private static final int MOST_PAGE_VIEWS = 5_000_000;

  private record Pick(int object, int user, int referrer, long row, long clockRow) {}

  private final Trace log;
  private final LongUnaryOperator resize;
  private final int[] objectIds;
  private final int[] userIds;
  private final IntStream.Builder originals = IntStream.builder();
  private final List<Pick> picks = new ArrayList<>();
  private int objects;
  private int requestedObjects;
  private int users;

  /** Sizes and logged bytes both go through {@code resize}, which must keep their order. */
  Excerpt(Trace log, int copies, LongUnaryOperator resize) {
    this.resize = resize;
    this.log = log;
    objectIds = new int[Math.multiplyExact(copies, log.objects())];
    userIds = new int[Math.multiplyExact(copies, log.users())];
    Arrays.fill(objectIds, UNSEEN);
    Arrays.fill(userIds, UNSEEN);
  }

  /** A log's requests for pages. Where it has no types, every object is a page. */
  public static Trace pageViews(Trace log, Scratch scratch) {
    Excerpt excerpt = new Excerpt(log, 1, LongUnaryOperator.identity());
    for (long row = 0; row < log.requests() && excerpt.requests() < MOST_PAGE_VIEWS; row++) {
      if (!log.has(Field.TYPE) || log.type(row) == ContentType.HTML) {
        excerpt.add(excerpt.object(0, row), 0, row, row);
      }
    }
    if (excerpt.requests() == 0) {
      throw new BadInputException("This log has no request for an HTML page. Use one that has.");
    }
    return excerpt.build(scratch);
  }

  /** The id of a request's object in one copy. */
  int object(int copy, long row) {
    int key = copy * log.objects() + log.object(row);
    if (objectIds[key] == UNSEEN) {
      objectIds[key] = newObject(row);
    }
    return objectIds[key];
  }

  /** The id of a new object that is like that of a request. */
  int newObject(long row) {
    originals.add(log.object(row));
    return objects++;
  }

  /** The ids given out so far. */
  int objects() {
    return objects;
  }

  long requests() {
    return picks.size();
  }

  /** Adds a request that is like one of the log, at the time of another. */
  void add(int object, int copy, long row, long clockRow) {
    int user = copy * log.users() + log.user(row);
    if (userIds[user] == UNSEEN) {
      userIds[user] = users++;
    }
    int referrer = log.referrer(row);
    if (referrer >= 0) {
      int id = objectIds[copy * log.objects() + referrer];
      referrer = id == UNSEEN || id >= requestedObjects ? Trace.OTHER_REFERRER : id;
    }
    picks.add(new Pick(object, userIds[user], referrer, row, clockRow));
    requestedObjects = Math.max(requestedObjects, object + 1);
  }

  Trace build(Scratch scratch) {
    int[] original = originals.build().limit(requestedObjects).toArray();
    long[] sizes = Arrays.stream(original).mapToLong(log::size).map(resize).toArray();
    Map<Field, Column> columns = new EnumMap<>(Field.class);
    for (Field field : Field.values()) {
      if (log.has(field)) {
        columns.put(field, column(field, scratch));
      }
    }
    TraceSummary summary =
        new TraceSummary(
            log.summary().format(),
            log.summary().source(),
            log.summary().fingerprint() + "-" + picks.size() + "-" + sizes.length,
            picks.size(),
            sizes.length,
            users,
            picks.stream().mapToLong(pick -> resize.applyAsLong(log.bytes(pick.row()))).sum(),
            Arrays.stream(sizes).sum(),
            Skipped.NONE,
            List.of(),
            List.of());
    Trace source = log; // So that the trace does not keep the picks alive.
    return new Trace(summary, columns, sizes, object -> source.url(original[object]));
  }

  private Column column(Field field, Scratch scratch) {
    Column column = scratch.column(picks.size(), field.width());
    for (int i = 0; i < picks.size(); i++) {
      column.put(i, field.width(), value(field, picks.get(i)));
    }
    return column;
  }

  private long value(Field field, Pick pick) {
    return switch (field) {
      case OBJECT -> pick.object();
      case USER -> pick.user();
      case REFERRER -> pick.referrer();
      case TIME -> log.timeMicros(pick.clockRow());
      case BYTES -> resize.applyAsLong(log.bytes(pick.row()));
      default -> log.column(field).orElseThrow().get(pick.row(), field.width());
    };
  }
}
