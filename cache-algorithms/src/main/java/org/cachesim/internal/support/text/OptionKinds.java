package org.cachesim.internal.support.text;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.spi.Option;

/** The usual kinds of option, which all refuse a bad value in the same words. */
public final class OptionKinds {
  private OptionKinds() {}

  public static Option<Integer> integer(
      String key, int fallback, int least, int most, String description) {
    return Option.of(
        key,
        Integer.toString(fallback),
        text -> (int) Quantities.integer(text, least, most),
        description);
  }

  public static Option<Double> number(
      String key, String fallback, double least, double most, String description) {
    return Option.of(key, fallback, text -> Quantities.number(text, least, most), description);
  }

  /** From 0 to 1, written as {@code 0.1} or {@code 10%}. */
  public static Option<Double> share(String key, String fallback, String description) {
    return Option.of(key, fallback, text -> Quantities.share(text).doubleValue(), description);
  }

  public static Option<Boolean> flag(String key, boolean fallback, String description) {
    return Option.of(
        key,
        Boolean.toString(fallback),
        text -> Names.choose("value", text, List.of(true, false), String::valueOf),
        description);
  }

  /** One of an enum's constants. The description gains the list of them. */
  public static <E extends Enum<E>> Option<E> choice(String key, E fallback, String description) {
    Class<E> type = fallback.getDeclaringClass();
    String choices =
        Stream.of(type.getEnumConstants()).map(Names::of).collect(Collectors.joining(", "));
    return Option.of(
        key,
        Names.of(fallback),
        text -> Names.choose("value", text, type),
        description + ": " + choices);
  }

  /** A value that may be left out. The word for that, such as {@code auto}, is the default. */
  public static <T> Option<Optional<T>> optional(
      String key, String absent, Function<String, T> parser, String description) {
    return Option.of(
        key,
        absent,
        text -> {
          try {
            return text.equals(absent) ? Optional.empty() : Optional.of(parser.apply(text));
          } catch (BadInputException e) {
            throw new BadInputException(e.getMessage() + " Or write " + absent + ".", e);
          }
        },
        description);
  }
}
