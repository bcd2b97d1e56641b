package org.cachesim.internal.simulation.server;

import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.cachesim.internal.simulation.http.Call;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.Option;
import org.cachesim.spi.Options;
import org.jspecify.annotations.Nullable;

/**
 * All that a server's model is made from, but its size.
 *
 * @param given the options in the policy's name, which win over all of the config's
 * @param ttlMicros what the origin says of a 200 where the log does not, or {@link
 *     Trace#NO_LIFETIME}
 * @param fetchUnits those of the edges, as in {@link ServerDesign}; null unless it is their parent
 */
public record Site(
    ServerConfig config,
    Routing routing,
    Map<String, String> given,
    long ttlMicros,
    long seed,
    @Nullable IntToLongFunction fetchUnits) {
  /** The lifetime of a copy that nothing limits. */
  public static final long FOR_EVER = Long.MAX_VALUE / 4;

  /** Those of the whole server. */
  public Options options() {
    return within(Map.of());
  }

  /** Those of a zone or a route that has these of its own. */
  public Options within(Map<String, String> own) {
    return new Options() {
      @Override
      public <T> T get(Option<T> option) {
        String key = option.key();
        return option.parse(
            given.getOrDefault(
                key,
                own.getOrDefault(key, config.options().getOrDefault(key, option.defaultValue()))));
      }
    };
  }

  /** How long the origin says that a response is fresh, or {@link Trace#NO_LIFETIME}. */
  public long originsLifetime(Call call) {
    long logged = call.lifetimeMicros();
    return logged == Trace.NO_LIFETIME && call.isSuccess() ? ttlMicros : logged;
  }

  /** The successful requests on a route for which the origin's lifetime is not known. */
  public long unsaid(int route) {
    return ttlMicros != Trace.NO_LIFETIME || config.routes().get(route).zone() == Route.UNCACHED
        ? 0
        : routing.withoutLifetime(route);
  }

  /** Whether there are successful requests, and all are on routes that do not cache. */
  public boolean cachesNothing() {
    int[] used =
        IntStream.range(0, config.routes().size())
            .filter(route -> routing.successes(route) > 0)
            .toArray();
    return used.length > 0
        && IntStream.of(used)
            .allMatch(route -> config.routes().get(route).zone() == Route.UNCACHED);
  }

  /** Warns that so many requests, if any, have a lifetime that is only assumed. */
  public static Optional<Warning> guessedLifetimes(long requests, String what) {
    return requests == 0
        ? Optional.empty()
        : Optional.of(
            new Warning(
                Warning.Code.NOT_MODELLED,
                "For "
                    + Human.count(requests, "request")
                    + ", the log has no lifetime from the origin. "
                    + what
                    + " If the origin does say, log Cache-Control and Expires, or set ttl."));
  }
}
