package org.cachesim.internal.trace.compile;

import java.io.Closeable;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.cachesim.internal.support.file.Mappings;
import org.cachesim.internal.support.text.Names;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.draft.ColumnFile;
import org.cachesim.internal.trace.draft.Draft;
import org.cachesim.internal.trace.edge.EdgeNames;
import org.cachesim.internal.trace.filter.Losses;
import org.cachesim.internal.trace.intern.Interner;
import org.cachesim.internal.trace.intern.Keys;
import org.cachesim.internal.trace.log.scan.Span;
import org.jspecify.annotations.Nullable;

/** Appends batches to the columns, in the logs' order, with an id for each URL and user. */
final class Collector implements Closeable {
  private final Path folder;
  private final Losses losses;
  private final EdgeNames edges;
  private final int leftOut;
  private final Interner urls = new Interner();
  private final LoggedSizes sizes = new LoggedSizes();
  private final Interner users = new Interner();
  private final Map<Field, ColumnFile> columns = new EnumMap<>(Field.class);
  private @Nullable ColumnFile referrers;
  private ByteBuffer ids = ColumnFile.buffer(0);
  private long rows;
  private long purges;
  private long lastTime = Long.MIN_VALUE;
  private boolean ordered = true;

  Collector(Path folder, Losses losses, EdgeNames edges, boolean sampled) {
    this.edges = edges;
    this.folder = folder;
    this.losses = losses;
    leftOut = sampled ? SampleRows.reserveId(urls) : Interner.ABSENT;
  }

  void add(Batch batch) {
    losses.add(batch.tally);
    int count = batch.rows();
    if (count == 0) {
      return;
    }
    if (ids.capacity() < count * Integer.BYTES) {
      ids = ColumnFile.buffer(2 * count * Integer.BYTES);
    }
    urls.internAll(
        batch.urls,
        ids,
        (row, url, lastSize) -> {
          long size = batch.bytes(row);
          sizes.add(url, url == leftOut ? size : lastSize, size);
          return size;
        });
    append(Field.OBJECT, ids, count);
    if (batch.users.count() > 0 || users.size() > 0) {
      addUsers(batch);
    }
    if (batch.referrers.count() > 0 || referrers != null) {
      addReferrers(batch);
    }
    if (batch.edges.names().count() > 0) {
      edges.number(batch.edges.names(), ids);
      append(Field.EDGE, ids, count);
    }
    batch.columns().forEach((field, values) -> append(field, values, count));
    ordered &= batch.isInOrderAfter(lastTime);
    lastTime = batch.lastTime();
    rows += count;
    purges += batch.purges();
  }

  private void addUsers(Batch batch) {
    if (users.size() == 0 && rows > 0) {
      Keys nobody = new Keys();
      nobody.add(new Span());
      users.intern(nobody, 0);
    }
    batch.pad(batch.users);
    users.internAll(batch.users, ids, Interner.Notes.NONE);
    append(Field.USER, ids, batch.rows());
  }

  /**
   * Their texts wait on disk until the requests are in order, as they can be as many. The column
   * holds the word at which each starts. Word 0 is an empty text, so zeros stand for no referrer.
   */
  private void addReferrers(Batch batch) {
    if (referrers == null) {
      referrers = new ColumnFile(referrerFile());
      referrers.padTo(Long.BYTES);
    }
    batch.pad(batch.referrers);
    ColumnFile places = column(Field.REFERRER);
    long first = referrers.length() / Long.BYTES;
    for (int row = 0; row < batch.rows(); row++) {
      places.add(first + batch.referrers.start(row), Long.BYTES);
    }
    for (int i = 0; i < batch.referrers.usedWords(); i++) {
      referrers.add(batch.referrers.words()[i], Long.BYTES);
    }
  }

  private void append(Field field, ByteBuffer values, int count) {
    column(field).add(values.slice(0, count * field.width()));
  }

  /** A column, with zeros for the rows so far that had nothing for it. */
  private ColumnFile column(Field field) {
    ColumnFile column = columns.computeIfAbsent(field, absent -> new ColumnFile(file(absent)));
    column.padTo(rows * Draft.width(field));
    return column;
  }

  private Path file(Field field) {
    return folder.resolve(Names.of(field));
  }

  private Path referrerFile() {
    return folder.resolve("referrer-texts");
  }

  /** The file of the referrers, packed as {@link Keys} are, if any request has one. */
  Optional<Path> referrers() {
    return referrers == null ? Optional.empty() : Optional.of(referrerFile());
  }

  Interner urls() {
    return urls;
  }

  LoggedSizes sizes() {
    return sizes;
  }

  int users() {
    return Math.max(1, users.size());
  }

  long requests() {
    return rows - purges;
  }

  boolean hasPurges() {
    return purges > 0;
  }

  boolean isInOrder() {
    return ordered;
  }

  /** The columns, once it is closed. */
  Draft draft(Mappings mappings) {
    Map<Field, Path> files = new EnumMap<>(Field.class);
    columns.keySet().forEach(field -> files.put(field, file(field)));
    return new Draft(folder, rows, files, mappings);
  }

  @Override
  public void close() {
    columns.forEach(
        (field, column) -> {
          try (column) {
            column.padTo(rows * Draft.width(field));
          }
        });
    if (referrers != null) {
      referrers.close();
    }
  }
}
