package org.cachesim.internal.experiment.plan;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cachesim.internal.simulation.catalog.Catalog;
import org.cachesim.internal.simulation.catalog.PolicySpec;
import org.cachesim.internal.simulation.network.share.Balancing;
import org.cachesim.internal.simulation.server.ServerConfig;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.error.Mistakes;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.Names;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.trace.compile.ReadOptions;
import org.cachesim.internal.trace.edge.EdgeNames;
import org.cachesim.internal.trace.edge.EdgeSource;
import org.jspecify.annotations.Nullable;

/**
 * How several caches are arranged.
 *
 * @param source what is read of each request's edge
 * @param edges their number, unless the log or its folders name them
 * @param routing how that many are fed
 * @param parent null for none
 */
public record Topology(
    EdgeSource source, int edges, Balancing routing, boolean siblings, @Nullable Behind parent) {
  /** The parent's policy and size. */
  public record Behind(PolicySpec policy, CacheSize size) {}

  private record Front(EdgeSource source, int count) {}

  /** Whether the log or its folders name the edges. */
  public boolean isNamed() {
    return source == EdgeSource.LOGGED || source == EdgeSource.FOLDERS;
  }

  /** Nothing for a single cache. */
  static Optional<Topology> read(
      Declaration given, Catalog catalog, @Nullable ServerConfig server, Mistakes mistakes) {
    Optional<Front> front = value(given, Element.EDGES, Topology::front, mistakes);
    Optional<Balancing> routing =
        value(
            given, Element.ROUTING, text -> Names.choose("value", text, Balancing.class), mistakes);
    boolean siblings =
        value(
                given,
                Element.SIBLINGS,
                text -> Names.choose("value", text, List.of(true, false), String::valueOf),
                mistakes)
            .orElse(false);
    Optional<Behind> parent =
        value(given, Element.PARENT, text -> behind(text, catalog, server), mistakes);
    boolean named = front.filter(edges -> edges.source != EdgeSource.NONE).isPresent();
    if (routing.isPresent() && (named || !isSet(given, Element.EDGES))) {
      mistakes.add(
          "routing spreads requests over a number of edges"
              + (named ? ", and these edges have their own requests." : ".")
              + " Set edges to a number, or routing to 'none'.");
    }
    if (siblings && !isSet(given, Element.EDGES)) {
      mistakes.add(
          "siblings are edges that serve each other. Set edges, or set siblings to 'none'.");
    }
    if (front.isEmpty() && parent.isEmpty()) {
      return Optional.empty();
    }
    Front edges = front.orElse(new Front(EdgeSource.NONE, 1));
    Balancing by = routing.orElse(Balancing.CLIENT);
    boolean byClient = !named && edges.count > 1 && by == Balancing.CLIENT;
    return Optional.of(
        new Topology(
            byClient ? EdgeSource.CLIENTS : edges.source,
            edges.count,
            by,
            siblings,
            parent.orElse(null)));
  }

  /** Whether an element is given, and not turned off. */
  public static boolean isSet(Declaration given, Element element) {
    return given.get(element) != null && !"none".equalsIgnoreCase(given.get(element));
  }

  private static <T> Optional<T> value(
      Declaration given, Element element, Function<String, T> parser, Mistakes mistakes) {
    return mistakes.read(element.key(), isSet(given, element) ? given.get(element) : null, parser);
  }

  private static Front front(String text) {
    for (EdgeSource source : List.of(EdgeSource.LOGGED, EdgeSource.FOLDERS)) {
      if (text.equalsIgnoreCase(Names.of(source))) {
        return new Front(source, 0);
      }
    }
    if (!text.matches("0*[1-9]\\d*")) {
      throw new BadInputException(
          Printable.quote(text)
              + " does not say which caches there are. Write 'logged', 'folders', or one number from 1 up.");
    }
    if (new BigDecimal(text).compareTo(BigDecimal.valueOf(EdgeNames.MOST_EDGES)) > 0) {
      throw new BadInputException(
          Printable.quote(text)
              + " is more than "
              + Human.count(EdgeNames.MOST_EDGES)
              + " edges, which is the limit. Give fewer.");
    }
    return new Front(EdgeSource.NONE, Integer.parseInt(text));
  }

  private static Behind behind(String text, Catalog catalog, @Nullable ServerConfig server) {
    String[] parts = text.split("@", -1);
    if (parts.length != 2 || parts[0].isBlank() || parts[1].isBlank()) {
      throw new BadInputException(
          Printable.quote(text)
              + " is not one policy with its size. Write it as lru@100GB or gdsf@10%.");
    }
    if (text.contains("/") || text.contains(",") || parts[1].contains("..")) {
      throw new BadInputException(
          Printable.quote(text)
              + " is a sweep, and there is one parent. Declare an experiment for each.");
    }
    return new Behind(catalog.parse(parts[0]).get(0), CacheSize.parse(parts[1], server));
  }

  /** Notes what cannot go with it. */
  void check(Declaration given, ReadOptions reading, Mistakes mistakes) {
    if (reading.sample() != null) {
      mistakes.add(
          "sample cannot go with edges or a parent, since its correction holds for one cache. Leave it out, and use a shorter log.");
    }
    if (source == EdgeSource.FOLDERS && "true".equalsIgnoreCase(given.get(Element.EACH_FILE))) {
      mistakes.add(
          "edges=folders needs all the files in one trace, and eachFile parts them. Leave one out.");
    }
    if (parent != null) {
      parent
          .policy
          .deafness(reading.causeOfRemovals())
          .ifPresent(mistakes.in(Element.PARENT.key())::add);
    }
  }

  /** Whether the parent is a server or prefetches, so that the caches can pass the bound. */
  public boolean mayPassBound() {
    return parentPrefetches() || (parent != null && parent.policy.isServer());
  }

  public boolean parentPrefetches() {
    return parent != null && parent.policy.prefetches();
  }
}
