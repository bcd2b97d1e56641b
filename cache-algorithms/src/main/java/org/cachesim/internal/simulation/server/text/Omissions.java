package org.cachesim.internal.simulation.server.text;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Collects what a config has that bears on caching and is not modelled. It names no values. */
public final class Omissions {
  private static final int MOST_PLACES = 3;

  private final Map<String, Set<Place>> places = new LinkedHashMap<>();

  /**
   * Notes one.
   *
   * @param instead a sentence on what the model does
   */
  public void add(Place place, String what, String instead) {
    places
        .computeIfAbsent(what + " is not modelled. " + instead, first -> new LinkedHashSet<>())
        .add(place);
  }

  /** A sentence for each kind, with its first places. */
  public List<String> sentences() {
    return places.entrySet().stream()
        .map(kind -> listed(kind.getValue()) + ": " + kind.getKey())
        .toList();
  }

  private static String listed(Set<Place> all) {
    return all.stream().limit(MOST_PLACES).map(Place::toString).collect(Collectors.joining(", "))
        + (all.size() > MOST_PLACES ? " and " + (all.size() - MOST_PLACES) + " more" : "");
  }
}
