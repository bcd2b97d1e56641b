package org.cachesim.internal.simulation.http;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.function.LongUnaryOperator;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.file.Scratch;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Ids;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.TraceSummary;

/** Derives the trace of lookups from one of requests. */
final class Lookups {
  /** What a lookup takes over from its request as it is. */
  private static final List<Field> INHERITED =
      List.of(Field.TIME, Field.TYPE, Field.EXCHANGE, Field.LIFETIME);

  /** What a request's lookups share out, by the bytes that each is asked for. */
  private static final List<Field> SHARED = List.of(Field.BYTES, Field.DURATION, Field.FETCH);

  private final Trace trace;

  private final Scratch scratch;
  private final IntToLongFunction sliceBytes;
  private final Call call;

  private final Cuts cuts;
  private final Cut cut;
  private final SliceKeys keys;
  private final Map<Field, Column> columns = new EnumMap<>(Field.class);

  /** Those of the slices' keys. */
  private Ids ids = new Ids(0);

  private long[] largest = {};

  /** The slices that are ever fresh by what the log says. Only they make the footprint. */
  private final BitSet lasting = new BitSet();

  private long rows;
  private boolean resized;

  Lookups(Trace trace, IntToLongFunction sliceBytes, Scratch scratch) {
    this.trace = trace;

    this.scratch = scratch;
    this.sliceBytes = sliceBytes;
    call = new Call(trace);
    keys = new SliceKeys(trace.objects());
    cuts = new Cuts(trace, call, sliceBytes, scratch);
    cut = cuts.cut();
  }

  Demand demand(long firstMeasured) {
    long firstLookup = findSlices(0, firstMeasured);
    rows = firstLookup + findSlices(firstMeasured, trace.requests());

    Column replacing = scratch.column(rows, Byte.BYTES);
    Column counts = numberSlices(replacing);
    INHERITED.forEach(
        field ->
            trace
                .column(field)
                .ifPresent(
                    from -> copy(field, counts, request -> from.get(request, field.width()))));
    SHARED.forEach(field -> trace.column(field).ifPresent(from -> shareOut(field, from)));
    if (trace.has(Field.REFERRER)) {
      mapReferrers(counts);
    }
    int users = trace.has(Field.USER) ? numberUsers(counts) : 1;
    long[] sizes = Arrays.copyOf(largest, ids.count());
    TraceSummary all =
        trace
            .summary()
            .withObjects(storedObjects(), lasting.stream().mapToLong(id -> sizes[id]).sum());
    Ids numbered = ids;
    SliceKeys known = keys;
    Trace requests = trace;
    Trace lookups =
        new Trace(
            all.ofLookups(rows, sizes.length, users),
            columns,
            sizes,
            id -> requests.url(known.object(numbered.original(id))));
    return new Demand(
        trace,
        all,
        firstMeasured,
        lookups,
        firstLookup,
        new Demand.Links(counts, replacing, keys, ids, sliceBytes));
  }

  private int storedObjects() {
    BitSet objects = new BitSet();
    lasting.stream().forEach(id -> objects.set(keys.object(ids.original(id))));
    return objects.cardinality();
  }

  /** Gives the number of lookups that some requests make. */
  private long findSlices(long from, long to) {
    long count = 0;
    for (long request = from; request < to; request++) {
      if (cuts.moveTo(request)) {
        for (int number = cut.first(), last = cut.last(); number <= last; number++, count++) {
          keys.add(call.object(), number);
        }
      }
    }
    return count;
  }

  /** Fills the columns of objects and sizes, and gives that of each request's number of lookups. */
  private Column numberSlices(Column replacing) {
    ids = new Ids(keys.count());
    largest = new long[keys.count()];
    Column counts = scratch.column(rows, Integer.BYTES);
    Column objects = add(Field.OBJECT);
    Column sizes = add(Field.SIZE);
    long row = 0;
    for (long request = 0; request < trace.requests(); request++) {
      if (cuts.moveTo(request)) {
        if (cut.isNewVersion()) {
          replacing.putByte(row, (byte) 1);
        }
        for (int first = cut.first(), last = cut.last(), number = first;
            number <= last;
            number++, row++) {
          long size = cut.length(number);
          objects.putInt(row, id(keys.find(call.object(), number), size));
          sizes.putLong(row, size);
          counts.putInt(row, last - first + 1);
        }
      }
    }
    if (!resized) {
      columns.remove(Field.SIZE);
    }
    return counts;
  }

  private int id(int key, long size) {
    if (ids.find(key) == Ids.UNKNOWN) {
      largest[ids.count()] = size;
    }
    int id = ids.add(key);
    if (call.lifetimeMicros() != 0) {
      lasting.set(id);
    }
    resized |= size != largest[id];
    largest[id] = Math.max(largest[id], size);
    return id;
  }

  private Column add(Field field) {
    Column column = scratch.column(rows, field.width());
    columns.put(field, column);
    return column;
  }

  private void copy(Field field, Column counts, LongUnaryOperator ofRequest) {
    Column column = add(field);
    for (long request = 0, row = 0; row < rows; request++) {
      if (cuts.moveTo(request)) {
        long value = ofRequest.applyAsLong(request);
        for (long end = row + counts.getInt(row); row < end; row++) {
          column.put(row, field.width(), value);
        }
      }
    }
  }

  private void shareOut(Field field, Column from) {
    Column column = add(field);
    for (long request = 0, row = 0; row < rows; request++) {
      if (cuts.moveTo(request)) {
        long whole = from.get(request, field.width());
        for (int number = cut.first(), last = cut.last(); number <= last; number++, row++) {
          column.put(row, field.width(), cut.share(whole, number));
        }
      }
    }
  }

  /** An object that policies have not heard of by then is just another referrer. */
  private void mapReferrers(Column counts) {
    BitSet heard = new BitSet();
    copy(
        Field.REFERRER,
        counts,
        request -> {
          int object = trace.referrer(request);
          int id =
              object < 0 ? object : heard.get(object) ? ids.find(object) : Trace.OTHER_REFERRER;
          if (cut.first() == 0) {
            heard.set(call.object());
          }
          return id;
        });
  }

  private int numberUsers(Column counts) {
    Ids users = new Ids(trace.users());
    copy(Field.USER, counts, request -> users.add(trace.user(request)));
    return Math.max(1, users.count());
  }
}
