package org.cachesim.internal.support.error;

/**
 * A fault that the user can mend. Its message is all that they see, so it names the place (file and
 * line, where there is one), the cause and the way out.
 */
public final class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** The same fault, with the place where it arose put first. */
  public BadInputException in(String place) {
    return new BadInputException(place + ": " + getMessage(), this);
  }
}
