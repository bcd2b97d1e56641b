package org.cachesim.internal.experiment.plan;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cachesim.internal.simulation.catalog.Catalog;
import org.cachesim.internal.simulation.catalog.CellLimit;
import org.cachesim.internal.simulation.catalog.PolicySpec;
import org.cachesim.internal.support.error.Mistakes;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.text.Names;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.support.text.Quantities;
import org.cachesim.internal.trace.compile.ReadOptions;
import org.cachesim.internal.trace.store.TraceFiles;

/**
 * Checks declarations, and reports all their mistakes at once.
 *
 * @param baseDirectory what the paths of traces are relative to
 */
public record Planner(Path baseDirectory, Catalog catalog) {
  private static final String DEFAULT_TRAINING = "30%";
  private static final String DEFAULT_SIZES = "0.1%, 1%, 5%, 10%";
  private static final String DEFAULT_POLICIES =
      "lru, gdsf, s3-fifo, svm-gdsf, horizon, horizon:objective=bytes";

  public List<Plan> plan(List<Declaration> declarations) {
    Mistakes mistakes = new Mistakes();
    Set<String> folders = new HashSet<>();
    List<Plan> plans = new ArrayList<>();
    for (Declaration declaration : declarations) {
      Mistakes own =
          mistakes.in(
              "experiment "
                  + (declaration.hasValidName()
                      ? declaration.name()
                      : "number " + (plans.size() + 1)));
      if (!declaration.hasValidName()) {
        own.add(
            "it needs a <name> of letters, digits, '-' and '_', not "
                + Printable.quote(declaration.name())
                + ".");
      } else if (!folders.add(declaration.name().toLowerCase(Locale.ROOT))) {
        own.add(
            "another experiment has this name, and both would write to one folder. Rename one.");
      }
      plans.add(plan(declaration, own));
    }
    mistakes.throwIfAny();
    return plans;
  }

  /** One trace's plan again, on a machine that has its files at these paths. */
  public Plan plan(Declaration given, List<Path> files) {
    Mistakes mistakes = new Mistakes();
    Plan plan = plan(given, files, mistakes);
    mistakes.throwIfAny();
    return plan;
  }

  /** Where there is a mistake, a default stands in, so that the rest can still be checked. */
  private Plan plan(Declaration given, Mistakes mistakes) {
    if (given.get(Element.TRACE) == null) {
      mistakes.add(
          "no trace is given. Name a log file, folder or glob in <trace> or with -Dcachesim.trace=access.log");
    }
    List<Path> files =
        value(given, Element.TRACE, text -> TraceFiles.find(baseDirectory, text), mistakes)
            .orElse(List.of());
    Plan plan = plan(given, files, mistakes);
    String eachFile = Objects.requireNonNullElse(given.get(Element.EACH_FILE), "false");
    boolean split =
        mistakes
            .attempt(
                () -> Names.choose("eachFile", eachFile, List.of(true, false), String::valueOf))
            .orElse(false);
    if (!split || files.isEmpty()) {
      return plan;
    }
    FileLabels labels = FileLabels.of(baseDirectory, String.valueOf(given.get(Element.TRACE)));
    return plan.withParts(files.stream().map(file -> plan.part(labels.label(file), file)).toList());
  }

  private Plan plan(Declaration given, List<Path> files, Mistakes mistakes) {
    ReadOptions reading = ReadOptions.parse(key -> given.get(Element.named(key)), mistakes);
    TrainingPart training =
        value(given, Element.TRAINING, TrainingPart::parse, mistakes)
            .orElseGet(() -> TrainingPart.parse(DEFAULT_TRAINING));
    List<PolicySpec> policies = policies(given, mistakes);
    List<CacheSize> sizes =
        items(given, Element.CACHE_SIZES, DEFAULT_SIZES, mistakes).stream()
            .flatMap(
                text ->
                    mistakes
                        .in(Element.CACHE_SIZES.key())
                        .attempt(() -> CacheSize.parse(text))
                        .stream())
            .toList();
    mistakes.attempt(() -> CellLimit.check((long) policies.size() * sizes.size()));
    Duration ttl =
        value(given, Element.TTL, Planner::ttl, mistakes).flatMap(Function.identity()).orElse(null);
    long seed =
        value(
                given,
                Element.SEED,
                text -> Quantities.integer(text, Long.MIN_VALUE, Long.MAX_VALUE),
                mistakes)
            .orElse(1L);
    List<Gate> gates = new GateReader(catalog, policies).read(given.thresholds(), mistakes);
    return new Plan(
        given,
        files,
        reading,
        training,
        policies,
        sizes,
        ttl,
        seed,
        gates,
        failOnWarning(given, mistakes),
        List.of());
  }

  private static Set<Warning.Code> failOnWarning(Declaration given, Mistakes mistakes) {
    Set<Warning.Code> codes = EnumSet.noneOf(Warning.Code.class);
    for (String item : items(given, Element.FAIL_ON_WARNING, "none", mistakes)) {
      if (item.equalsIgnoreCase("all")) {
        codes.addAll(EnumSet.allOf(Warning.Code.class));
      } else if (!item.equalsIgnoreCase("none")) {
        mistakes
            .read(
                Element.FAIL_ON_WARNING.key(),
                item,
                text -> Names.choose("warning", text, Warning.Code.class))
            .ifPresent(codes::add);
      }
    }
    return codes;
  }

  private List<PolicySpec> policies(Declaration given, Mistakes mistakes) {
    Map<String, PolicySpec> byName = new LinkedHashMap<>();
    for (String name : items(given, Element.POLICIES, DEFAULT_POLICIES, mistakes)) {
      mistakes
          .attempt(() -> catalog.parse(name))
          .orElse(List.of())
          .forEach(policy -> byName.putIfAbsent(policy.name(), policy));
    }
    return List.copyOf(byName.values());
  }

  private static Optional<Duration> ttl(String text) {
    return text.equalsIgnoreCase("none")
        ? Optional.empty()
        : Optional.of(Quantities.duration(text));
  }

  private static <T> Optional<T> value(
      Declaration given, Element element, Function<String, T> parser, Mistakes mistakes) {
    return mistakes.read(element.key(), given.get(element), parser);
  }

  private static List<String> items(
      Declaration given, Element element, String fallback, Mistakes mistakes) {
    List<String> items =
        Stream.of(Objects.requireNonNullElse(given.get(element), fallback).split("[,\\r\\n]", -1))
            .map(String::strip)
            .filter(item -> !item.isEmpty())
            .distinct()
            .toList();
    if (items.isEmpty()) {
      mistakes
          .in(element.key())
          .add("the list is empty. Leave it out, or write it as: " + fallback);
    }
    return items;
  }
}
