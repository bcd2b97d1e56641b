package org.cachesim.internal.trace.log.line;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;

/** Tells addresses from names, and picks the client from a forwarded-for list. */
public final class Addresses {
  private static final List<Span> PRIVATE =
      Stream.concat(
              Stream.of("10.", "127.", "192.168.", "::1", "fe80:", "unknown"),
              IntStream.range(16, 32).mapToObj(i -> "172." + i + "."))
          .map(Span::of)
          .toList();

  /** Servers listen on low ports, and most systems give clients high ones. */
  private static final String CLIENT_PORT = "(:[3-6]\\d{4})?";

  private static final Pattern ADDRESS =
      Pattern.compile(
          "\\d{1,3}(\\.\\d{1,3}){3}"
              + CLIENT_PORT
              + "|(?i)(?=.*::|(.*:){7})[0-9a-f:.]+(%\\w+)?|\\[[0-9a-f:.]+]"
              + CLIENT_PORT);

  private Addresses() {}

  /** Whether a word is an IP address, with no port or with a client's. */
  public static boolean isBare(Span word) {
    int digits = 0;
    int points = 0;
    int colons = 0;
    for (int i = 0; i < word.length(); i++) {
      byte b = word.at(i);
      if (colons == 0 && (b | 0x20) > 'f' && (b | 0x20) <= 'z') {
        return false;
      }
      digits += Scan.isDigit(b) ? 1 : 0;
      points += b == '.' ? 1 : 0;
      colons += b == ':' ? 1 : 0;
    }
    return colons == 0
        ? points == 3 && digits + points == word.length()
        : word.length() < 64 && ADDRESS.matcher(word.toString()).matches();
  }

  /** Sets the client to the list's first public address, if it has one. */
  public static void firstPublic(byte[] line, int from, int to, Span client) {
    int start = client.start();
    int end = client.end();
    for (int at = from; at < to; at = client.end() + 1) {
      int next = at;
      while (next < to && line[next] != ',' && line[next] != '"' && !Scan.isBlank(line[next])) {
        next++;
      }
      if (!client.set(line, at, next).isMissing() && !isPrivate(client)) {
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
