package org.cachesim.internal.simulation.server.nginx.conf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cachesim.internal.simulation.server.text.Directive;
import org.cachesim.internal.simulation.server.text.Omissions;
import org.cachesim.internal.simulation.server.text.UrlPattern;
import org.jspecify.annotations.Nullable;

/** The blocks of one {@code server}, and how a path finds one. */
final class LocationTree {
  private static final Pattern MATCH = Pattern.compile("(?s)(=|\\^~|~\\*?)?(.*)");

  private final Level server;
  private final Omissions omissions;
  private final List<Level> levels = new ArrayList<>();

  /** Its routes are places among the levels. */
  private final Locations root;

  LocationTree(Level server, Omissions omissions) {
    this.server = server;
    this.omissions = omissions;
    root = add(Locations.Kind.PREFIX, "", null, server);
  }

  private Locations add(
      Locations.Kind kind, String text, @Nullable UrlPattern pattern, Level level) {
    int place = levels.size();
    levels.add(level);
    return new Locations(
        kind,
        text,
        pattern,
        place,
        level.own("location").stream()
            .flatMap(block -> add(block, level.inner(block)).stream())
            .toList());
  }

  /** Nothing for one that no path leads to. */
  private Optional<Locations> add(Directive block, Level level) {
    Matcher match =
        MATCH.matcher(block.argument(0) + (block.arguments().size() > 1 ? block.argument(1) : ""));
    String modifier = match.matches() && match.group(1) != null ? match.group(1) : "";
    String text = match.group(2);
    if (modifier.startsWith("~")) {
      return UrlPattern.of(text, modifier.equals("~*"), block.place(), omissions)
          .map(pattern -> add(Locations.Kind.PATTERN, text, pattern, level));
    }
    Locations.Kind kind =
        modifier.equals("=")
            ? Locations.Kind.EXACT
            : modifier.isEmpty() ? Locations.Kind.PREFIX : Locations.Kind.FINAL_PREFIX;
    return text.startsWith("@") ? Optional.empty() : Optional.of(add(kind, text, null, level));
  }

  /** The location for a path, or for a name such as {@code @backend}. */
  Optional<Level> find(String target) {
    return target.startsWith("@")
        ? server.own("location").stream()
            .filter(block -> block.argument(0).equals(target))
            .findFirst()
            .map(server::inner)
        : Optional.of(levels.get(root.find(target.replaceFirst("[?$].*", ""))));
  }

  /** The tree with a route for each block, asked for in the config's order. */
  Locations routed(ToIntFunction<Level> route) {
    return root.with(place -> route.applyAsInt(levels.get(place)));
  }
}
