package org.cachesim.internal.support.error;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects the mistakes in a configuration, so that the user learns of them all at once. */
public final class Mistakes {
  private final Set<String> found;
  private final String prefix;

  public Mistakes() {
    this(new LinkedHashSet<>(), "");
  }

  private Mistakes(Set<String> found, String prefix) {
    this.found = found;
    this.prefix = prefix;
  }

  /** A view of the same collection that names this place before each mistake. */
  public Mistakes in(String place) {
    return new Mistakes(found, prefix + place + ": ");
  }

  public void add(String mistake) {
    found.add(prefix + mistake);
  }

  /** The value that a step gives or, if it refuses its input, nothing and a noted mistake. */
  public <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (BadInputException e) {
      add(String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  /** A setting's value, or nothing if it is not given or is a mistake. */
  public <T> Optional<T> read(String setting, @Nullable String text, Function<String, T> parser) {
    return text == null ? Optional.empty() : in(setting).attempt(() -> parser.apply(text));
  }

  public void throwIfAny() {
    if (found.size() == 1) {
      throw new BadInputException(found.iterator().next());
    }
    if (!found.isEmpty()) {
      throw new BadInputException(
          found.size() + " mistakes in the configuration:\n  " + String.join("\n  ", found));
    }
  }
}
