package org.cachesim.internal.trace.filter;

/** Why a line is not replayed, in the order in which the reasons are tried. */
public enum Reason {
  MALFORMED,
  EXCLUDED,
  METHOD,
  STATUS,
  DYNAMIC,
  EMBEDDED,
  EMPTY
}
