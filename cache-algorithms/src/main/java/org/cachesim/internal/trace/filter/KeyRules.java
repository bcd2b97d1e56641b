package org.cachesim.internal.trace.filter;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cachesim.internal.support.error.Mistakes;
import org.cachesim.internal.support.text.Names;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.trace.log.field.Role;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.scan.Chars;
import org.cachesim.internal.trace.log.scan.Joiner;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;
import org.jspecify.annotations.Nullable;

/**
 * What to leave out of each URL to make its key.
 *
 * @param ignoreQuery names of query parameters, with {@code *} as a wildcard
 * @param keepQuery likewise, the only ones to keep; none keeps all
 */
public record KeyRules(List<String> ignoreQuery, List<String> keepQuery, boolean ignoreHost) {
  public static final KeyRules NONE = new KeyRules(List.of(), List.of(), false);

  /** The rules from the text of each element, by its name. */
  public static KeyRules parse(Function<String, @Nullable String> given, Mistakes mistakes) {
    KeyRules rules =
        new KeyRules(
            names(given, "ignoreQuery", mistakes),
            names(given, "keepQuery", mistakes),
            mistakes
                .read(
                    "ignoreHost",
                    given.apply("ignoreHost"),
                    text -> Names.choose("value", text, List.of(true, false), String::valueOf))
                .orElse(false));
    if (!rules.ignoreQuery.isEmpty() && !rules.keepQuery.isEmpty()) {
      mistakes.add("ignoreQuery and keepQuery both say which parameters count. Leave one out.");
    }
    return rules;
  }

  private static List<String> names(
      Function<String, @Nullable String> given, String element, Mistakes mistakes) {
    List<String> names =
        Stream.of(Objects.requireNonNullElse(given.apply(element), "").split("[,\\s]", -1))
            .filter(name -> !name.isEmpty())
            .toList();
    names.stream()
        .filter(name -> name.matches(".*[?&=].*"))
        .forEach(
            name ->
                mistakes
                    .in(element)
                    .add(
                        Printable.quote(name)
                            + " is no parameter's name. Write names alone, such as 'utm_*, session'."));
    return names;
  }

  /** Whether all of the host, or of the query, is left out. */
  boolean leaveOut(Role part) {
    return (part == Role.HOST && ignoreHost) || (part == Role.QUERY && ignoreQuery.contains("*"));
  }

  /** A new rewriter, for one thread. */
  public Rewriter rewriter() {
    return new Rewriter(this);
  }

  /** Applies the rules to key after key. */
  public static final class Rewriter {
    private final boolean ignoreHost;
    private final boolean keeps;
    private final @Nullable Matcher names;
    private final Joiner joiner = new Joiner();
    private final Chars chars = new Chars();
    private final Span name = new Span();

    private Rewriter(KeyRules rules) {
      ignoreHost = rules.ignoreHost;
      keeps = !rules.keepQuery.isEmpty();
      List<String> globs = keeps ? rules.keepQuery : rules.ignoreQuery;
      names =
          globs.isEmpty()
              ? null
              : Pattern.compile(
                      globs.stream()
                          .map(glob -> new Chars().of(Span.of(glob)).toString())
                          .map(glob -> Pattern.quote(glob).replace("*", "\\E.*\\Q"))
                          .collect(Collectors.joining("|")),
                      Pattern.DOTALL)
                  .matcher("");
    }

    /**
     * The key under the rules, valid until the next call.
     *
     * @param hosted whether it starts with a host, or with a scheme and a host
     */
    public Span apply(Span key, boolean hosted) {
      return names == null && !ignoreHost ? key : rewrite(key, hosted);
    }

    /** The same for a request's key. */
    public Span apply(Span key, Entry entry) {
      return apply(key, ignoreHost && entry.hasHost());
    }

    private Span rewrite(Span key, boolean hosted) {
      byte[] bytes = key.bytes();
      int query = Scan.find(bytes, key.start(), key.end(), '?');
      int path = key.start();
      joiner.clear();
      if (ignoreHost && hosted) {
        path = Scan.find(bytes, Math.max(path, Entry.afterScheme(key)), query, '/');
        if (path == query) {
          joiner.add('/');
        }
      }
      joiner.add(bytes, path, query);
      char mark = '?';
      for (int at = query + 1, end; at <= key.end(); at = end + 1) {
        end = Scan.find(bytes, at, key.end(), '&');
        name.set(bytes, at, Scan.find(bytes, at, end, '='));
        if (names == null || names.reset(chars.of(name)).matches() == keeps) {
          joiner.add(mark);
          joiner.add(bytes, at, end);
          mark = '&';
        }
      }
      return joiner.span();
    }
  }
}
