package org.cachesim.internal.simulation.server.text;

import org.cachesim.internal.support.error.BadInputException;

/** A line of a config. */
public record Place(String file, int line) {
  /** The error for a fault here. Its text must quote nothing that may be a secret. */
  public BadInputException error(String cause) {
    return new BadInputException(cause).in(toString());
  }

  @Override
  public String toString() {
    return file + ": line " + line;
  }
}
