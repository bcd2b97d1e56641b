package org.cachesim.internal.experiment.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.run.TraceRun;
import org.cachesim.internal.simulation.server.Routing;
import org.cachesim.internal.simulation.server.Tunable;
import org.cachesim.internal.simulation.server.Tweak;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.trace.Exchange;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Trace;

/** The changes that are tried on a cache. */
record Candidates(TraceRun run, Setup today) {
  private static final List<String> POLICIES = List.of("gdsf", "s3-fifo");

  /** For a server under its config. */
  List<Change> of(Tunable config) {
    Trace trace = run.demand().requests();
    boolean ranges =
        LongStream.range(0, trace.requests())
            .anyMatch(request -> Exchange.status(trace.exchange(request)) == Exchange.PARTIAL);
    Routing routing = Routing.of(run.models(), trace, config.config());
    return Stream.concat(
            config.tweaks().apply(new Tunable.Load(ranges, routing::successes)).stream()
                .map(tweak -> Change.of(tweak, today.with(List.of(tweak)))),
            risky())
        .toList();
  }

  /** For a cache of which only the log is known. */
  List<Change> ofAnyCache() {
    long bytes = today.cacheBytes();
    Stream<Change> policies =
        POLICIES.stream()
            .map(
                policy ->
                    Change.of(
                        Tweak.free(
                            "policy",
                            "Use the policy " + policy + " in place of lru, if your cache has it",
                            List.of()),
                        Setup.of(policy, bytes, today.ttl())));
    Change room =
        Change.of(
            Tweak.room("size", "Double the cache, to " + Human.bytes(2 * bytes), List.of()),
            Setup.of(today.policy(), 2 * bytes, today.ttl()));
    return Stream.of(policies, Stream.of(room), risky()).flatMap(Function.identity()).toList();
  }

  private Stream<Change> risky() {
    Trace trace = run.demand().requests();
    List<Change> changes = new ArrayList<>();
    if (today.ttl() != null || trace.has(Field.LIFETIME)) {
      changes.add(
          Change.of(
              Tweak.risky(
                  "lifetime",
                  "Have the origin give lifetimes " + Tweak.LONGER + " times as long",
                  List.of(),
                  Tweak.STALE),
              today.withLifetimesTimes(Tweak.LONGER)));
    }
    // With keepQuery, the user has said which parameters count.
    if (run.plan().reading().keys().keepQuery().isEmpty()) {
      NeedlessParameters.in(trace)
          .forEach(names -> changes.add(Change.of(ignoring(names), today.ignoring(names))));
    }
    return changes.stream();
  }

  private static Tweak ignoring(List<String> names) {
    String which =
        names.equals(List.of("*"))
            ? "the whole query"
            : (names.size() == 1 ? "the query parameter " : "the query parameters ")
                + String.join(", ", names);
    return Tweak.risky(
        which,
        "Leave " + which + " out of the cache key",
        List.of(),
        "If that does change the response, clients get the wrong one.");
  }
}
