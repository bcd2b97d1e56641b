package org.cachesim.internal.trace.compile;

import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.file.Folders;
import org.cachesim.internal.support.file.Mappings;
import org.cachesim.internal.support.text.Names;
import org.cachesim.internal.trace.Exchange;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Population;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.TraceSummary;
import org.cachesim.internal.trace.draft.ColumnFile;
import org.cachesim.internal.trace.draft.Draft;
import org.cachesim.internal.trace.filter.Sample;
import org.cachesim.internal.trace.http.ServerKeys;
import org.cachesim.internal.trace.intern.Interner;
import org.cachesim.internal.trace.intern.Keys;
import org.cachesim.internal.trace.log.scan.Span;

/**
 * A request outside a sample loses its key as it is read, but keeps a row until the rows are in
 * order. That tells where the training part ends, and what the sample stands for.
 */
final class SampleRows {
  /** The key of all such rows. */
  static final Span LEFT_OUT = Span.of("\n\0");

  private static final int LEFT_OUT_ID = 0;
  private static final String PREFIX = "whole-";
  private static final String POSITIONS = PREFIX + "positions";
  private static final String SHARE = PREFIX + "share";
  private static final List<Field> KEPT =
      List.of(Field.OBJECT, Field.BYTES, Field.TIME, Field.LOGGED, Field.EXCHANGE, Field.LIFETIME);

  private SampleRows() {}

  /**
   * Whether a URL is in the sample, if there is one. URLs that a server takes for one stay
   * together.
   */
  static Predicate<Span> test(ReadOptions options) {
    Sample sample = options.sample();
    ServerKeys keys = options.serverKeys();
    if (sample == null) {
      return url -> true;
    }
    return keys == null ? sample::has : url -> sample.has(Span.of(keys.keyOf(url.toString())));
  }

  /** Gives {@link #LEFT_OUT} the first id. */
  static int reserveId(Interner urls) {
    Keys key = new Keys();
    key.add(LEFT_OUT);
    return urls.intern(key, 0);
  }

  /** The draft of the sample alone. The whole goes into files of its own. */
  static Draft takeOut(Draft draft, double share, Path folder) {
    Column objects = draft.read(Field.OBJECT);
    Column exchanges = draft.has(Field.EXCHANGE) ? draft.read(Field.EXCHANGE) : null;
    LongPredicate isRequest =
        row -> exchanges == null || !Exchange.is(exchanges.getInt(row), Exchange.PURGE);
    for (Field field : KEPT.stream().filter(draft::has).toList()) {
      Column column = draft.read(field);
      try (ColumnFile file = new ColumnFile(folder.resolve(name(field)))) {
        LongStream.range(0, draft.rows())
            .filter(isRequest)
            .forEach(
                row ->
                    file.add(
                        field == Field.OBJECT ? 0 : column.get(row, field.width()), field.width()));
      }
    }
    try (ColumnFile positions = new ColumnFile(folder.resolve(POSITIONS));
        ColumnFile shareFile = new ColumnFile(folder.resolve(SHARE))) {
      shareFile.add(Double.doubleToLongBits(share), Long.BYTES);
      for (long row = 0, request = 0;
          row < draft.rows();
          request += isRequest.test(row++) ? 1 : 0) {
        if (objects.getInt(row) != LEFT_OUT_ID && isRequest.test(row)) {
          positions.add(request, Long.BYTES);
        }
      }
      if (positions.length() == 0) {
        throw new BadInputException(
            "sample: it has none of the log's objects. Raise it or, for a log this small, leave it out.");
      }
    }
    return draft.keep(row -> objects.getInt(row) != LEFT_OUT_ID);
  }

  private static String name(Field field) {
    return PREFIX + Names.of(field);
  }

  /** The names of those files in a folder; none if its trace is no sample. */
  static List<String> files(Path folder) {
    return Folders.list(folder).stream()
        .map(file -> String.valueOf(file.getFileName()))
        .filter(name -> name.startsWith(PREFIX))
        .toList();
  }

  /** The files that say what the logs themselves do. */
  static List<String> fingerprinted() {
    return List.of(SHARE, POSITIONS, name(Field.BYTES));
  }

  /** What the trace in a folder is a sample of, if it is one. */
  static Optional<Population> open(Path folder, TraceSummary sample, Mappings mappings) {
    List<String> files = files(folder);
    if (files.isEmpty()) {
      return Optional.empty();
    }
    Function<String, Column> map =
        name -> mappings.map(folder.resolve(name), FileChannel.MapMode.READ_ONLY);
    Map<Field, Column> columns = new EnumMap<>(Field.class);
    KEPT.stream()
        .filter(field -> files.contains(name(field)))
        .forEach(field -> columns.put(field, map.apply(name(field))));
    long requests = folder.resolve(name(Field.BYTES)).toFile().length() / Long.BYTES;
    long bytes = LongStream.range(0, requests).map(map.apply(name(Field.BYTES))::getLong).sum();
    Trace whole =
        new Trace(sample.withRequests(requests, bytes), columns, new long[1], object -> "");
    return Optional.of(
        new Population(
            Double.longBitsToDouble(map.apply(SHARE).getLong(0)), whole, map.apply(POSITIONS)));
  }
}
