package org.cachesim.internal.experiment.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.support.text.Quantities;
import org.cachesim.internal.trace.TraceSummary;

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

  /**
   * A warning for each bare number that was hardly meant as bytes: one that cannot hold an average
   * object, or a short one before a size with a unit, as a decimal comma leaves it.
   */
  public static List<Warning> doubts(List<CacheSize> sizes, TraceSummary trace) {
    List<Warning> doubts = new ArrayList<>();
    for (int i = 0; i < sizes.size(); i++) {
      CacheSize size = sizes.get(i);
      long bytes = size.bytes(trace.footprintBytes());
      boolean split = bytes < 1000 && i + 1 < sizes.size() && !sizes.get(i + 1).isBare();
      if (size.isBare() && (split || bytes < trace.footprintBytes() / trace.objects())) {
        doubts.add(
            new Warning(
                Warning.Code.BARE_SIZE,
                "cacheSizes: "
                    + Printable.quote(size.text)
                    + " has no unit, so it is a cache of "
                    + Human.count(bytes, "byte")
                    + ". A comma starts a new size, and each needs its own unit: write 1.5GB, or 1GB,5GB. If you do mean bytes, write "
                    + bytes
                    + "B."));
      }
    }
    return doubts;
  }

  private boolean isBare() {
    return Character.isDigit(text.charAt(text.length() - 1));
  }

  /** The size in bytes, rounded down. */
  public long bytes(long footprintBytes) {
    return (relative ? amount.multiply(BigDecimal.valueOf(footprintBytes)) : amount).longValue();
  }
}
