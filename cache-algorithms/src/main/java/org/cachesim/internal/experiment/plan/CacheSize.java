package org.cachesim.internal.experiment.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cachesim.internal.simulation.replay.Design;
import org.cachesim.internal.simulation.server.ServerConfig;
import org.cachesim.internal.simulation.server.ServerType;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.support.text.Quantities;
import org.cachesim.internal.trace.TraceSummary;
import org.jspecify.annotations.Nullable;

/**
 * A cache size: a number of bytes, a share of the trace's footprint, or a multiple of a config's
 * size.
 *
 * @param text as written
 * @param unlimited whether it is that of a config with no limit, which shows as the footprint
 * @param derived whether it is a step of a range or of a search, which is known by its bytes
 */
public record CacheSize(
    String text, BigDecimal amount, boolean relative, boolean unlimited, boolean derived) {
  private CacheSize(String text, BigDecimal amount, boolean relative, boolean unlimited) {
    this(text, amount, relative, unlimited, false);
  }

  public static CacheSize parse(String written) {
    String text = written.strip();
    if (!text.endsWith("%")) {
      return new CacheSize(text, BigDecimal.valueOf(Quantities.bytes(text)), false, false);
    }
    BigDecimal share = Quantities.ratio(text);
    if (share.signum() <= 0 || share.compareTo(BigDecimal.ONE) > 0) {
      throw new BadInputException(
          Printable.quote(text)
              + " is not a cache size. A share of the footprint is above 0% and at most 100%, which holds every object.");
    }
    return new CacheSize(text, share, true, false);
  }

  /** The same where {@code current} and its multiples may stand for a config's size. */
  public static CacheSize parse(String written, @Nullable ServerConfig config) {
    String text = written.strip();
    Optional<BigDecimal> multiple = multiple(text);
    if (multiple.isEmpty()) {
      return parse(text);
    }
    if (config == null) {
      throw new BadInputException(
          Printable.quote(text)
              + " goes by the size in a server's config. Name the file with serverConfig, or write a size such as 64MB.");
    }
    if (config.bytes() != Design.UNLIMITED) {
      BigDecimal bytes = multiple.get().multiply(BigDecimal.valueOf(config.bytes()));
      if (bytes.compareTo(BigDecimal.valueOf(Long.MAX_VALUE / 2)) > 0
          || multiple.get().signum() == 0) {
        throw new BadInputException(
            Printable.quote(text) + " is not a cache size. Write a multiple such as 0.5x or 2x.");
      }
      return new CacheSize(text, bytes, false, false);
    }
    if (!text.equalsIgnoreCase(ServerType.CURRENT)) {
      throw new BadInputException(
          Printable.quote(text)
              + " is a multiple of the configured size, and the config sets no limit. Write a size such as 64MB, or a share of the footprint such as 10%.");
    }
    return new CacheSize(text, BigDecimal.ONE, true, true);
  }

  /** A number of bytes that the user did not write out. */
  public static CacheSize of(long bytes) {
    return new CacheSize(Long.toString(bytes), BigDecimal.valueOf(bytes), false, false, true);
  }

  /** Whether it is the size that a config sets. */
  public boolean isCurrent() {
    return multiple(text).filter(BigDecimal.ONE::equals).isPresent();
  }

  /** What a cell of this size is called. */
  public String label(long footprintBytes) {
    return derived ? Long.toString(bytes(footprintBytes)) : text;
  }

  /** The multiple of a config's size that a text names, if it does. Equal ones are equal. */
  public static Optional<BigDecimal> multiple(String text) {
    if (text.equalsIgnoreCase(ServerType.CURRENT)) {
      return Optional.of(BigDecimal.ONE);
    }
    return text.matches("(?i)(\\d+\\.?\\d*|\\.\\d+) ?x")
        ? Optional.of(new BigDecimal(text.replaceFirst("(?i) ?x", "")).stripTrailingZeros())
        : Optional.empty();
  }

  /**
   * A warning for each bare number that was hardly meant as bytes: one that cannot hold an average
   * object, or a short one before a size with a unit, as a decimal comma leaves it.
   */
  public static List<Warning> doubts(Element element, List<CacheSize> sizes, TraceSummary trace) {
    List<Warning> doubts = new ArrayList<>();
    for (int i = 0; i < sizes.size(); i++) {
      CacheSize size = sizes.get(i);
      long bytes = size.bytes(trace.footprintBytes());
      boolean split = bytes < 1000 && i + 1 < sizes.size() && !sizes.get(i + 1).isBare();
      if (size.isBare()
          && (split || bytes < trace.footprintBytes() / Math.max(1, trace.objects()))) {
        doubts.add(
            new Warning(
                Warning.Code.BARE_SIZE,
                element.key()
                    + ": "
                    + Printable.quote(size.text)
                    + " has no unit, so it is a cache of "
                    + Human.count(bytes, "byte")
                    + (element.isList()
                        ? ". A comma starts a new size, and each needs its own unit: write 1.5GB, or 1GB,5GB."
                        : ". Write a unit, as in 100GB.")
                    + " If you do mean bytes, write "
                    + bytes
                    + "B."));
      }
    }
    return doubts;
  }

  private boolean isBare() {
    return !derived && Character.isDigit(text.charAt(text.length() - 1));
  }

  /** The size in bytes, rounded down. */
  public long bytes(long footprintBytes) {
    return (relative ? amount.multiply(BigDecimal.valueOf(footprintBytes)) : amount).longValue();
  }
}
