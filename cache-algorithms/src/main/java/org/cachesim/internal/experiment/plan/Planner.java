package org.cachesim.internal.experiment.plan;

import java.nio.file.InvalidPathException;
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
import org.cachesim.internal.simulation.catalog.Servers;
import org.cachesim.internal.simulation.server.ServerConfig;
import org.cachesim.internal.simulation.server.ServerType;
import org.cachesim.internal.simulation.server.nginx.Nginx;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.error.Mistakes;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.text.Names;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.support.text.Quantities;
import org.cachesim.internal.trace.compile.ReadOptions;
import org.cachesim.internal.trace.filter.Filter;
import org.cachesim.internal.trace.store.TraceFiles;
import org.jspecify.annotations.Nullable;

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

  /** For a config that cannot be read, so that the rest can still be checked. */
  private static final ServerConfig STAND_IN =
      ServerConfig.of(Nginx.NAME, Map.of(), 1 << 30, List.of());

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
  public Plan plan(Declaration given, List<Path> files, @Nullable ServerConfig server) {
    Mistakes mistakes = new Mistakes();
    Plan plan = plan(given, files, server, mistakes);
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
    ServerConfig server =
        value(given, Element.SERVER_CONFIG, this::serverConfig, mistakes)
            .orElse(given.get(Element.SERVER_CONFIG) == null ? null : STAND_IN);
    Plan plan = plan(given, files, server, mistakes);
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

  private ServerConfig serverConfig(String path) {
    try {
      return Servers.read(baseDirectory.resolve(path));
    } catch (InvalidPathException e) {
      throw new BadInputException(
          Printable.quote(path) + " is no valid path. Name the config's file.", e);
    }
  }

  private Plan plan(
      Declaration given, List<Path> files, @Nullable ServerConfig server, Mistakes mistakes) {
    ReadOptions read = ServerReading.of(given, files, server, mistakes);
    Catalog known = server == null ? catalog : catalog.with(server);
    Optional<Topology> topology = Topology.read(given, known, server, mistakes);
    topology.ifPresent(caches -> caches.check(given, read, mistakes));
    ReadOptions reading = topology.map(caches -> read.with(caches.source())).orElse(read);
    TrainingPart training =
        value(given, Element.TRAINING, TrainingPart::parse, mistakes)
            .orElseGet(() -> TrainingPart.parse(DEFAULT_TRAINING));
    // Options of current would be held against the wrong server.
    List<PolicySpec> policies =
        policies(
            STAND_IN.equals(server) ? given.with(Element.POLICIES, ServerType.CURRENT) : given,
            known,
            server == null ? DEFAULT_POLICIES : ServerType.CURRENT,
            mistakes);
    policies.forEach(policy -> policy.deafness(reading.causeOfRemovals()).ifPresent(mistakes::add));
    if (reading.sample() != null) {
      policies.forEach(policy -> policy.objectionToSample().ifPresent(mistakes::add));
    }
    List<CacheSize> written =
        items(
                given,
                Element.CACHE_SIZES,
                server == null ? DEFAULT_SIZES : ServerType.CURRENT,
                mistakes)
            .stream()
            .flatMap(
                text ->
                    mistakes
                        .in(Element.CACHE_SIZES.key())
                        .attempt(() -> SizeRange.parse(text, server))
                        .orElse(List.of())
                        .stream())
            .toList();
    List<CacheSize> sizes = SizeRange.withoutRepeats(written);
    mistakes.attempt(() -> CellLimit.check((long) policies.size() * sizes.size()));
    Duration ttl =
        value(given, Element.TTL, Planner::ttl, mistakes).flatMap(Function.identity()).orElse(null);
    long seed = ReadOptions.seed(given.get(Element.SEED), mistakes);
    List<Gate> gates = new GateReader(known, policies, server).read(given.thresholds(), mistakes);
    return new Plan(
        given,
        files,
        reading,
        server,
        slice(given, reading, mistakes),
        topology.orElse(null),
        training,
        policies,
        sizes,
        Questions.read(
            given,
            policies.stream().anyMatch(PolicySpec::prefetches)
                || topology.filter(Topology::parentPrefetches).isPresent(),
            reading,
            mistakes),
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

  private static long slice(Declaration given, ReadOptions reading, Mistakes mistakes) {
    long bytes = value(given, Element.SLICE, Quantities::bytes, mistakes).orElse(0L);
    if (bytes > 0 && reading.filter() != Filter.HTTP) {
      mistakes.add(
          "slice needs the ranges that only the filter 'http' reads. Set filter to 'http', or leave slice out.");
    }
    if (bytes > 0 && reading.objectSize() > 0) {
      mistakes.add("slice needs the logged sizes, which objectSize replaces. Leave one out.");
    }
    return bytes;
  }

  private static List<PolicySpec> policies(
      Declaration given, Catalog catalog, String fallback, Mistakes mistakes) {
    Map<String, PolicySpec> byName = new LinkedHashMap<>();
    for (String name : items(given, Element.POLICIES, fallback, mistakes)) {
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
