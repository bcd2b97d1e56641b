package org.cachesim.internal.experiment.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.simulation.catalog.Catalog;
import org.cachesim.internal.simulation.catalog.PolicySpec;
import org.cachesim.internal.simulation.server.ServerConfig;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.error.Mistakes;
import org.cachesim.internal.support.text.Names;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.support.text.Quantities;
import org.jspecify.annotations.Nullable;

/** Checks declared thresholds, and matches them with an experiment's policies. */
record GateReader(Catalog catalog, List<PolicySpec> policies, @Nullable ServerConfig server) {
  List<Gate> read(List<Declaration.Threshold> thresholds, Mistakes mistakes) {
    return IntStream.range(0, thresholds.size())
        .mapToObj(i -> read(thresholds.get(i), mistakes.in("threshold " + (i + 1))))
        .toList();
  }

  private Gate read(Declaration.Threshold given, Mistakes mistakes) {
    Metric metric = mistakes.attempt(() -> metric(given.metric())).orElse(Metric.HIT_RATIO);
    Function<String, BigDecimal> level = text -> level(text, metric);
    Optional<BigDecimal> minimum = mistakes.read("minimum", given.minimum(), level);
    Optional<BigDecimal> maximum = mistakes.read("maximum", given.maximum(), level);
    Optional<BigDecimal> gain = mistakes.read("minimumGain", given.minimumGain(), GateReader::gain);
    Optional<BigDecimal> drop = mistakes.read("maximumDrop", given.maximumDrop(), level);
    Optional<String> over = mistakes.read("over", given.over(), this::reference);
    if ((given.over() == null) != (given.minimumGain() == null)) {
      mistakes.add("<over> and <minimumGain> go together. Give both, or neither.");
    } else if (Stream.of(given.minimum(), given.maximum(), given.over(), given.maximumDrop())
        .allMatch(Objects::isNull)) {
      mistakes.add(
          "it has no limit. Give <minimum>, <maximum>, <maximumDrop>, or <over> with <minimumGain>.");
    }
    if (minimum.isPresent() && maximum.isPresent() && minimum.get().compareTo(maximum.get()) > 0) {
      mistakes.add("its minimum is above its maximum, so it can never hold. Swap them.");
    }
    List<Gate.Limit> limits = new ArrayList<>();
    minimum.map(Gate.Minimum::new).ifPresent(limits::add);
    maximum.map(Gate.Maximum::new).ifPresent(limits::add);
    gain.flatMap(least -> over.map(name -> new Gate.MinimumGain(least, name)))
        .ifPresent(limits::add);
    drop.map(Gate.MaximumDrop::new).ifPresent(limits::add);
    List<String> matched =
        mistakes
            .read("policy", given.policy(), this::matching)
            .orElseGet(() -> policies.stream().map(PolicySpec::name).toList());
    CacheSize size =
        mistakes
            .read("cacheSize", given.cacheSize(), text -> CacheSize.parse(text, server))
            .orElse(null);
    return new Gate(given, matched, size, metric, limits);
  }

  private List<String> matching(String name) {
    List<PolicySpec> patterns = catalog.parse(name);
    return policies.stream()
        .filter(policy -> patterns.stream().anyMatch(pattern -> pattern.covers(policy)))
        .map(PolicySpec::name)
        .toList();
  }

  /** The one policy that a name stands for. If none does, the gate fails later for want of it. */
  private String reference(String name) {
    String exact = name.strip().toLowerCase(Locale.ROOT);
    List<String> matches = matching(name);
    if (matches.isEmpty() || matches.contains(exact)) {
      return exact;
    }
    if (matches.size() > 1) {
      throw new BadInputException(
          Printable.quote(exact)
              + " could be any of "
              + String.join(", ", matches)
              + ". Name one.");
    }
    return matches.get(0);
  }

  static Metric metric(@Nullable String name) {
    if (name == null) {
      throw new BadInputException("it has no <metric>. Add one, such as hitRatio or byteHitRatio.");
    }
    return Names.choose("metric", name, List.of(Metric.values()), Metric::key);
  }

  static BigDecimal level(String text, Metric metric) {
    return metric == Metric.TRAFFIC_RATIO && Quantities.ratio(text).signum() >= 0
        ? Quantities.ratio(text)
        : Quantities.share(text);
  }

  private static BigDecimal gain(String text) {
    BigDecimal gain = Quantities.ratio(text);
    if (!text.contains("%") && gain.abs().compareTo(BigDecimal.ONE) > 0) {
      throw new BadInputException(
          Printable.quote(text.strip())
              + " could be a factor or a percentage. Write it with a percent sign: 2%, 200%.");
    }
    return gain;
  }
}
