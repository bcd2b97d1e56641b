package org.cachesim.internal.trace.log.field;

/** What a field can tell. The names are those of the {@code columns} element. */
public enum Role {
  TIME,
  /** The day, where the time is only that of the day. */
  DATE,
  /** A whole request line: method, URL and protocol. */
  REQUEST,
  METHOD,
  HOST,
  URL,
  QUERY,
  STATUS,
  SIZE,
  CLIENT,
  AGENT,
  REFERRER,
  TYPE,
  DURATION,
  /** Whether the real cache had a hit. */
  CACHE
}
