package org.cachesim.internal.simulation.replay;

import org.cachesim.internal.simulation.core.Lookup;
import org.cachesim.internal.trace.Exchange;
import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.ContentType;

/** The one request object of an engine, moved along the trace. Columns are read when asked for. */
public final class Cursor implements Lookup {
  private final Trace trace;
  private long index;
  private long row;
  private int object;
  private long size;
  private boolean prefetch;

  public Cursor(Trace trace) {
    this.trace = trace;
  }

  /** Stands for the request with this index. */
  public Cursor at(long index) {
    moveTo(index, trace.object(index), trace.sizeAt(index));
    return this;
  }

  void moveTo(long index, int object, long size) {
    this.index = index;
    this.row = index;
    this.object = object;
    this.size = size;
  }

  /** Stands for a prefetch, set off by one request, of the object of an earlier one. */
  void moveToPrefetch(long index, long earlier, int object, long size) {
    this.index = index;
    row = earlier;
    this.object = object;
    this.size = size;
    prefetch = true;
  }

  @Override
  public long index() {
    return index;
  }

  @Override
  public int object() {
    return object;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public long bytes() {
    return Math.min(size, trace.bytes(row));
  }

  @Override
  public long timeMicros() {
    return trace.timeMicros(index);
  }

  @Override
  public int user() {
    return trace.user(index);
  }

  @Override
  public ContentType type() {
    return trace.type(row);
  }

  @Override
  public int fetchMillis() {
    return trace.fetchMillis(row);
  }

  @Override
  public boolean isPrefetch() {
    return prefetch;
  }

  @Override
  public long lifetimeMicros() {
    return trace.lifetimeMicros(row);
  }

  @Override
  public boolean isBrokenOff() {
    return !prefetch && Exchange.isBrokenOff(trace.exchange(row));
  }

  @Override
  public void takeSize(long copyBytes) {
    size = copyBytes;
  }
}
