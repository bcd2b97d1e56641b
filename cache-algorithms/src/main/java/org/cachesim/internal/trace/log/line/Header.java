package org.cachesim.internal.trace.log.line;

/**
 * What a line may say of its request and response, and which only the filter {@code http} reads.
 */
public enum Header {
  /** As the request has it, or only the first byte. */
  RANGE,
  /** The last byte, where that is logged apart. */
  RANGE_END,
  /** As the response has it, or only the object's size. */
  CONTENT_RANGE,
  CONTENT_LENGTH,
  /** As the response has it, or only the seconds for which that is fresh. */
  CACHE_CONTROL,
  EXPIRES,
  /** The bytes of the response's headers. */
  HEADER_SIZE,
  /** The bytes of headers and body, where those of the body alone are logged too. */
  SENT,
  /** The cache's verdict, which may say that the transfer was broken off. */
  VERDICT
}
