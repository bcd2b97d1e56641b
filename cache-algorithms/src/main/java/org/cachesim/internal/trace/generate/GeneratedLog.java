package org.cachesim.internal.trace.generate;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Writes a synthetic proxy log in Squid's native format, after Markatchev and Williamson,
 * "WebTraff: A GUI for Web Proxy Cache Workload Modeling and Analysis". To its Zipf popularity,
 * one-time objects, heavy-tailed sizes and temporal locality it adds users with interests, who walk
 * between pages that embed objects.
 *
 * <p>The same settings give the same bytes on every JDK, since Commons Math does its own
 * arithmetic. Memory does not grow with the requests. Every line is a miss, and all hosts and
 * addresses are ones reserved for documentation.
 */
public final class GeneratedLog {
  private static final List<String> CLIENT_NETWORKS = List.of("192.0.2.", "198.51.100.");
  private static final int CLIENTS_A_NETWORK = 254;
  private static final int BATCH_CHARS = 1 << 16;

  private GeneratedLog() {}

  /** Writes the whole log, in large batches, and leaves the stream open. */
  public static void write(Workload workload, OutputStream out) throws IOException {
    Traffic traffic = new Traffic(workload);
    StringBuilder batch = new StringBuilder();
    for (long left = workload.requests(); left > 0; left--) {
      appendLine(batch, traffic.next());
      if (batch.length() >= BATCH_CHARS || left == 1) {
        out.write(batch.toString().getBytes(StandardCharsets.US_ASCII));
        batch.setLength(0);
      }
    }
    out.flush();
  }

  private static void appendLine(StringBuilder line, Transfer transfer) {
    Resource resource = transfer.resource();
    line.append(transfer.endMillis()).insert(line.length() - 3, '.');
    String elapsed = Integer.toString(transfer.elapsedMillis());
    line.append(" ".repeat(Math.max(1, 7 - elapsed.length()))).append(elapsed).append(' ');
    appendClient(line, transfer.visit().user);
    line.append(" TCP_MISS/200 ").append(resource.bytes());
    line.append(" GET http://site").append(resource.host() + 1).append(".example/");
    line.append(resource.folder()).append('/').append(resource.number());
    line.append('.').append(resource.kind().extension);
    line.append(" - HIER_DIRECT/203.0.113.").append(resource.host() + 1);
    line.append(' ').append(resource.kind().contentType).append('\n');
  }

  /** IPv4 while its documentation addresses last, and then IPv6. */
  private static void appendClient(StringBuilder line, int user) {
    int network = user / CLIENTS_A_NETWORK;
    if (network < CLIENT_NETWORKS.size()) {
      line.append(CLIENT_NETWORKS.get(network)).append(1 + user % CLIENTS_A_NETWORK);
    } else {
      line.append("2001:db8::").append(Integer.toHexString(1 + (user >>> 16)));
      line.append(':').append(Integer.toHexString(user & 0xffff));
    }
  }
}
