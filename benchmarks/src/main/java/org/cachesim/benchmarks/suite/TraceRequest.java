package org.cachesim.benchmarks.suite;

import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.ContentType;
import org.cachesim.spi.Request;

/** Walks through a trace's requests, for a prefetcher that runs without an engine. */
final class TraceRequest implements Request {
  private final Trace trace;
  private long index = -1;

  TraceRequest(Trace trace) {
    this.trace = trace;
  }

  Request next() {
    index++;
    return this;
  }

  @Override
  public long index() {
    return index;
  }

  @Override
  public int object() {
    return trace.object(index);
  }

  @Override
  public long size() {
    return trace.size(object());
  }

  @Override
  public long bytes() {
    return trace.bytes(index);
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
    return trace.type(index);
  }

  @Override
  public int fetchMillis() {
    return trace.fetchMillis(index);
  }

  @Override
  public boolean isPrefetch() {
    return false;
  }
}
