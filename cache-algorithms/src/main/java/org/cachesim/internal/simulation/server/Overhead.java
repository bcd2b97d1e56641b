package org.cachesim.internal.simulation.server;

import org.cachesim.internal.simulation.http.Call;

/**
 * What a server stores beside a body.
 *
 * @param usual all of it, where the log does not show the size of the headers
 * @param own by how much it exceeds the headers that the client gets
 */
public record Overhead(long usual, int own) {
  public long header(Call call) {
    return call.headerBytes() == 0 ? usual : Math.max(1, call.headerBytes() + own);
  }

  /** The object's size without any headers. */
  public long body(Call call) {
    return call.isGross()
        ? Math.max(0, call.size() - Math.max(0, header(call) - own))
        : call.size();
  }
}
