package org.cachesim.internal.simulation.catalog;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.regex.Pattern;
import org.cachesim.internal.simulation.server.Routing;
import org.cachesim.internal.simulation.server.ServerConfig;
import org.cachesim.internal.simulation.server.ServerType;
import org.cachesim.internal.simulation.server.Tunable;
import org.cachesim.internal.simulation.server.nginx.Nginx;
import org.cachesim.internal.simulation.server.nginx.conf.NginxConfig;
import org.cachesim.internal.simulation.server.squid.Squid;
import org.cachesim.internal.simulation.server.squid.SquidConfig;
import org.cachesim.internal.simulation.server.text.ConfigFiles;
import org.cachesim.internal.simulation.server.text.Place;
import org.cachesim.internal.simulation.server.varnish.Varnish;
import org.cachesim.internal.simulation.server.varnish.VarnishConfig;
import org.cachesim.internal.trace.Trace;

/** The registry of servers' models, which also tells whose config a file is. */
public final class Servers {
  private static final Pattern VCL =
      Pattern.compile("(?m)^[ \\t]*+(vcl \\d|sub vcl_|backend \\w+ *\\{)");
  private static final Pattern SQUID =
      Pattern.compile(
          "(?m)^[ \\t]*+(https?_port|http_access|acl|cache(_dir|_mem|_peer|_swap_\\w+|_replacement_policy)?|refresh_pattern|maximum_object_size\\w*|memory_replacement_policy)[ \\t]");
  private static final Pattern NGINX =
      Pattern.compile(
          "(?m)^[ \\t]*+((events|http|server)\\s*+\\{|(location|upstream|[a-z]+_cache\\w*|log_format|worker_processes)\\s|(include|user|daemon)\\s[^;\\n]*+;)");
  private static final Pattern BARE_INCLUDE = Pattern.compile("(?m)^include[ \\t]");

  private Servers() {}

  static List<ServerType> types() {
    return List.of(Nginx.TYPE, Varnish.TYPE, Squid.TYPE);
  }

  /** The server that a config describes. */
  static ServerType current(ServerConfig config) {
    return types().stream()
        .filter(type -> type.name().equals(config.server()))
        .findFirst()
        .orElseThrow()
        .under(config);
  }

  /** Reads a config of any of them. Nothing in it is run, and only its includes are opened. */
  public static ServerConfig read(Path config) {
    return read(new ConfigFiles(config, List.of())).config();
  }

  /** The same from files that may be edited, with the changes that are worth trying. */
  public static Tunable read(ConfigFiles files) {
    return files.read(
        file -> {
          Place start = new Place(file.name(), 1);
          if (VCL.matcher(file.text()).find()) {
            throw start.error(
                "this is VCL, which is not read. Name a file with varnishd's command line, such as its systemd unit.");
          }
          if (NGINX.matcher(file.text()).find()) {
            return NginxConfig.read(file, files);
          }
          if (SQUID.matcher(file.text()).find() || BARE_INCLUDE.matcher(file.text()).find()) {
            return SquidConfig.read(file, files);
          }
          return VarnishConfig.read(file)
              .orElseThrow(
                  () ->
                      start.error(
                          "this config has no cache of nginx, Squid or Varnish. Name nginx.conf, squid.conf, or a file with varnishd's command line."));
        });
  }

  /** For each object of a trace, the size of the slices in which a config stores it, or 0. */
  public static IntToLongFunction sliceBytes(ServerConfig config, Trace trace) {
    long[] byRoute = config.routes().stream().mapToLong(Nginx::sliceBytes).toArray();
    if (Arrays.stream(byRoute).allMatch(bytes -> bytes == 0)) {
      return object -> 0;
    }
    Routing routing = new Routing(trace, config);
    return object -> byRoute[routing.route(object)];
  }
}
