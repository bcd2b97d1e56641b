package org.cachesim.internal.trace.store;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.cachesim.internal.support.file.Checksums;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.file.Sha256;
import org.cachesim.internal.support.thread.Workers;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Trace;

/**
 * A hash of a trace's requests, objects and purges. It reads them all, since the fingerprint leaves
 * out some columns, and a derived trace bears that of the log.
 */
final class TraceDigest {
  private TraceDigest() {}

  static String of(Trace trace, Workers workers) {
    List<Supplier<Object>> parts = new ArrayList<>();
    parts.add(() -> urls(trace));
    parts.add(() -> List.of(trace.requests(), trace.users(), trace.edges()));
    parts.add(() -> List.of(trace.summary().bytes(), trace.summary().footprintBytes()));
    parts.add(() -> Checksums.of(trace.objects(), object -> trace.size((int) object)));
    parts.add(() -> Checksums.of(2 * trace.purges().count(), trace.purges().pairs()::getLong));
    for (Field field : Field.values()) {
      long bytes = trace.requests() * field.width();
      trace.column(field).ifPresent(column -> parts.add(() -> field + sum(column, bytes)));
    }
    return Checksums.hash(workers.map(parts, Supplier::get));
  }

  private static String sum(Column column, long bytes) {
    long words = bytes / Long.BYTES;
    return Checksums.of(words, column::getLong)
        + LongStream.range(words * Long.BYTES, bytes).mapToObj(column::getByte).toList();
  }

  private static String urls(Trace trace) {
    MessageDigest digest = Sha256.start();
    for (int object = 0; object < trace.objects(); object++) {
      digest.update(trace.url(object).getBytes(StandardCharsets.UTF_8));
      digest.update((byte) 0xFF); // UTF-8 never has this byte.
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}
