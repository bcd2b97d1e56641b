package org.cachesim.spi;

import java.util.function.Function;

/**
 * A setting of a policy or an add-on, which users write as {@code name:key=value}.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
  private final String key;
  private final String defaultValue;
  private final Function<String, T> parser;
  private final String description;

  private Option(String key, String defaultValue, Function<String, T> parser, String description) {
    this.key = key;
    this.defaultValue = defaultValue;
    this.parser = parser;
    this.description = description;
  }

  /**
   * Declares an option.
   *
   * @param <T> the type of its value
   * @param key its name, in lower case
   * @param defaultValue its default, as a user would write it
   * @param parser reads a value, which comes in lower case; it refuses a bad one with an {@link
   *     IllegalArgumentException}, whose message the user sees
   * @param description one line for the list that the goal {@code policies} prints
   * @return the option
   */
  public static <T> Option<T> of(
      String key, String defaultValue, Function<String, T> parser, String description) {
    return new Option<>(key, defaultValue, parser, description);
  }

  /** {@return its name} */
  public String key() {
    return key;
  }

  /** {@return its default, as a user would write it} */
  public String defaultValue() {
    return defaultValue;
  }

  /** {@return its description} */
  public String description() {
    return description;
  }

  /**
   * {@return the value that a text stands for}
   *
   * @param text a value as a user would write it
   * @throws IllegalArgumentException if it is no value of this option
   */
  public T parse(String text) {
    return parser.apply(text);
  }
}
