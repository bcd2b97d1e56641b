package org.cachesim.internal.trace.log.line;

/** What can be amiss with a line that is still read as a request. */
public enum Doubt {
  /** Its verdict is no word that we know, so it counts as unmarked. */
  VERDICT,
  /** Its duration is no number, so it counts as 0. */
  DURATION,
  /** A plain name before its client, unlike any in the first lines, is taken for the site. */
  SITE,
  /** It ends before the host or the query, so its key lacks that. */
  SHORT,
  /** It is a shield's line for a request that an edge has logged too. */
  SHIELD
}
