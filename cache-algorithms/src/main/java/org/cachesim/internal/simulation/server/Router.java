package org.cachesim.internal.simulation.server;

import java.io.Serializable;
import java.util.Optional;
import org.cachesim.internal.trace.http.ServerKeys;

/** Finds the {@link Route} of a URL as logged. */
public interface Router extends Serializable {
  /** Its index among the config's. */
  int route(LoggedUrl url);

  /** How the server tells objects apart, unless that is by their URLs. */
  default Optional<ServerKeys> keys() {
    return Optional.empty();
  }

  /** For a server that has one route. */
  enum Single implements Router {
    ALL;

    @Override
    public int route(LoggedUrl url) {
      return 0;
    }
  }
}
