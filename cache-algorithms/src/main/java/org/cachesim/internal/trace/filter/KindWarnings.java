package org.cachesim.internal.trace.filter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.trace.log.line.Doubt;

/** Says which of the kinds of request in a log make its results doubtful. */
record KindWarnings(RequestKinds kinds) {
  /** A value from a log is shown only if it is a word, and so neither an address nor a token. */
  private static final Pattern HARMLESS =
      Pattern.compile("(?!.*\\d[.:]+\\d)(?!.*::)[\\w .,/<>+-]{1,40}");

  List<Warning> under(Filter filter) {
    List<Warning> warnings = new ArrayList<>();
    if (filter == Filter.HTTP) {
      ifLarge(
              Warning.Code.ASSUMED,
              kinds.bans,
              kinds.requests,
              " are bans. The log does not say what they removed, so here they remove nothing and the hit ratios are too high. Set ttl to about the time between them.")
          .ifPresent(warnings::add);
    } else {
      warnings.addAll(beyondPlainRequests(filter == Filter.ALL));
    }
    severalEdges().ifPresent(warnings::add);
    kinds.doubts.forEach((kind, values) -> warnings.add(doubt(kind, values)));
    return warnings;
  }

  private List<Warning> beyondPlainRequests(boolean all) {
    return Stream.of(
            ifLarge(
                Warning.Code.RANGES,
                kinds.ranges,
                kinds.requests,
                " are for a part of an object (status 206). "
                    + (all
                        ? "The filter 'all' counts all parts of a URL as one object, so the hit ratios are too high."
                        : "They are dropped, so the results describe only the rest.")
                    + " Set filter to 'http', and slice if the cache stores slices."),
            ifLarge(
                Warning.Code.NOT_MODIFIED,
                kinds.notModified,
                kinds.requests,
                " were answered with 304 Not Modified. A real cache often has hits for these, but "
                    + (all ? "those without bytes are dropped" : "they are dropped")
                    + " here, so its hit ratio may be higher. Set filter to 'http', which keeps them."),
            ifLarge(
                Warning.Code.UNCACHEABLE,
                kinds.uncacheable,
                kinds.kept,
                " that are replayed were not cacheable for the real cache (such as 'pass' or 'BYPASS')."
                    + " Here they are stored and can hit, so the hit ratios are too high. Set filter to 'http', under which they are misses."),
            ifLarge(
                Warning.Code.PURGES,
                kinds.purges,
                kinds.requests,
                " are purges (such as PURGE or BAN). Here they remove nothing, so the hit ratios"
                    + " are too high. Set filter to 'http', under which a PURGE removes the copy."))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Warning> ifLarge(Warning.Code code, long part, long whole, String rest) {
    return Warning.isLarge((double) part, (double) whole)
        ? Optional.of(new Warning(code, share(part, whole) + rest))
        : Optional.empty();
  }

  private Optional<Warning> severalEdges() {
    List<String> names = kinds.edges.ranked();
    if (names.size() < 2) {
      return Optional.empty();
    }
    return Optional.of(
        new Warning(
            Warning.Code.SEVERAL_EDGES,
            "The log names "
                + (names.size() == WordCounts.MOST_WORDS ? "at least " : "")
                + Human.count(names.size(), "cache")
                + examples(kinds.edges)
                + ", and the busiest has "
                + share(kinds.edges.of(names.get(0)), kinds.kept)
                + ". They are replayed as one, which has more hits than they would."
                + " Set edges to 'logged' or, for advise and classify, give the log of one."));
  }

  private Warning doubt(Doubt kind, WordCounts values) {
    String some = share(values.total(), kinds.kept);
    return switch (kind) {
      case VERDICT ->
          new Warning(
              Warning.Code.UNKNOWN_VERDICT,
              some
                  + " have a verdict that is not known"
                  + examples(values)
                  + ". They count as unmarked, so the logged hit ratio is that of the others."
                  + " If the wrong field is read, set 'cache=NAME' or 'cache=-' in columns.");
      case DURATION ->
          new Warning(
              Warning.Code.ASSUMED,
              some
                  + " have a duration that is no number"
                  + examples(values)
                  + ", which counts as 0. If the wrong field is read, set 'duration=NAME' or 'duration=-' in columns.");
      case SITE ->
          new Warning(
              Warning.Code.ASSUMED,
              some
                  + " have a word before the client"
                  + examples(values)
                  + " that is read as the site, a part of the URL. If it is none, give the server's format string as logFormat.");
      case SHIELD ->
          new Warning(
              Warning.Code.ASSUMED,
              some
                  + " came to a shield from another cache, and not from a client. They are replayed like the rest,"
                  + " so those requests count twice. Take these lines out of the log, and set parent to stand for the shield.");
      case SHORT ->
          new Warning(
              Warning.Code.ASSUMED,
              some
                  + " are on lines that end before the host or the query, so their keys lack that and"
                  + " may differ from those of the other lines. Leave it unread in all, with 'host=-' or 'query=-' in columns.");
    };
  }

  private static String share(long part, long whole) {
    return Human.percent((double) part / (double) whole)
        + " of the "
        + Human.count(whole, "request");
  }

  private static String examples(WordCounts words) {
    List<String> shown =
        words.ranked().stream()
            .filter(HARMLESS.asMatchPredicate())
            .limit(RequestKinds.MOST_NAMED)
            .map(Printable::quote)
            .toList();
    return shown.isEmpty() ? "" : " (such as " + String.join(", ", shown) + ")";
  }
}
