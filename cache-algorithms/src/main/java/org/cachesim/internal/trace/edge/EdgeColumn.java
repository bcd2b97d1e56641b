package org.cachesim.internal.trace.edge;

import java.nio.ByteBuffer;
import java.util.Map;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.draft.ColumnFile;
import org.cachesim.internal.trace.intern.Keys;
import org.cachesim.internal.trace.intern.StableHash;
import org.cachesim.internal.trace.log.file.LogFile;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.scan.Span;

/** What one block's requests say of their edges. It is reused for block after block. */
public final class EdgeColumn {
  private final EdgeSource source;
  private final Keys names = new Keys();
  private final Span nobody = new Span();
  private Span folder = nobody;
  private ByteBuffer clients = ColumnFile.buffer(0);
  private int rows;
  private boolean anyClient;

  public EdgeColumn(EdgeSource source) {
    this.source = source;
  }

  /** Empties it for a block of this file. */
  public void start(LogFile file) {
    names.clear();
    rows = 0;
    anyClient = false;
    folder = source == EdgeSource.FOLDERS ? Span.of(file.folder()) : nobody;
  }

  public void add(Entry entry) {
    switch (source) {
      case LOGGED -> names.add(entry.edge.isMissing() ? nobody : entry.edge);
      case FOLDERS -> names.add(folder);
      case CLIENTS -> addClient(entry.client);
      case NONE -> {}
    }
  }

  private void addClient(Span client) {
    if (rows * Integer.BYTES == clients.capacity()) {
      clients =
          ColumnFile.buffer(2 * clients.capacity() + 1024).put(0, clients, 0, clients.capacity());
    }
    anyClient |= !client.isMissing();
    clients.putInt(rows++ * Integer.BYTES, client.isMissing() ? 0 : (int) StableHash.of(client, 0));
  }

  /** Each request's, or none if edges are not named. */
  public Keys names() {
    return names;
  }

  /** Adds the column of clients, if any request has one. */
  public void addTo(Map<Field, ByteBuffer> columns) {
    if (anyClient) {
      columns.put(Field.CLIENT, clients);
    }
  }
}
