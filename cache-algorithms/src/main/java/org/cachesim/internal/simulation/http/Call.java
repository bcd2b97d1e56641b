package org.cachesim.internal.simulation.http;

import static org.cachesim.internal.trace.log.scan.Times.SECOND;

import org.cachesim.internal.trace.Exchange;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Trace;
import org.jspecify.annotations.Nullable;

/** The request being served, moved along a trace. It does not tell what the real cache logged. */
public final class Call {
  private final Trace trace;
  private final int always;
  private final Fetch fetch = new Fetch();
  private @Nullable Upstream upstream;
  private long index;
  private int object;
  private int exchange;
  private long time;

  /** Whether it stands for an edge's fetch, with these in place of what was logged. */
  private boolean reshaped;

  private long bytes;
  private long size;
  private long firstByte;
  private long endByte;

  /**
   * The parts of the request's times that lie before the fetch's first byte, and before its end.
   */
  private double shareBefore;

  private double shareUpToEnd;

  private boolean prefetch;
  private boolean followsOn;

  /** Whether {@link #fetch} has been answered for this request. */
  private boolean answered;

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
    reshaped = false;
    answered = false;
    return this;
  }

  /**
   * Stands for what an edge asks of the caches behind it.
   *
   * @param request that which says what the object is; for a prefetch, an earlier one
   * @param isLater whether the same request has made another fetch before
   */
  public Call at(long request, long timeMicros, Fetch asked, boolean isLater) {
    at(request).time = timeMicros;
    if (asked.form == Fetch.Form.AS_ASKED) {
      return this;
    }
    firstByte = asked.slice * asked.sliceBytes;
    endByte = firstByte + asked.size;
    size = asked.sliceBytes == 0 ? asked.size : Math.max(size(), endByte);
    bytes = asked.bytes;
    prefetch = asked.purpose == Fetch.Purpose.PREFETCH;
    int success =
        asked.form == Fetch.Form.CONDITIONAL
            ? Exchange.NOT_MODIFIED
            : asked.sliceBytes > 0 ? Exchange.PARTIAL : Exchange.OK;
    exchange = Exchange.asGet(exchange, isSuccess() ? success : status(), asked.brokenOff);
    followsOn = isLater;
    shareBefore = asked.sliceBytes == 0 ? 0 : shareBefore(firstByte);
    shareUpToEnd = asked.sliceBytes == 0 ? 1 : shareBefore(endByte);
    reshaped = true;
    return this;
  }

  /** The part of the request's range, or for a prefetch of the object, that lies before a byte. */
  private double shareBefore(long position) {
    long from = prefetch ? 0 : firstByte();
    long to = prefetch ? size : endByte();
    return (double) Math.max(0, Math.min(to, position) - from) / (double) Math.max(1, to - from);
  }

  /** Whether it is an edge's fetch for a request that has made another. */
  public boolean followsOn() {
    return reshaped && followsOn;
  }

  /**
   * The part of some milliseconds of the request's that a fetch of one slice has. The parts add up.
   */
  long shareOfTime(long millis) {
    return reshaped
        ? Math.round((double) millis * shareUpToEnd) - Math.round((double) millis * shareBefore)
        : millis;
  }

  /** Has its fetches go there. */
  public void fetchFrom(Upstream source) {
    upstream = source;
  }

  /** Starts a fetch of the whole object for it, to be changed as need be and then sent. */
  public Fetch fetch(int key, long itsSize) {
    fetch.start(key, itsSize, time, trace.lifetimeMicros(index));
    return fetch;
  }

  /**
   * Gives the bytes that a fetch brings. From now on, the lifetime and the age are its answer's.
   */
  public long send(Fetch started) {
    if (upstream != null) {
      upstream.answer(started);
      answered = true;
    }
    return started.bytes;
  }

  /** How long ago the origin sent the response that was fetched for it; 0 if none was. */
  public long ageMicros() {
    return answered ? time - fetch.bornMicros : 0;
  }

  /**
   * Notes that the response to it has been stored, or would have been but for its age, and until
   * when it is fresh.
   */
  public void keep(long freshUntil) {
    if (upstream != null) {
      upstream.kept(fetch, freshUntil);
    }
  }

  /** The index of the request that says what the object is. */
  public long request() {
    return index;
  }

  /** As {@link Trace#exchange}. */
  int exchange() {
    return exchange;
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
    return reshaped ? bytes : trace.bytes(index);
  }

  /** That of the whole object. */
  public long size() {
    return reshaped ? size : trace.sizeAt(index, object);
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
    return reshaped ? firstByte : trace.firstByte(index);
  }

  public long endByte() {
    return reshaped ? endByte : trace.endByte(index);
  }

  /** As {@link Trace#lifetimeMicros}. */
  public long lifetimeMicros() {
    return answered ? fetch.lifetimeMicros : trace.lifetimeMicros(index);
  }

  /** As {@link Trace#graceMicros}. */
  public long graceMicros() {
    return trace.graceMicros(index);
  }

  /** As logged for the whole request, or 0. A prefetch starts at its time. */
  public long durationMicros() {
    return reshaped && prefetch ? 0 : 1000L * trace.durationMillis(index);
  }

  public long fetchMicros() {
    return 1000L * shareOfTime(trace.fetchMillis(index));
  }
}
