package org.cachesim.internal.simulation.catalog;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.cachesim.internal.policy.PrefetcherType;
import org.cachesim.internal.policy.prefetch.Prefetchers;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Trace;

/**
 * The changes that have moved a built-in policy's counts since a release. A baseline notes the last
 * one that bears on each cell, so that a gate can tell a change of ours from one of the user's.
 */
final class Revisions {
  /** Each is known by its place, from 1: add to the end, and remove none. */
  private static final List<BiPredicate<Term, Trace>> CHANGES =
      List.of(
          // Referrers are judged by earlier requests alone.
          (term, trace) ->
              trace.has(Field.REFERRER)
                  && (is(term, "horizon", "ngram-gdsf", "pn-gram", "ipn-gram")
                      || (term.type() instanceof PrefetcherType && term.get(Prefetchers.EMBEDDED))),
          // The frequency sketch leaves its noise behind when it grows.
          (term, trace) -> is(term, "w-tinylfu", "tinylfu"),
          // A limit on size must gain more than turning objects away at random.
          (term, trace) -> is(term, "adaptsize"),
          // Forecasts allow for loops, and come from a faster network.
          (term, trace) -> is(term, "horizon"));

  private Revisions() {}

  /** The last change that bears on a built-in policy or add-on on this trace, or 0. */
  static int of(Term term, Trace trace) {
    return IntStream.rangeClosed(1, CHANGES.size())
        .filter(number -> CHANGES.get(number - 1).test(term, trace))
        .max()
        .orElse(0);
  }

  private static boolean is(Term term, String... names) {
    return List.of(names).contains(term.type().name());
  }
}
