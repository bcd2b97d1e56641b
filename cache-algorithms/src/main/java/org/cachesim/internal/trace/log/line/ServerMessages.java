package org.cachesim.internal.trace.log.line;

import java.util.regex.Pattern;
import org.cachesim.internal.trace.log.scan.Chars;
import org.cachesim.internal.trace.log.scan.Span;

/** Knows the lines of servers' error logs, which containers and syslog mix with the access log. */
public final class ServerMessages {
  private static final String SLASHED = "\\d{4}/\\d\\d/\\d\\d \\d\\d:\\d\\d:\\d\\d";
  private static final String LEVEL =
      "(emerg|alert|crit|error|warn|notice|info|debug|trace\\d?|warning|critical)";

  private static final Pattern MESSAGE =
      Pattern.compile(
          String.join(
              "|",
              // nginx, and the start-up scripts of its image
              SLASHED + " \\[" + LEVEL + "] \\d+#\\d+: ",
              "nginx: \\[" + LEVEL + "] ",
              "(/docker-entrypoint|\\d\\d-[\\w.-]+)\\.(env)?sh: ",
              // Apache
              "\\[\\w{3} \\w{3} [ \\d]\\d [\\d:.]+ \\d{4}] \\[(\\w*:)?" + LEVEL + "] ",
              "AH\\d{5}: ",
              // Squid's cache.log, lighttpd and Traffic Server
              SLASHED + "(\\.\\d+)?( kid\\d+)?\\| ",
              "\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d:\\d\\d: \\([\\w./]+\\.c\\.\\d+\\) ",
              "\\[\\w{3} [ \\d]\\d [\\d:.]+] .{0,40}(STATUS|NOTE|WARNING|ERROR|FATAL): ",
              // PHP and LiteSpeed
              "\\[\\d\\d-\\w{3}-\\d{4} [\\d:.]+( [\\w/]+)?] (NOTICE:|WARNING:|ERROR:|ALERT:|PHP )",
              "\\d{4}-\\d\\d-\\d\\d [\\d:.]+ \\[(DEBUG|INFO|NOTICE|WARN|ERROR)] ",
              // HAProxy
              "\\[(NOTICE|WARNING|ALERT)] ",
              "Proxy \\S+ (started|stopped)",
              "Server \\S+/\\S+ is (UP|DOWN|going)",
              "\\S+:\\d+ \\[[^]]+] \\S+/\\S+: (SSL handshake failure|Connection|Timeout)",
              // Envoy and Istio
              "\\[\\d{4}-[\\d :.-]+]\\[\\d+]\\[" + LEVEL + "]\\[",
              "\\d{4}-[\\dT:.-]+Z\\t" + LEVEL + "\\t",
              // Compose
              "Attaching to \\S"));

  private ServerMessages() {}

  public static boolean includes(Span line) {
    return MESSAGE.matcher(new Chars().of(line)).lookingAt();
  }
}
