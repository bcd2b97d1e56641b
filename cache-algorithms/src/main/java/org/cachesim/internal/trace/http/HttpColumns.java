package org.cachesim.internal.trace.http;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.draft.ColumnFile;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.scan.Span;

/** The columns of {@link HttpRow} for a block of lines. It is reused for block after block. */
public final class HttpColumns {
  private static final Field[] FIELDS = HttpRow.FIELDS.toArray(Field[]::new);

  private final HttpRow row = new HttpRow();
  private final ByteBuffer[] columns = new ByteBuffer[FIELDS.length];
  private final boolean[] used = new boolean[FIELDS.length];
  private int rows;
  private int purges;

  public HttpColumns() {
    Arrays.setAll(columns, i -> ColumnFile.buffer(256 * FIELDS[i].width()));
  }

  public void clear() {
    Arrays.fill(used, false);
    rows = 0;
    purges = 0;
  }

  /** As {@link HttpRow#read}. */
  public void add(Entry entry, Span key, long objectSize) {
    row.read(entry, key, objectSize);
    purges += row.isPurge() ? 1 : 0;
    for (int i = 0; i < FIELDS.length; i++) {
      int at = rows * FIELDS[i].width();
      if (at == columns[i].capacity()) {
        columns[i] = ColumnFile.buffer(2 * at).put(0, columns[i], 0, at);
      }
      long value = row.get(FIELDS[i]);
      used[i] |= value != 0 || FIELDS[i] == Field.EXCHANGE || FIELDS[i] == Field.SIZE;
      if (FIELDS[i].width() == Long.BYTES) {
        columns[i].putLong(at, value);
      } else {
        columns[i].putInt(at, (int) value);
      }
    }
    rows++;
  }

  public int purges() {
    return purges;
  }

  /** Adds those for which some line has a value. */
  public void addTo(Map<Field, ByteBuffer> all) {
    for (int i = 0; i < FIELDS.length; i++) {
      if (used[i]) {
        all.put(FIELDS[i], columns[i]);
      }
    }
  }
}
