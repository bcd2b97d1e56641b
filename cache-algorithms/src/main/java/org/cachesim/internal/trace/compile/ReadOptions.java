package org.cachesim.internal.trace.compile;

import java.util.Optional;
import java.util.function.Function;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.error.Mistakes;
import org.cachesim.internal.support.text.Names;
import org.cachesim.internal.support.text.Quantities;
import org.cachesim.internal.trace.edge.EdgeSource;
import org.cachesim.internal.trace.filter.Filter;
import org.cachesim.internal.trace.filter.KeyRules;
import org.cachesim.internal.trace.filter.Sample;
import org.cachesim.internal.trace.filter.Selection;
import org.cachesim.internal.trace.http.ServerKeys;
import org.cachesim.internal.trace.log.format.Format;
import org.cachesim.internal.trace.log.format.Syntax;
import org.cachesim.internal.trace.log.line.Entry;
import org.jspecify.annotations.Nullable;

/**
 * All that decides, beside the logs themselves, which trace they give.
 *
 * @param objectSize that of every object and request, or 0 for those of the log
 * @param sample null for all objects
 * @param serverKeys how a server's config tells objects apart, or null to go by their URLs
 */
public record ReadOptions(
    Syntax syntax,
    Filter filter,
    SizeChange sizeChange,
    KeyRules keys,
    Selection selection,
    long objectSize,
    @Nullable Sample sample,
    @Nullable ServerKeys serverKeys,
    EdgeSource edges) {
  public static final ReadOptions DEFAULT = parse(element -> null, new Mistakes());

  /**
   * The options as users write them. One that is null, or is noted as a mistake, is the default.
   *
   * @param given the text of each element, by its name
   */
  public static ReadOptions parse(Function<String, @Nullable String> given, Mistakes mistakes) {
    long objectSize =
        mistakes.read("objectSize", given.apply("objectSize"), ReadOptions::objectSize).orElse(0L);
    Syntax syntax =
        Syntax.parse(
            choose("format", given, Format::named, mistakes).orElse(null),
            given.apply("logFormat"),
            given.apply("columns"),
            objectSize > 0,
            mistakes);
    Filter filter =
        choose("filter", given, text -> Names.choose("filter", text, Filter.class), mistakes)
            .orElse(Filter.CACHEABLE);
    return new ReadOptions(
        syntax,
        filter,
        choose(
                "sizeChange",
                given,
                text -> Names.choose("sizeChange", text, SizeChange.class),
                mistakes)
            .orElse(filter == Filter.HTTP ? SizeChange.REFETCH : SizeChange.LARGEST),
        KeyRules.parse(given, mistakes),
        Selection.parse(given, mistakes),
        objectSize,
        mistakes
            .read(
                "sample",
                given.apply("sample"),
                text -> Sample.parse(text, seed(given.apply("seed"), mistakes)))
            .flatMap(Function.identity())
            .orElse(null),
        null,
        EdgeSource.NONE);
  }

  /** An experiment's seed, from its text. */
  public static long seed(@Nullable String given, Mistakes mistakes) {
    return mistakes
        .read("seed", given, text -> Quantities.integer(text, Long.MIN_VALUE, Long.MAX_VALUE))
        .orElse(1L);
  }

  private static long objectSize(String text) {
    long bytes = Quantities.bytes(text);
    if (bytes > Entry.MOST_BYTES) {
      throw new BadInputException("it is above 1 PB. Give a smaller one.");
    }
    return bytes;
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

  /** The same with what a server's config says. */
  public ReadOptions with(Syntax written, @Nullable ServerKeys told) {
    return new ReadOptions(
        written, filter, sizeChange, keys, selection, objectSize, sample, told, edges);
  }

  /** The same, reading this of each request's edge. */
  public ReadOptions with(EdgeSource source) {
    return new ReadOptions(
        syntax, filter, sizeChange, keys, selection, objectSize, sample, serverKeys, source);
  }

  /**
   * The setting under which a copy can leave without being the policy's victim, if there is one.
   */
  public Optional<String> causeOfRemovals() {
    return filter == Filter.HTTP
        ? Optional.of("filter=http")
        : sizeChange == SizeChange.REFETCH ? Optional.of("sizeChange=refetch") : Optional.empty();
  }
}
