package org.cachesim.internal.simulation.server.nginx.conf;

import java.util.List;
import java.util.Optional;
import org.cachesim.internal.simulation.server.text.Directive;
import org.jspecify.annotations.Nullable;

/**
 * The directives of {@code http}, a {@code server} or a {@code location}, which inherits those that
 * it lacks.
 *
 * @param head the directive that opens it; null for {@code http}
 */
record Level(List<Directive> directives, @Nullable Level outer, @Nullable Directive head) {
  Level inner(Directive block) {
    return new Level(block.block(), this, block);
  }

  /** Those of its own with this name. */
  List<Directive> own(String name) {
    return directives.stream().filter(directive -> directive.name().equals(name)).toList();
  }

  /** Those of the innermost level that has any. */
  List<Directive> all(String name) {
    List<Directive> own = own(name);
    return own.isEmpty() && outer != null ? outer.all(name) : own;
  }

  Optional<Directive> last(String name) {
    return all(name).stream().reduce((first, last) -> last);
  }

  /** Whether a directive with this name is in force and has this argument. */
  boolean says(String name, String argument) {
    return all(name).stream()
        .flatMap(directive -> directive.arguments().stream())
        .anyMatch(argument::equalsIgnoreCase);
  }
}
