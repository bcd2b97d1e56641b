package org.cachesim.internal.trace.filter;

import java.util.Optional;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Quantities;
import org.cachesim.internal.trace.intern.StableHash;
import org.cachesim.internal.trace.log.scan.Span;

/** A share of the objects, picked by a hash of their keys that is the same on every machine. */
public record Sample(double share, long seed) {
  /** Nothing for all of them. */
  public static Optional<Sample> parse(String text, long seed) {
    if (text.equalsIgnoreCase("none")) {
      return Optional.empty();
    }
    double share = Quantities.share(text).doubleValue();
    if (share == 0) {
      throw new BadInputException(
          "a sample of 0 has no objects. Write a share such as 10%, or leave it out.");
    }
    return share == 1 ? Optional.empty() : Optional.of(new Sample(share, seed));
  }

  /** Whether it has the object with this key. */
  public boolean has(Span key) {
    return (double) (StableHash.of(key, seed) >>> 11) * 0x1p-53 < share;
  }
}
