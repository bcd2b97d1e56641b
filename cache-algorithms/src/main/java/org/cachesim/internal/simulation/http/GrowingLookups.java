package org.cachesim.internal.simulation.http;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.file.Scratch;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Ids;
import org.cachesim.internal.trace.Trace;

/**
 * Writes the trace of a parent's lookups, one fetch of an edge at a time. It is what {@link
 * Lookups} would derive from a log of those fetches.
 */
public final class GrowingLookups {
  private final Trace log;
  private final IntToLongFunction sliceBytes;
  private final Scratch scratch;
  private final Map<Field, Column> columns = new EnumMap<>(Field.class);
  private final Field[] fields;
  private final Column[] written;
  private final Column[] inherited;
  private final Cut cut = new Cut();
  private final SliceVersions versions;
  private final SliceKeys keys;

  private final Ids ids;
  private final Ids users;
  private final long[] sizes;
  private long room;
  private long rows;

  /** Takes the whole log, and the sizes that {@link SliceKeys#addFetched} does. */
  public GrowingLookups(
      Demand whole, IntToLongFunction fetchUnits, IntToLongFunction sliceBytes, Scratch scratch) {
    log = whole.requests();
    this.sliceBytes = sliceBytes;
    this.scratch = scratch;
    boolean sliced = Cut.isAnySliced(log, sliceBytes);
    versions = new SliceVersions(sliced ? log.objects() : 0);
    keys = new SliceKeys(log.objects());
    if (sliced) {
      keys.addFetched(log, fetchUnits, sliceBytes);
    }
    sizes = new long[keys.count()];
    ids = new Ids(sizes.length);
    users = new Ids(log.users());
    room = whole.lookups().requests() + 1;
    fields =
        Stream.of(Field.values())
            .filter(
                field ->
                    switch (field) {
                      case OBJECT, BYTES, USER, DURATION, TYPE, REFERRER, EXCHANGE, LIFETIME ->
                          log.has(field);
                      case FETCH -> log.has(Field.DURATION);
                      case TIME -> log.has(field) || log.has(Field.LIFETIME);
                      case SIZE -> sliced || whole.lookups().has(field);
                      default -> false;
                    })
            .toArray(Field[]::new);
    Stream.of(fields).forEach(field -> columns.put(field, scratch.column(room, field.width())));
    written = Stream.of(fields).map(columns::get).toArray(Column[]::new);
    inherited =
        Stream.of(fields).map(field -> log.column(field).orElse(null)).toArray(Column[]::new);
  }

  /**
   * Adds the lookups of a fetch that can be stored.
   *
   * @param trigger the request that set it off
   * @return whether the object has outgrown the slices that were stored before
   */
  public boolean add(Call call, long trigger) {
    long slice = sliceBytes.applyAsLong(call.object());
    cut.set(call, slice, slice > 0 ? versions.take(call) : call.size());
    for (int number = cut.first(), last = cut.last(); number <= last; number++, rows++) {
      if (rows == room) {
        room *= 2;
        columns.forEach((field, column) -> scratch.lengthen(column, room, field.width()));
      }
      // Backwards, so that no lookup is its own referrer.
      for (int i = fields.length - 1; i >= 0; i--) {
        written[i].put(rows, fields[i].width(), value(i, call, trigger, number));
      }
    }
    return cut.isNewVersion();
  }

  private long value(int column, Call call, long trigger, int number) {
    return switch (fields[column]) {
      case OBJECT -> id(keys.find(call.object(), number), cut.length(number));
      case BYTES -> cut.share(call.bytes(), number);
      case TIME -> call.timeMicros();
      case USER -> users.add(log.user(trigger));
      case DURATION -> cut.share(call.shareOfTime(call.durationMicros() / 1000), number);
      case FETCH -> cut.share(call.fetchMicros() / 1000, number);
      case REFERRER -> ids.ofReferrer(log.referrer(call.request()));
      case SIZE -> cut.length(number);
      case EXCHANGE -> call.exchange();
      default -> inherited[column].get(call.request(), fields[column].width());
    };
  }

  private int id(int key, long size) {
    int id = ids.add(key);
    sizes[id] = Math.max(sizes[id], size);
    return id;
  }

  /** The lookups so far. */
  public long rows() {
    return rows;
  }

  /** That of one of the log's objects, or {@link Ids#UNKNOWN}. */
  public int idOfFirstSlice(int object) {
    return ids.find(object);
  }

  /** Notes that an object of the log has been purged. */
  public void purge(int object) {
    if (sliceBytes.applyAsLong(object) > 0) {
      versions.purge(object);
    }
  }

  /** Gives the id of each slice of one of the log's objects that has been looked up. */
  public void forEachSlice(int object, IntConsumer action) {
    for (int key = object; key != SliceKeys.NONE; key = keys.next(key)) {
      if (ids.find(key) != Ids.UNKNOWN) {
        action.accept(ids.find(key));
      }
    }
  }

  /** The trace so far, with room for every object and user. Later rows can be read through it. */
  public Trace growing() {
    return trace(sizes, log.users());
  }

  /** The trace, once nothing more is added. */
  public Trace finished() {
    return trace(Arrays.copyOf(sizes, ids.count()), Math.max(1, users.count()));
  }

  private Trace trace(long[] itsSizes, int itsUsers) {
    return new Trace(
        log.summary().ofLookups(rows, itsSizes.length, itsUsers),
        columns,
        itsSizes,
        id -> log.url(keys.object(ids.original(id))));
  }
}
