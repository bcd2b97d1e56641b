package org.cachesim.internal.simulation.server.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.spi.Option;

/**
 * A statement of a config.
 *
 * @param extent its words, without any block
 * @param block the statements inside it, if it has any
 */
public record Directive(
    Place place, Extent extent, String name, List<String> arguments, List<Directive> block) {
  /** An argument that must be there. */
  public String argument(int index) {
    if (index >= arguments.size()) {
      throw place.error(name + " lacks a value. Mend the config.");
    }
    return arguments.get(index);
  }

  /** What follows {@code key=} among the arguments. */
  public Optional<String> parameter(String key) {
    return arguments.stream()
        .filter(argument -> argument.startsWith(key + "="))
        .map(argument -> argument.substring(key.length() + 1))
        .reduce((first, last) -> last);
  }

  /**
   * The error for one of its values, which is shown only if it looks like a quantity or a
   * placeholder.
   */
  public BadInputException refuse(String value, String expected) {
    boolean harmless =
        value.matches("-?[\\d.,]{0,12} ?[a-zA-Z%]{0,8}|[${%@<]{0,2} ?[A-Z_.]{1,30} ?[}%@>]{0,2}");
    return place.error(
        (harmless ? Printable.quote(value) : "a value")
            + " in "
            + name
            + " is not "
            + expected
            + ". Mend it or, if it is a placeholder, name a copy of the config in which it is filled in.");
  }

  /** Checks a value against an option's rules, and puts it among these options. */
  public void set(Map<String, String> options, Option<?> option, String value) {
    try {
      option.parse(value);
    } catch (BadInputException e) {
      throw refuse(value, "a value for " + option.key());
    }
    options.put(option.key(), value);
  }

  /** The edit that gives it other arguments. */
  public Edit withArguments(String text) {
    return extent.replace(name + " " + text + (extent.text().endsWith(";") ? ";" : ""));
  }

  /** This and all that it holds, at any depth. */
  public Stream<Directive> andAllWithin() {
    return Stream.concat(Stream.of(this), block.stream().flatMap(Directive::andAllWithin));
  }
}
