package org.cachesim.internal.simulation.http;

import static org.cachesim.internal.trace.log.scan.Times.SECOND;

import org.cachesim.internal.trace.Exchange;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Trace;

/** The request being served, moved along a trace. It does not tell what the real cache logged. */
public final class Call {
  private final Trace trace;
  private final int always;
  private long index;
  private int object;
  private int exchange;
  private long time;

  public Call(Trace trace) {
    this.trace = trace;
    always =
        !trace.has(Field.EXCHANGE) && trace.summary().format().equals("squid") ? Exchange.GROSS : 0;
  }

  /** Stands for the request with this index. */
  public Call at(long request) {
    index = request;
    object = trace.object(request);
    exchange = trace.exchange(request) | always;
    time = trace.timeMicros(request);
    return this;
  }

  public int object() {
    return object;
  }

  public long timeMicros() {
    return time;
  }

  /** The whole second of its time. */
  public long second() {
    return Math.floorDiv(time, SECOND);
  }

  public int status() {
    return Exchange.status(exchange);
  }

  /** Whether the origin would answer a plain GET with 200. */
  public boolean isSuccess() {
    return Exchange.isSuccess(exchange);
  }

  public boolean isHead() {
    return Exchange.is(exchange, Exchange.HEAD);
  }

  /** Whether no cache may store or serve it. */
  public boolean isPassed() {
    return Exchange.is(exchange, Exchange.PASSED);
  }

  public boolean isBrokenOff() {
    return Exchange.isBrokenOff(exchange);
  }

  /** Whether policies hear of it. */
  public boolean isStorable() {
    return Exchange.hasStorableStatus(exchange)
        && !isPassed()
        && lifetimeMicros() != Trace.NEVER_STORED;
  }

  /** As logged. */
  public long bytes() {
    return trace.bytes(index);
  }

  /** That of the whole object. */
  public long size() {
    return trace.sizeAt(index, object);
  }

  /** Whether the size includes the headers that were sent. */
  public boolean isGross() {
    return Exchange.is(exchange, Exchange.GROSS);
  }

  /** The size of the headers that were sent, or 0 if the log does not show it. */
  public int headerBytes() {
    return Exchange.headerBytes(exchange);
  }

  public long firstByte() {
    return trace.firstByte(index);
  }

  public long endByte() {
    return trace.endByte(index);
  }

  /** As {@link Trace#lifetimeMicros}. */
  public long lifetimeMicros() {
    return trace.lifetimeMicros(index);
  }

  /** As {@link Trace#graceMicros}. */
  public long graceMicros() {
    return trace.graceMicros(index);
  }

  /** As logged, or 0. */
  public long durationMicros() {
    return 1000L * trace.durationMillis(index);
  }

  public long fetchMicros() {
    return 1000L * trace.fetchMillis(index);
  }
}
