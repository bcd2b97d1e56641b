package org.cachesim.internal.trace.log.wrap;

import java.util.regex.Pattern;

/**
 * The wrappers, in the order in which they are tried. Each but Docker's is a prefix, whose pattern
 * may have the groups {@code time}, {@code sender} (the machine or container), {@code partial} (the
 * line goes on in the next; with it goes {@code error}, for that stream) and {@code remark} (it is
 * the server's own message).
 */
enum Wrapper {
  DOCKER_JSON("Docker's JSON", "\\{"),
  KUBERNETES(
      "Kubernetes' prefix",
      "(?<time>" + Part.ISO + ") std(?:out|(?<error>err)) (?:F|(?<partial>P))(?: |$)"),
  KUBECTL("kubectl's prefix", "\\[pod/(?<sender>[^/ ]+)/[^] ]+] "),
  SYSLOG_5424(
      "syslog",
      "(?:\\d+ )?<\\d{1,3}>1 (?<time>\\S+) (?<sender>\\S+) \\S+ \\S+ \\S+ "
          + "(?:-|(?:\\[(?:[^]\\\\]++|\\\\.)*+])++)(?: (?:\\xef\\xbb\\xbf)?|$)"),
  /** What follows Docker's nine decimals may look like a program's name, but has no process id. */
  SYSLOG(
      "syslog",
      "(?:<\\d{1,3}>)?(?![^ ]+\\.\\d{9}Z(?!(?: \\S+){1,2}]:))(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun) )?(?<time>"
          + Part.ISO
          + "|[A-Z][a-z]{2} +\\d\\d?(?: \\d{4})? \\d\\d:\\d\\d:\\d\\d(?:\\.\\d+)?(?: \\d{4})?"
          + "|\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d:\\d\\d(?= [A-Z]{3,4} )|\\d{10}\\.\\d{6})(?: (?:UTC|GMT|[A-Z]{2,3}T))?"
          + " (?:(?<sender>[\\w.:-]*\\w) )?"
          + "(?:[a-z0-9]+\\.[a-z]+ )?[\\w./()@-]+(?:\\[[\\w.-]+])?:(?: |$)"),
  /** A name that is not numbered, as Compose's own are, could be the first cell of a table. */
  COMPOSE(
      "Compose's prefix",
      Part.COLOUR
          + "(?<sender>[\\w.-]+[-_]\\d+|[\\w.-]+@[\\w.-]+|[a-zA-Z][\\w.-]*+(?! +\\|.* \\| )) +\\|"
          + Part.COLOUR
          + "(?: |$)"
          + Part.COLOUR),
  CADDY_CONSOLE(
      "Caddy's console prefix",
      "(?<time>\\d[^\\t]*)\\t"
          + Part.COLOUR
          + "(?:DEBUG|INFO|WARN|ERROR)"
          + Part.COLOUR
          + "\\t(?:(?=http\\.log\\.access)|(?<remark>))[^{]*"),
  /** As {@code docker logs -t} and {@code kubectl logs --timestamps} write it. */
  TIME("a time stamp", "(?<time>" + Part.ISO + ")(?: |$)");

  private static final class Part {
    static final String ISO =
        "\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d(?:[.,]\\d+)?(?:Z|[+-]\\d\\d:?\\d\\d)";
    static final String COLOUR = "(?:\\e\\[[0-9;]*m)?";
  }

  private final String title;
  private final Pattern prefix;

  Wrapper(String title, String prefix) {
    this.title = title;
    this.prefix = Pattern.compile(prefix, Pattern.DOTALL);
  }

  String title() {
    return title;
  }

  /** A new peeler, for one thread. */
  Peeler peeler() {
    return this == DOCKER_JSON ? new DockerJson() : new Prefix(prefix);
  }
}
