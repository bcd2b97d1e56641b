package org.cachesim.internal.trace.log.field;

import java.util.Set;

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
  /** Whether a client sent it, and not another cache of the same CDN. */
  FROM_CLIENT,
  /** The Range header, or the first byte that was asked for. Without a status, it makes a 206. */
  RANGE,
  /** The last byte that was asked for. */
  RANGE_END,
  /** That header, or the size of the whole object. */
  CONTENT_RANGE,
  CONTENT_LENGTH,
  /** That header, or the seconds for which the response is fresh. */
  CACHE_CONTROL,
  EXPIRES,
  /** The bytes of the response's headers. */
  HEADER_SIZE,
  /** The bytes of headers and body together, beside a size of the body alone. */
  SENT,
  /** How the transfer ended, where the verdict does not say. */
  ENDING,
  /** How many equal requests the row stands for. */
  COUNT,
  /** The bytes of the key, which a key-value cache stores too. */
  KEY_SIZE;

  /** Those that only the filter {@code http} needs. */
  public static final Set<Role> HEADERS =
      Set.of(
          RANGE,
          RANGE_END,
          CONTENT_RANGE,
          CONTENT_LENGTH,
          CACHE_CONTROL,
          EXPIRES,
          HEADER_SIZE,
          SENT,
          ENDING);
}
