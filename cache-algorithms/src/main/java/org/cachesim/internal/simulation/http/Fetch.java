package org.cachesim.internal.simulation.http;

import org.cachesim.internal.trace.Trace;

/** A cache's request for one object or slice, and the answer. It is reused from fetch to fetch. */
public final class Fetch {
  /** What is asked. */
  public enum Form {
    /** The client's own request, with any range or condition. */
    AS_ASKED,
    /** All of the object or slice. */
    WHOLE,
    /** Whether a stale copy is still good, which it is. */
    CONDITIONAL
  }

  /** Who waits for it. */
  public enum Purpose {
    /** The client. */
    AWAITED,
    /** Nobody: the client gets the stale copy. */
    BEHIND,
    PREFETCH
  }

  /** The key of what no cache may store or serve. */
  public static final int NO_KEY = -1;

  public Form form = Form.AS_ASKED;
  public Purpose purpose = Purpose.AWAITED;

  /** Where the cache keeps the copy, if it does. */
  public int key;

  /** By the cache's own trace. It matters only for a prefetch. */
  public int object;

  /** The slice's number, and the size of slices; both 0 for a whole object. */
  public int slice;

  public long sliceBytes;

  /** That of the object or slice. */
  public long size;

  /** What the answer brings. */
  public long bytes;

  public boolean brokenOff;

  /**
   * The part of the request's bytes, and of its fetch time, that is a hit if this is. A server's
   * are 0, since its requests hit or miss as a whole.
   */
  public long dueBytes;

  public long dueMicros;

  /** When the origin sent the response. */
  public long bornMicros;

  /** What the origin said then, as {@link Trace#lifetimeMicros}. */
  public long lifetimeMicros;

  /** Whether the cache takes a parent's answer for a new response. */
  public boolean ignoresAge;

  /** Whether the parent has served a copy that it knew to be stale. */
  public boolean stale;

  /** Starts one of a whole object, as the origin would answer it at this time. */
  public void start(int itsKey, long itsSize, long timeMicros, long lifetime) {
    form = Form.WHOLE;
    purpose = Purpose.AWAITED;
    key = itsKey;
    object = itsKey;
    slice = 0;
    sliceBytes = 0;
    size = itsSize;
    bytes = itsSize;
    brokenOff = false;
    dueBytes = 0;
    dueMicros = 0;
    bornMicros = timeMicros;
    lifetimeMicros = lifetime;
    ignoresAge = false;
    stale = false;
  }

  /** Makes it one of a slice, unless their size is 0. */
  public Fetch ofSlice(int number, long eachBytes) {
    slice = number;
    sliceBytes = eachBytes;
    return this;
  }

  /** Makes it the client's own request, whose answer has these bytes. */
  public Fetch asAsked(long answerBytes, boolean isBrokenOff) {
    form = Form.AS_ASKED;
    bytes = answerBytes;
    brokenOff = isBrokenOff;
    return this;
  }

  /** Says how a stale copy is renewed: perhaps by a 304, and perhaps after it has been served. */
  public Fetch renewing(boolean unchanged, boolean behind) {
    form = unchanged ? Form.CONDITIONAL : form;
    bytes = unchanged ? 0 : bytes;
    purpose = behind ? Purpose.BEHIND : purpose;
    return this;
  }
}
