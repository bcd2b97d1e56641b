package org.cachesim.internal.trace.log;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes requests in every text format. */
final class Writers {
  record Request(long second, long id, int size, int user) {
    String url() {
      return "/é/" + Long.toUnsignedString(id);
    }

    String time(String pattern, int zoneHours) {
      return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH)
          .format(Instant.ofEpochSecond(second).atOffset(ZoneOffset.ofHours(zoneHours)));
    }
  }

  /** A way to write a log, with the options that reading it takes. */
  record Writer(
      String format, String header, Function<Request, String> line, List<String> options) {
    Writer(String format, String header, Function<Request, String> line, String... options) {
      this(format, header, line, List.of(options));
    }

    String write(List<Request> requests) {
      return header + requests.stream().map(line).collect(Collectors.joining("\n", "", "\n"));
    }

    String[] pairs() {
      return options.toArray(String[]::new);
    }

    @Override
    public String toString() {
      return format + " " + options;
    }
  }

  private static final String COMMON_TIME = "dd/MMM/yyyy:HH:mm:ss Z";

  private static final String ISO_TIME = "yyyy-MM-dd'T'HH:mm:ss";

  static final List<Writer> ALL =
      List.of(
          new Writer(
              "squid",
              "",
              r ->
                  text(
                      "%d.000 %6d 10.0.0.%d TCP_MISS/200 %d GET %s - HIER_DIRECT/- -",
                      r.second, 0, r.user, r.size, r.url())),
          new Writer(
              "common",
              "",
              r ->
                  text(
                      "10.0.0.%d - - [%s] \"GET %s HTTP/1.1\" 200 %d \"-\" \"a\\\"b\"",
                      r.user, r.time(COMMON_TIME, r.user - 3), r.url(), r.size)),
          new Writer(
              "epa",
              "",
              r ->
                  text(
                      "h%d [%s] \"GET %s HTTP/1.0\" 200 %d",
                      r.user, r.time("dd:HH:mm:ss", 0), r.url(), r.size)),
          new Writer(
              "w3c",
              "#Version: 1.0\n#Fields: date time c-ip cs-method cs-uri-stem cs-uri-query sc-status sc-bytes\n",
              r ->
                  text(
                      "%s 10.0.0.%d GET %s - 200 %d",
                      r.time("yyyy-MM-dd HH:mm:ss", 0), r.user, r.url(), r.size)),
          new Writer(
              "json",
              "",
              r ->
                  text(
                      "{\"ts\":%d000000000,\"request\":{\"client_ip\":\"c%d\",\"method\":\"GET\",\"uri\":\"%s\"},\"status\":200,\"size\":\"%d\",\"tags\":[[1],{}]}",
                      r.second, r.user, r.url(), r.size)),
          new Writer(
              "csv",
              "Requests\nTime;Client;URL;Bytes\n",
              r ->
                  text(
                      "%s;c%d;\"%s\";%d",
                      r.time("yyyy-MM-dd'T'HH:mm:ssXXX", 2), r.user, r.url(), r.size)),
          new Writer(
              "csv",
              "",
              r -> text("%d|%s|%d", r.size, r.url(), r.second),
              "columns",
              "size=1, url=2, time=3"),
          new Writer(
              "haproxy",
              "",
              r ->
                  text(
                      "10.0.0.%d:41000 [%s.000] f b/s 0/0/0/0/0 200 %d - - ---- 1/1/0/0/0 0/0 {x} \"GET %s HTTP/1.1\"",
                      r.user, r.time("dd/MMM/yyyy:HH:mm:ss", 0), r.size, r.url())),
          new Writer(
              "aws-elb",
              "",
              r ->
                  text(
                      "%s.000000Z lb 10.0.0.%d:41000 10.1.0.1:80 0.0 0.001 0.0 200 200 0 %d \"GET %s HTTP/1.1\" \"x\" - -",
                      r.time(ISO_TIME, 0), r.user, r.size, r.url())),
          new Writer(
              "aws-s3",
              "",
              r ->
                  text(
                      "o bucket [%s] 10.0.0.%d - R REST.GET.OBJECT k \"GET %s HTTP/1.1\" 200 - %d 9 1 1 \"-\" \"x\" -",
                      r.time(COMMON_TIME, 0), r.user, r.url(), r.size)),
          new Writer(
              "envoy",
              "",
              r ->
                  text(
                      "[%s.000Z] \"GET %s HTTP/2\" 200 - 0 %d 1 - \"10.0.0.%d\" \"x\" \"r\" \"a\" \"-\"",
                      r.time(ISO_TIME, 0), r.url(), r.size, r.user)),
          new Writer(
              "istio",
              "",
              r ->
                  text(
                      "[%s.000Z] \"GET %s HTTP/2\" 200 - via_upstream - \"-\" 0 %d 1 1 \"10.0.0.%d\" \"x\" \"r\" \"a\" \"-\" c",
                      r.time(ISO_TIME, 0), r.url(), r.size, r.user)),
          new Writer(
              "lancache",
              "",
              r ->
                  text(
                      "[g] 10.0.0.%d / - - - [%s] \"GET %s HTTP/1.1\" 200 %d \"-\" \"x\" \"MISS\" \"a\" \"-\"",
                      r.user, r.time(COMMON_TIME, 0), r.url(), r.size)),
          new Writer(
              "nginx-proxy-manager",
              "",
              r ->
                  text(
                      "[%s] - 200 200 - GET https a \"%s\" [Client 10.0.0.%d] [Length %d] [Gzip -] [Sent-to b] \"x\" \"-\"",
                      r.time(COMMON_TIME, 0), r.url(), r.user, r.size)),
          new Writer(
              "twitter",
              "",
              r -> text("%d,%s,1,%d,%d,get,0", r.second, r.url(), r.size - 1, r.user)),
          new Writer("plain", "", r -> text("%d %s %d", r.second, r.url(), r.size)),
          new Writer(
              "custom",
              "",
              r ->
                  text(
                      "%d.000|c%d|\"GET %s HTTP/2.0\" %d 0.010", r.second, r.user, r.url(), r.size),
              "logFormat",
              "$msec|$remote_addr|\"$request\" $body_bytes_sent $request_time"),
          new Writer(
              "custom",
              "",
              r -> text("%s [%s] %d 17", r.url(), r.time(COMMON_TIME, 0), r.size),
              "logFormat",
              "%U%q %t %O %D"));

  private Writers() {}

  @SuppressWarnings("AnnotateFormatMethod")
  private static String text(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  /** Requests within one month, in order of time, many of them in the same second. */
  static List<Request> random(Random random, int count) {
    long[] ids = random.longs(12).map(id -> id >>> random.nextInt(64)).toArray();
    List<Request> requests = new ArrayList<>();
    long second = 1_725_200_000;
    for (int i = 0; i < count; i++) {
      second += Math.max(0, random.nextInt(6) - 3);
      requests.add(
          new Request(
              second,
              ids[random.nextInt(ids.length)],
              1 + random.nextInt(1 << random.nextInt(30)),
              random.nextInt(6)));
    }
    return requests;
  }

  static byte[] oracleGeneral(List<Request> requests) {
    ByteBuffer records = ByteBuffer.allocate(24 * requests.size()).order(ByteOrder.LITTLE_ENDIAN);
    requests.forEach(r -> records.putInt((int) r.second).putLong(r.id).putInt(r.size).putLong(-1));
    return records.array();
  }
}
