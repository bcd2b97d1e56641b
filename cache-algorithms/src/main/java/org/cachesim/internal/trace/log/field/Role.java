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
  CACHE,
  /** Whether the real cache could have stored it, where that is logged apart. */
  CACHEABLE,
  /** The cache that logged it. */
  EDGE,
  /** The first byte that was asked for. Without a status, a row that has one counts as a 206. */
  RANGE,
  /** How many equal requests the row stands for. */
  COUNT,
  /** The bytes of the key, which a key-value cache stores too. */
  KEY_SIZE
}
