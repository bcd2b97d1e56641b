package org.cachesim.internal.experiment.plan;

import java.math.BigDecimal;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.support.text.Quantities;

/**
 * A cache size: a number of bytes, or a share of the trace's footprint.
 *
 * @param text as written
 */
public record CacheSize(String text, BigDecimal amount, boolean relative) {
  public static CacheSize parse(String written) {
    String text = written.strip();
    if (!text.endsWith("%")) {
      return new CacheSize(text, BigDecimal.valueOf(Quantities.bytes(text)), false);
    }
    BigDecimal share = Quantities.ratio(text);
    if (share.signum() <= 0 || share.compareTo(BigDecimal.ONE) > 0) {
      throw new BadInputException(
          Printable.quote(text)
              + " is not a cache size. A share of the footprint is above 0% and at most 100%, which holds every object.");
    }
    return new CacheSize(text, share, true);
  }

  /** The size in bytes, rounded down. */
  public long bytes(long footprintBytes) {
    return (relative ? amount.multiply(BigDecimal.valueOf(footprintBytes)) : amount).longValue();
  }
}
