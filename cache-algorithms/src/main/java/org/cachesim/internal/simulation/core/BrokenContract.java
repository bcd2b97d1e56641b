package org.cachesim.internal.simulation.core;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A policy or prefetcher gave an answer that the engine cannot act on. */
public final class BrokenContract extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final @Nullable String moment;

  /** The message completes the sentence "It ...". */
  public BrokenContract(String message) {
    this(message, null, null);
  }

  /** The same with when it happened, such as "at request 5", if the replay cannot tell that. */
  public BrokenContract(String message, @Nullable String moment, @Nullable Throwable cause) {
    super(message, cause);
    this.moment = moment;
  }

  public Optional<String> moment() {
    return Optional.ofNullable(moment);
  }
}
