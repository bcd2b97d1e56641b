package org.cachesim.internal.trace.compile;

import java.util.Optional;
import org.cachesim.internal.support.error.Mistakes;
import org.cachesim.internal.support.text.Names;
import org.cachesim.internal.trace.filter.Filter;
import org.cachesim.internal.trace.log.format.Format;
import org.cachesim.internal.trace.log.format.Syntax;
import org.jspecify.annotations.Nullable;

/** All that decides, beside the logs themselves, which trace they give. */
public record ReadOptions(Syntax syntax, Filter filter, SizeChange sizeChange) {
  public static final ReadOptions DEFAULT =
      new ReadOptions(Syntax.DETECTED, Filter.CACHEABLE, SizeChange.LARGEST);

  /**
   * The options as users write them. One that is null, or is noted as a mistake, is the default.
   */
  public static ReadOptions parse(
      @Nullable String format,
      @Nullable String logFormat,
      @Nullable String columns,
      @Nullable String filter,
      @Nullable String sizeChange,
      Mistakes mistakes) {
    return new ReadOptions(
        Syntax.parse(
            choose("format", format, Format.class, mistakes).orElse(null),
            logFormat,
            columns,
            mistakes),
        choose("filter", filter, Filter.class, mistakes).orElse(DEFAULT.filter),
        choose("sizeChange", sizeChange, SizeChange.class, mistakes).orElse(DEFAULT.sizeChange));
  }

  private static <E extends Enum<E>> Optional<E> choose(
      String kind, @Nullable String text, Class<E> type, Mistakes mistakes) {
    return text == null || text.isBlank()
        ? Optional.empty()
        : mistakes.attempt(() -> Names.choose(kind, text, type));
  }
}
