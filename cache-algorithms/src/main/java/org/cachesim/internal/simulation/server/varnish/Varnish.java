package org.cachesim.internal.simulation.server.varnish;

import java.util.List;
import org.cachesim.internal.simulation.server.ServerConfig;
import org.cachesim.internal.simulation.server.ServerOptions;
import org.cachesim.internal.simulation.server.ServerType;
import org.cachesim.internal.support.text.OptionKinds;
import org.cachesim.internal.support.text.Quantities;
import org.cachesim.spi.Option;

/** The model of Varnish with its built-in VCL and {@code malloc} storage, and its options. */
public final class Varnish {
  static final String NAME = "varnish";
  static final Option<Long> DEFAULT_TTL =
      ServerOptions.micros("default-ttl", "120s", "the lifetime where the origin gives none");
  static final Option<Long> DEFAULT_GRACE =
      ServerOptions.micros(
          "default-grace", "10s", "how long a stale copy is then served while it is fetched anew");
  static final Option<Long> DEFAULT_KEEP =
      ServerOptions.micros(
          "default-keep", "0s", "how long it is kept after that, for conditional requests");
  static final Option<Long> SHORTLIVED =
      ServerOptions.micros(
          "shortlived", "10s", "a copy that is kept for less is stored outside the size");
  static final Option<Long> LRU_INTERVAL =
      ServerOptions.micros(
          "lru-interval", "2s", "a hit moves a copy in the queue at most this often");
  static final Option<Integer> NUKE_LIMIT =
      OptionKinds.integer(
          "nuke-limit", 50, 0, Integer.MAX_VALUE, "a fetch that must evict more than this fails");
  static final Option<Long> FETCH_CHUNKSIZE =
      Option.of(
          "fetch-chunksize",
          "16kb",
          Quantities::bytes,
          "the smallest piece that a body is cut into");
  static final Option<Long> HEADER_BYTES = ServerOptions.headerBytes(296);

  public static final ServerType TYPE =
      new ServerType(
          NAME,
          "Varnish with its built-in VCL; the size is that of malloc",
          List.of(
              DEFAULT_TTL,
              DEFAULT_GRACE,
              DEFAULT_KEEP,
              SHORTLIVED,
              LRU_INTERVAL,
              NUKE_LIMIT,
              FETCH_CHUNKSIZE,
              HEADER_BYTES),
          ServerConfig.stock(NAME),
          options -> 0,
          (site, requests, models) -> capacity -> new VarnishCache(site, capacity));

  private Varnish() {}
}
