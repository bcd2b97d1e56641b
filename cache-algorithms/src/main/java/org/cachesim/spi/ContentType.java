package org.cachesim.spi;

/** The broad kind of a response, from its logged content type or else its URL's extension. */
public enum ContentType {
  /** None of the others, or unknown. */
  OTHER,
  /** A page. */
  HTML,
  /** A picture. */
  IMAGE,
  /** Sound. */
  AUDIO,
  /** Film. */
  VIDEO,
  /** A script, document, archive or program. */
  APPLICATION
}
