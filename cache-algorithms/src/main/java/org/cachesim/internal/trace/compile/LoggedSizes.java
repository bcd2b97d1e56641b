package org.cachesim.internal.trace.compile;

import java.util.Arrays;
import java.util.Optional;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.trace.SizeNoise;

/** Follows the sizes that are logged for each URL. */
final class LoggedSizes {

  private static final int FEW_CHANGES = 10;
  private static final double MANY_CHANGES = 0.2;

  private long[] largest = new long[256];
  private long bytes;
  private long changes;

  /** How often a URL's size changed at all, and the larger size of each such change, added up. */
  private long steps;

  private double stepBytes;

  /**
   * Notes a request. Mostly its size is as before, and no memory needs to be touched.
   *
   * @param before the size in the URL's last request, or 0 in its first
   */
  void add(int url, long before, long size) {
    bytes += size;
    if (bytes < 0) {
      throw new BadInputException(
          "The logged sizes add up to more than 8 EB. Check which field is read as the size.");
    }
    if (size != before) {
      largest = url < largest.length ? largest : Arrays.copyOf(largest, 2 * url);
      largest[url] = Math.max(largest[url], size);
      steps += before > 0 ? 1 : 0;
      stepBytes += before > 0 ? (double) Math.max(size, before) : 0;
      changes += before > 0 && Math.abs(size - before) > SizeNoise.of(before) ? 1 : 0;
    }
  }

  /**
   * Whether a large share of so many requests, or of their bytes, may be larger than all before. In
   * whatever order they are put, no more can be than there are steps between their sizes.
   */
  boolean mayGrow(long requests) {
    return Warning.isLarge((double) steps, (double) requests)
        || Warning.isLarge(stepBytes, (double) bytes);
  }

  long largest(int url) {
    return largest[url];
  }

  /** The sum over all requests. */
  long bytes() {
    return bytes;
  }

  /** Warns if many of so many repeated requests changed size. */
  Optional<Warning> warning(long repeats) {
    if (changes <= FEW_CHANGES || (double) changes <= MANY_CHANGES * (double) repeats) {
      return Optional.empty();
    }
    return Optional.of(
        new Warning(
            Warning.Code.VARYING_SIZES,
            Human.percent((double) changes / (double) repeats)
                + " of the repeated requests change size. If those are dynamic pages, which a real cache"
                + " would not keep, the hit ratios are too high: try sizeChange 'new-object' or filter 'static'."));
  }
}
