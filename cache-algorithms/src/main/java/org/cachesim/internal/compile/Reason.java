package org.cachesim.internal.compile;

/** Why a line is not replayed, in the order in which the reasons are tried. */
enum Reason {
  MALFORMED,
  METHOD,
  STATUS,
  DYNAMIC,
  EMBEDDED,
  EMPTY
}
