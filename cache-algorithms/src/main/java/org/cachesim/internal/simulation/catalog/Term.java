package org.cachesim.internal.simulation.catalog;

import java.util.Map;
import java.util.Objects;
import org.cachesim.spi.Option;
import org.cachesim.spi.Options;
import org.cachesim.spi.Provider;

/**
 * One policy or add-on in a name, with the options that the name gives it.
 *
 * @param own whether it is a class of the user's
 */
record Term(Provider type, boolean own, Map<String, String> given) implements Options {
  @Override
  public <T> T get(Option<T> option) {
    return option.parse(given.getOrDefault(option.key(), option.defaultValue()));
  }

  /** Whether the other is the same policy or add-on, and agrees on every option given here. */
  boolean covers(Term other) {
    return type.name().equals(other.type.name())
        && type.options().stream()
            .filter(option -> given.containsKey(option.key()))
            .allMatch(option -> agrees(other, option));
  }

  /** The text counts too, because the values of a user's option may have no {@code equals}. */
  private boolean agrees(Term other, Option<?> option) {
    return Objects.equals(
            given.get(option.key()), other.given.getOrDefault(option.key(), option.defaultValue()))
        || Objects.equals(get(option), other.get(option));
  }
}
