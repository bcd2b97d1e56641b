package org.cachesim.internal.trace.filter;

import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cachesim.internal.support.error.Mistakes;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.scan.Span;
import org.jspecify.annotations.Nullable;

/**
 * Which URLs are wanted, by globs on {@code host/path}, or on the path alone if they begin with a
 * slash.
 *
 * @param include none lets all in
 */
public record Selection(List<String> include, List<String> exclude) {
  public static final Selection ALL = new Selection(List.of(), List.of());

  /** The selection from the text of each element, by its name. */
  public static Selection parse(Function<String, @Nullable String> given, Mistakes mistakes) {
    return new Selection(
        globs(given.apply("include"), mistakes.in("include")),
        globs(given.apply("exclude"), mistakes.in("exclude")));
  }

  private static List<String> globs(@Nullable String text, Mistakes mistakes) {
    List<String> globs =
        Stream.of(Objects.requireNonNullElse(text, "").split("[,\\r\\n]", -1))
            .map(String::strip)
            .filter(glob -> !glob.isEmpty())
            .toList();
    globs.stream()
        .filter(glob -> glob.contains("?") || glob.contains("://"))
        .forEach(
            glob ->
                mistakes.add(
                    Printable.quote(glob)
                        + " can match nothing, since a glob sees no scheme and no query, and only * is a wildcard. Write it as 'example.com/img/*' or '/img/*'."));
    return globs;
  }

  /** A new test of requests by their keys, for one thread. */
  public BiPredicate<Entry, Span> test() {
    if (equals(ALL)) {
      return (entry, key) -> true;
    }
    Globs wanted = new Globs(include);
    Globs unwanted = new Globs(exclude);
    return (entry, key) ->
        (include.isEmpty() || wanted.match(key, entry.hasHost()))
            && !unwanted.match(key, entry.hasHost());
  }
}
