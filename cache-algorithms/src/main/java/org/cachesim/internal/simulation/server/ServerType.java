package org.cachesim.internal.simulation.server;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.IntToLongFunction;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.simulation.http.HttpCache;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.Option;
import org.cachesim.spi.Options;
import org.cachesim.spi.Provider;
import org.jspecify.annotations.Nullable;

/**
 * A server's model as the catalog knows it.
 *
 * @param fetchUnit under a route's options, as in {@link ServerDesign}
 * @param preparation called once for each trace and set of options
 */
public record ServerType(
    String name,
    String description,
    List<Option<?>> options,
    ServerConfig config,
    ToLongFunction<Options> fetchUnit,
    Preparation preparation)
    implements Provider {
  /** The name of the server that a config describes, and of its size. */
  public static final String CURRENT = "current";

  /** Warns of what it must assume, and gives a thread-safe maker of caches of any size. */
  public interface Preparation {
    LongFunction<HttpCache> prepare(Site site, Trace requests, Models models);
  }

  /** The same server under a user's config. */
  public ServerType under(ServerConfig own) {
    return new ServerType(
        CURRENT,
        "the server of serverConfig, with its settings",
        options,
        own,
        fetchUnit,
        preparation);
  }

  /**
   * The model, under a policy's name with these options.
   *
   * @param fetchUnits as in {@link Site}
   */
  public ServerDesign prepare(
      String policy,
      Map<String, String> given,
      Trace requests,
      Models models,
      @Nullable Duration ttl,
      @Nullable IntToLongFunction fetchUnits) {
    if (!requests.has(Field.TIME)) {
      throw new BadInputException(
          "a server acts by the clock, and this trace has no times. Use a log that has them, or a policy such as lru.");
    }
    Site site =
        new Site(
            config,
            Routing.of(models, requests, config),
            given,
            ttl == null ? Trace.NO_LIFETIME : TimeUnit.MICROSECONDS.convert(ttl),
            models.seed(),
            fetchUnits);
    if (site.cachesNothing()) {
      models.warn(
          new Warning(
              Warning.Code.NOT_MODELLED,
              "No request of the log goes to a location or a rule of the config that caches, so all are misses. Check that the log is this server's, and has its hosts."));
    }
    long[] units =
        config.routes().stream()
            .mapToLong(route -> fetchUnit.applyAsLong(site.within(route.options())))
            .toArray();
    return new ServerDesign(
        policy,
        object -> units[site.routing().route(object)],
        preparation.prepare(site, requests, models));
  }
}
