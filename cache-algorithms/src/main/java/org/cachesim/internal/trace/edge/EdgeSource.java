package org.cachesim.internal.trace.edge;

/** What is read of each request to tell which of several caches gets it. */
public enum EdgeSource {
  NONE,
  /** The CDN location or the machine that the line names. */
  LOGGED,
  /** The folder that holds the line's file. */
  FOLDERS,
  /** The client's address, of which only a hash is kept. */
  CLIENTS
}
