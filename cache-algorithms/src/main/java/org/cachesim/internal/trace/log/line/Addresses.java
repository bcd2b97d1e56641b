package org.cachesim.internal.trace.log.line;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;

/** Picks the client from a forwarded-for list. */
final class Addresses {
  private static final List<Span> PRIVATE =
      Stream.concat(
              Stream.of("10.", "127.", "192.168.", "::1", "fe80:", "unknown"),
              IntStream.range(16, 32).mapToObj(i -> "172." + i + "."))
          .map(Span::of)
          .toList();

  private Addresses() {}

  /** Sets the client to the list's first public address, if it has one. */
  static void firstPublic(byte[] line, int from, int to, Span client) {
    int start = client.start();
    int end = client.end();
    for (int at = Scan.skipBlanks(line, from, to);
        at < to;
        at = Scan.skipBlanks(line, client.end() + 1, to)) {
      int next = at;
      while (next < to && line[next] != ',' && !Scan.isBlank(line[next])) {
        next++;
      }
      if (!client.set(line, at, next).isEmpty() && !isPrivate(client)) {
        return;
      }
    }
    client.set(line, start, end);
  }

  private static boolean isPrivate(Span address) {
    for (int i = 0; i < PRIVATE.size(); i++) {
      if (address.startsWith(PRIVATE.get(i))) {
        return true;
      }
    }
    return false;
  }
}
