package org.cachesim.benchmarks.input;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Pattern;
import org.cachesim.internal.support.file.AtomicFile;
import org.cachesim.internal.trace.Trace;

/** Writes a trace's first requests in any format, with the fields that such logs usually have. */
public final class SampleLog {
  private static final int REQUESTS = 50_000;

  private static final String AGENT =
      "Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Firefox/128.0";
  private static final Pattern NEEDS_ESCAPE = Pattern.compile("[^!-~]|[\",\\\\]");
  private static final Pattern SCHEME = Pattern.compile("^[a-z]+://");
  private static final long FIRST_MILLIS = 1_700_000_000_000L;
  private static final int RECORD_BYTES = 24;

  private SampleLog() {}

  public static void write(Trace trace, SampleFormat format, Path file) {
    AtomicFile.write(
        file,
        out -> {
          out.write(header(format).getBytes(StandardCharsets.US_ASCII));
          for (long request = 0; request < Math.min(REQUESTS, trace.requests()); request++) {
            out.write(entry(trace, request, format));
          }
        });
  }

  private static String header(SampleFormat format) {
    return switch (format) {
      case W3C ->
          "#Fields: date time c-ip cs-method cs-uri-stem cs-uri-query cs(User-Agent) sc-status sc-bytes time-taken\n";
      case CSV -> "time,client,method,url,status,bytes\n";
      default -> "";
    };
  }

  private static byte[] entry(Trace trace, long request, SampleFormat format) {
    long millis = FIRST_MILLIS + (trace.timeMicros(request) - trace.timeMicros(0)) / 1000;
    int object = trace.object(request);
    long bytes = trace.bytes(request);
    return switch (format) {
      case ORACLE_GENERAL ->
          ByteBuffer.allocate(RECORD_BYTES)
              .order(ByteOrder.LITTLE_ENDIAN)
              .putInt((int) (millis / 1000))
              .putLong(object)
              .putInt((int) bytes)
              .putLong(-1)
              .array();
      case SQUID ->
          line(
              "%1$ts.%1$tL %5$6d %2$s TCP_MISS/200 %4$d GET http:/%3$s - HIER_DIRECT/203.0.113.1 text/html",
              trace, request, millis);
      case COMMON ->
          line(
              "%2$s - - [%1$td/%1$tb/%1$tY:%1$tT +0000] \"GET %3$s HTTP/1.1\" 200 %4$d \"-\" \""
                  + AGENT
                  + "\"",
              trace,
              request,
              millis);
      case EPA -> line("%2$s [%1$td:%1$tT] \"GET %3$s HTTP/1.0\" 200 %4$d", trace, request, millis);
      case W3C ->
          line(
              "%1$tF %1$tT %2$s GET %3$s - " + AGENT.replace(' ', '+') + " 200 %4$d %5$d",
              trace,
              request,
              millis);
      case JSON ->
          line(
              "{\"time_iso8601\":\"%1$tFT%1$tT+00:00\",\"remote_addr\":\"%2$s\",\"request_method\":\"GET\",\"request_uri\":\"%3$s\",\"status\":200,\"body_bytes_sent\":%4$d,\"http_user_agent\":\""
                  + AGENT
                  + "\"}",
              trace,
              request,
              millis);
      case CSV -> line("%1$ts.%1$tL,%2$s,GET,%3$s,200,%4$d", trace, request, millis);
      case TWITTER -> line("%1$ts,%3$s,0,%4$d,%7$d,get,0", trace, request, millis);
      case PLAIN -> line("%1$ts %6$d %4$d", trace, request, millis);
    };
  }

  /** Fills in 1 the time, 2 the client, 3 the path, 4 the bytes, 5 the duration, and the ids. */
  private static byte[] line(String template, Trace trace, long request, long millis) {
    int object = trace.object(request);
    int user = trace.user(request);
    String path = "/" + SCHEME.matcher(trace.url(object)).replaceFirst("");
    return String.format(
            Locale.US,
            template + "\n",
            Instant.ofEpochMilli(millis).atZone(ZoneOffset.UTC),
            "10." + (user >> 16 & 255) + "." + (user >> 8 & 255) + "." + (user & 255),
            NEEDS_ESCAPE.matcher(path).replaceAll("_"),
            trace.bytes(request),
            trace.durationMillis(request),
            object,
            user)
        .getBytes(StandardCharsets.US_ASCII);
  }
}
