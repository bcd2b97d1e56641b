package org.cachesim.internal.trace.http;

import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.file.Mappings;
import org.cachesim.internal.trace.Exchange;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Purges;
import org.cachesim.internal.trace.draft.ColumnFile;
import org.cachesim.internal.trace.draft.Draft;

/**
 * Purges are read and sorted as rows like any other. This takes them out, into a file of their own.
 */
public final class PurgeRows {
  /** It holds the pairs of {@link Purges}. */
  public static final String FILE = "purges";

  private PurgeRows() {}

  /** The purges of the trace in a folder. */
  public static Purges open(Path folder, Mappings mappings, FileChannel.MapMode mode) {
    long count = folder.resolve(FILE).toFile().length() / (2 * Long.BYTES);
    return count == 0 ? Purges.NONE : new Purges(count, mappings.map(folder.resolve(FILE), mode));
  }

  /** The draft of the requests alone. Its referrers must be resolved. */
  public static Draft takeOut(Draft draft, Path folder) {
    Column exchanges = draft.read(Field.EXCHANGE);
    Column objects = draft.read(Field.OBJECT);
    long requests = 0;
    try (ColumnFile purges = new ColumnFile(folder.resolve(FILE))) {
      for (long row = 0; row < draft.rows(); row++) {
        if (Exchange.is(exchanges.getInt(row), Exchange.PURGE)) {
          purges.add(requests, Long.BYTES);
          purges.add(objects.getInt(row), Long.BYTES);
        } else {
          requests++;
        }
      }
    }
    return draft.keep(row -> !Exchange.is(exchanges.getInt(row), Exchange.PURGE));
  }
}
