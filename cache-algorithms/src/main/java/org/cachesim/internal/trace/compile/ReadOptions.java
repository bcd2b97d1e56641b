package org.cachesim.internal.trace.compile;

import java.util.Optional;
import java.util.function.Function;
import org.cachesim.internal.support.error.Mistakes;
import org.cachesim.internal.support.text.Names;
import org.cachesim.internal.trace.filter.Filter;
import org.cachesim.internal.trace.filter.KeyRules;
import org.cachesim.internal.trace.log.format.Format;
import org.cachesim.internal.trace.log.format.Syntax;
import org.jspecify.annotations.Nullable;

/** All that decides, beside the logs themselves, which trace they give. */
public record ReadOptions(Syntax syntax, Filter filter, SizeChange sizeChange, KeyRules keys) {
  public static final ReadOptions DEFAULT =
      new ReadOptions(Syntax.DETECTED, Filter.CACHEABLE, SizeChange.LARGEST, KeyRules.NONE);

  /**
   * The options as users write them. One that is null, or is noted as a mistake, is the default.
   *
   * @param given the text of each element, by its name
   */
  public static ReadOptions parse(Function<String, @Nullable String> given, Mistakes mistakes) {
    return new ReadOptions(
        Syntax.parse(
            choose("format", given, Format::named, mistakes).orElse(null),
            given.apply("logFormat"),
            given.apply("columns"),
            mistakes),
        choose("filter", given, text -> Names.choose("filter", text, Filter.class), mistakes)
            .orElse(DEFAULT.filter),
        choose(
                "sizeChange",
                given,
                text -> Names.choose("sizeChange", text, SizeChange.class),
                mistakes)
            .orElse(DEFAULT.sizeChange),
        KeyRules.parse(given, mistakes));
  }

  private static <E> Optional<E> choose(
      String kind,
      Function<String, @Nullable String> given,
      Function<String, E> parser,
      Mistakes mistakes) {
    String text = given.apply(kind);
    return text == null || text.isBlank()
        ? Optional.empty()
        : mistakes.attempt(() -> parser.apply(text));
  }
}
