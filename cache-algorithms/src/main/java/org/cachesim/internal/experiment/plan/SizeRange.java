package org.cachesim.internal.experiment.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cachesim.internal.simulation.server.ServerConfig;
import org.cachesim.internal.simulation.server.ServerType;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Printable;
import org.jspecify.annotations.Nullable;

/** Reads an item of {@code cacheSizes}: one size, or a range such as {@code 1MB..4GB}. */
final class SizeRange {
  private static final BigDecimal TWO = BigDecimal.valueOf(2);
  private static final BigDecimal ROOT_OF_TWO = TWO.sqrt(MathContext.DECIMAL128);
  private static final MathContext SHOWN = new MathContext(4);

  private SizeRange() {}

  /** A range has two steps for each doubling from its low end, and then its high end. */
  static List<CacheSize> parse(String text, @Nullable ServerConfig config) {
    if (!text.contains("..")) {
      return List.of(CacheSize.parse(text, config));
    }
    String[] ends = text.split("\\.\\.+", -1);
    if (ends.length != 2 || ends[0].isBlank() || ends[1].isBlank() || text.contains("...")) {
      throw refusal(text, "it needs two ends with two dots between, as in 1MB..4GB.");
    }
    CacheSize low = CacheSize.parse(ends[0], config);
    CacheSize high = CacheSize.parse(ends[1], config);
    if (low.unlimited() || high.unlimited()) {
      throw refusal(
          text,
          "the config sets no limit, so 'current' cannot end one. Write sizes, as in 1MB..4GB.");
    }
    if (low.relative() != high.relative()) {
      throw refusal(
          text,
          "only one end is a share of the footprint. Write both alike, as in 1MB..4GB or 0.1%..10%.");
    }
    if (low.amount().compareTo(high.amount()) > 0) {
      throw refusal(
          text, "it starts above its end. Write the smaller size first, with its own unit.");
    }

    List<BigDecimal> steps = new ArrayList<>();
    for (BigDecimal doubled = low.amount();
        doubled.compareTo(high.amount()) < 0;
        doubled = doubled.multiply(TWO)) {
      steps.add(doubled);
      steps.add(doubled.multiply(ROOT_OF_TWO).min(high.amount()));
    }
    steps.add(high.amount());
    boolean multiples =
        CacheSize.multiple(low.text()).isPresent() && CacheSize.multiple(high.text()).isPresent();
    // A short bare number before a size with a unit stays as written, and so gets its warning.
    boolean doubtful = low.text().matches("\\d{1,3}") && !high.text().matches("\\d+");
    return Stream.concat(
            Stream.of(low).filter(start -> doubtful),
            steps.stream()
                .map(
                    step ->
                        config != null && multiples
                            ? multiple(step, config)
                            : low.relative() ? share(step) : CacheSize.of(step.longValue())))
        .distinct()
        .toList();
  }

  /** The sizes without those steps of ranges that are also written out. */
  static List<CacheSize> withoutRepeats(List<CacheSize> sizes) {
    return sizes.stream()
        .filter(
            size ->
                !size.derived()
                    || sizes.stream()
                        .noneMatch(
                            other ->
                                !other.derived()
                                    && !other.unlimited()
                                    && other.relative() == size.relative()
                                    && other.amount().compareTo(size.amount()) == 0))
        .collect(
            Collectors.toMap(
                size -> List.of(size.text(), size.derived()),
                size -> size,
                (first, later) -> first,
                LinkedHashMap::new))
        .values()
        .stream()
        .toList();
  }

  /** It keeps a name, by which a baseline still knows it when the config's size has changed. */
  private static CacheSize multiple(BigDecimal bytes, ServerConfig config) {
    BigDecimal factor =
        bytes.divide(BigDecimal.valueOf(config.bytes()), SHOWN).stripTrailingZeros();
    return new CacheSize(
        factor.compareTo(BigDecimal.ONE) == 0 ? ServerType.CURRENT : factor.toPlainString() + "x",
        BigDecimal.valueOf(bytes.longValue()),
        false,
        false,
        false);
  }

  private static CacheSize share(BigDecimal share) {
    String text = share.movePointRight(2).round(SHOWN).stripTrailingZeros().toPlainString() + "%";
    return new CacheSize(text, share.stripTrailingZeros(), true, false, true);
  }

  private static BadInputException refusal(String text, String cause) {
    return new BadInputException(Printable.quote(text) + " is not a range, since " + cause);
  }
}
