package org.cachesim;

/** Bad input to an experiment. The message names the place, the cause and the way out. */
public final class CachesimException extends RuntimeException {
  private static final long serialVersionUID = 1;

  CachesimException(Exception cause) {
    super(cause.getMessage(), cause);
  }
}
