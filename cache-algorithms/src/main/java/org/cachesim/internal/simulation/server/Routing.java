package org.cachesim.internal.simulation.server;

import static org.cachesim.internal.trace.log.scan.Times.SECOND;

import java.util.List;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.Recipe;
import org.cachesim.internal.simulation.http.Call;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Trace;
import org.jspecify.annotations.Nullable;

/**
 * A config applied to a trace: each object's route, and what the log says on each. Threads may
 * share it.
 */
public final class Routing {
  private final int[] routes;
  private final char[] urlLengths;
  private final long[] successes;
  private final long[] withoutLifetime;
  private long staleAtOnce;
  private boolean heads;
  private boolean fractions;
  private final boolean durations;

  /** Configs that route alike share it. A router's text says all of it. */
  private record OfTrace(Trace trace, ServerConfig config) implements Recipe<Routing> {
    @Override
    public Routing build(Models models) {
      return new Routing(trace, config);
    }

    private List<Object> identity() {
      return List.of(trace, config.router().toString(), config.routes().size());
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof OfTrace same && identity().equals(same.identity());
    }

    @Override
    public int hashCode() {
      return identity().hashCode();
    }
  }

  /** Worked out once for all who ask these models. */
  public static Routing of(Models models, Trace requests, ServerConfig config) {
    return models.get(new OfTrace(requests, config));
  }

  public Routing(Trace trace, ServerConfig config) {
    durations = trace.has(Field.DURATION);
    routes = new int[trace.objects()];
    urlLengths = new char[routes.length];
    for (int object = 0; object < routes.length; object++) {
      LoggedUrl url = LoggedUrl.of(trace.url(object));
      routes[object] = config.router().route(url);
      urlLengths[object] = (char) Math.min(Character.MAX_VALUE, url.text().length());
    }
    successes = new long[config.routes().size()];
    withoutLifetime = new long[successes.length];
    Call call = new Call(trace);
    for (long request = 0; request < trace.requests(); request++) {
      heads |= call.at(request).isHead();
      fractions |= call.timeMicros() % SECOND != 0;
      if (call.isSuccess() && !call.isPassed()) {
        int route = route(call.object());
        successes[route]++;
        staleAtOnce += call.lifetimeMicros() == 0 ? 1 : 0;
        withoutLifetime[route] += call.lifetimeMicros() == Trace.NO_LIFETIME ? 1 : 0;
      }
    }
  }

  public int objects() {
    return routes.length;
  }

  public int route(int object) {
    return successes.length == 1 ? 0 : routes[object];
  }

  public int urlLength(int object) {
    return urlLengths[object];
  }

  /** The requests on a route that a plain GET would get a 200 for, and that were not passed on. */
  public long successes(int route) {
    return successes[route];
  }

  /** Those of them for which the log has no lifetime. */
  public long withoutLifetime(int route) {
    return withoutLifetime[route];
  }

  /**
   * Whether the log shows when requests arrived: it has durations, and times finer than a second.
   */
  public boolean showsArrivals() {
    return durations && fractions;
  }

  /** The successful requests, on any route, whose logged lifetime is 0. */
  public long staleAtOnce() {
    return staleAtOnce;
  }

  public boolean hasHeads() {
    return heads;
  }
}
