package org.cachesim.internal.trace.log.field;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The usual names of fields: those of nginx, IIS, CloudFront, Cloudflare, Caddy, Traefik, Wikimedia
 * and of tables made by hand. Letter case and punctuation do not count.
 */
public final class Vocabulary {
  private static final Map<String, Meaning> MEANINGS = meanings();

  private Vocabulary() {}

  private static Map<String, Meaning> meanings() {
    Map<String, Meaning> all = new HashMap<>();
    define(
        all,
        Role.TIME,
        Unit.UNKNOWN,
        "msec",
        "StartUTC",
        "EdgeStartTimestamp",
        "time_iso8601",
        "time_local",
        "StartLocal",
        "EdgeEndTimestamp",
        "timestamp ts datetime epoch unix_time relative_unix",
        "time",
        "t");
    define(all, Role.TIME, Unit.MS, "timestamp_ms time_ms ts_ms");
    define(all, Role.DATE, Unit.UNKNOWN, "date", "day");
    define(all, Role.REQUEST, Unit.UNKNOWN, "request_line", "request");
    define(
        all,
        Role.METHOD,
        Unit.UNKNOWN,
        "request_method cs-method ClientRequestMethod",
        "method http_method",
        "verb");
    define(
        all,
        Role.HOST,
        Unit.UNKNOWN,
        "x-host-header ClientRequestHost RequestHost",
        "http_host cs-host",
        "host vhost",
        "server_name domain");
    define(
        all,
        Role.URL,
        Unit.UNKNOWN,
        "request_uri ClientRequestURI hashed_path_query hashed_host_path_query",
        "request_url cs-uri",
        "RequestPath cs-uri-stem ClientRequestPath",
        "url uri path key object object_id obj_id cache_key",
        "document_uri resource",
        "id",
        "cs-uri-path");
    define(all, Role.QUERY, Unit.UNKNOWN, "cs-uri-query query_string args", "query");
    define(
        all,
        Role.STATUS,
        Unit.UNKNOWN,
        "sc-status EdgeResponseStatus DownstreamStatus",
        "status status_code http_status response_status response_code",
        "response",
        "code");
    define(
        all,
        Role.SIZE,
        Unit.UNKNOWN,
        "body_bytes_sent sc-bytes DownstreamContentSize EdgeResponseBytes",
        "EdgeResponseBodyBytes",
        "bytes_sent",
        "size bytes response_size response_bytes object_size obj_size size_bytes",
        "content_length",
        "length",
        "response_body_size");
    define(
        all,
        Role.CLIENT,
        Unit.UNKNOWN,
        "request.client_ip ClientHost",
        "remote_addr c-ip client_ip request.remote_ip",
        "remote_ip remote_host client ip",
        "client_id user_id user",
        "http_x_forwarded_for x-forwarded-for");
    define(
        all,
        Role.AGENT,
        Unit.UNKNOWN,
        "http_user_agent cs(User-Agent) ClientRequestUserAgent request.headers.User-Agent request_User-Agent user_agent agent");
    define(
        all,
        Role.REFERRER,
        Unit.UNKNOWN,
        "http_referer http_referrer cs(Referer) cs(Referrer) ClientRequestReferer request.headers.Referer request_Referer referer referrer");
    define(
        all,
        Role.TYPE,
        Unit.UNKNOWN,
        "sent_http_content_type sc-content-type rs(Content-Type) EdgeResponseContentType resp_headers.Content-Type downstream_Content-Type",
        "content_type mime_type mime image_type upstream_http_content_type");
    define(
        all,
        Role.DURATION,
        Unit.S,
        "request_time time_firstbyte duration_s",
        "upstream_response_time");
    define(
        all,
        Role.DURATION,
        Unit.MS,
        "duration_ms elapsed_ms latency_ms response_time_ms OriginResponseDurationMs",
        "EdgeTimeToFirstByteMs");
    define(all, Role.DURATION, Unit.UNKNOWN, "time-taken duration elapsed latency response_time");
    define(
        all,
        Role.CACHE,
        Unit.UNKNOWN,
        "x-edge-response-result-type",
        "upstream_cache_status x-edge-result-type CacheCacheStatus s-action",
        "cache_status cache_result x-cache sent_http_x_cache",
        "x-cache-status sent_http_x_cache_status cf-cache-status resp_headers.X-Cache cache_state response_state",
        "cached cache_hit is_cached from_cache");
    // A header may hold the verdicts of caches further in, so the server's own variable wins.
    for (String header : List.of("sent_http_cache_status", "resp_headers.Cache-Status")) {
      all.put(normal(header), new Meaning(Role.CACHE, 3, Unit.STATUS_HEADER));
    }
    define(
        all,
        Role.EDGE,
        Unit.UNKNOWN,
        "x-edge-location EdgeColoCode",
        "EdgeColoID",
        "edge pop colo edge_location",
        "s-computername");
    for (String name : List.of("bytes_sent", "sc-bytes", "EdgeResponseBytes")) {
      all.computeIfPresent(
          normal(name), (same, size) -> new Meaning(Role.SIZE, size.rank(), Unit.GROSS));
    }
    defineHeaders(all);
    return Map.copyOf(all);
  }

  private static void defineHeaders(Map<String, Meaning> all) {
    define(
        all,
        Role.RANGE,
        Unit.HEADER,
        "http_range cs(Range) request.headers.Range RequestHeaders.range request_Range",
        "sc-range-start range_start",
        "range");
    define(all, Role.ENDING, Unit.UNKNOWN, "x-edge-detailed-result-type");
    define(all, Role.RANGE_END, Unit.UNKNOWN, "sc-range-end range_end");
    define(all, Role.CONTENT_RANGE, Unit.UNKNOWN, ofResponse("Content-Range"), "content_range");
    define(
        all, Role.CONTENT_LENGTH, Unit.UNKNOWN, ofResponse("Content-Length") + " sc-content-len");
    // The origin's own come first, since a server may tell its clients something else.
    define(
        all,
        Role.CACHE_CONTROL,
        Unit.UNKNOWN,
        "upstream_http_cache_control origin_Cache-Control",
        ofResponse("Cache-Control"),
        "cache_control");
    define(
        all,
        Role.EXPIRES,
        Unit.UNKNOWN,
        "upstream_http_expires origin_Expires",
        ofResponse("Expires"),
        "expires");
  }

  private static String ofResponse(String header) {
    return "sent_http_% sc(%) rs(%) resp_headers.% ResponseHeaders.% downstream_% response_%"
        .replace("%", header);
  }

  /** Adds names, the most trusted first. Those in one string are equal. */
  private static void define(Map<String, Meaning> all, Role role, Unit unit, String... ranks) {
    for (int rank = 0; rank < ranks.length; rank++) {
      for (String name : ranks[rank].split(" ", -1)) {
        all.put(normal(name), new Meaning(role, rank, unit));
      }
    }
  }

  public static Optional<Meaning> meaning(String name) {
    return Optional.ofNullable(MEANINGS.get(normal(name)));
  }

  /** The unit of a plain "duration" or "time-taken", where other names give the server away. */
  public static Unit durationUnit(Collection<String> names) {
    Set<String> all = names.stream().map(Vocabulary::normal).collect(Collectors.toSet());
    if (all.contains("downstreamcontentsize")) {
      return Unit.NS;
    }
    boolean caddy =
        all.contains("respheaders") || all.contains("logger") || names.contains("request.uri");
    return caddy || all.stream().anyMatch(name -> name.startsWith("xedge")) ? Unit.S : Unit.UNKNOWN;
  }

  /** A name as it is looked up. */
  public static String normal(String name) {
    StringBuilder letters = new StringBuilder();
    name.chars()
        .filter(Character::isLetterOrDigit)
        .forEach(c -> letters.append((char) Character.toLowerCase(c)));
    return letters.toString();
  }
}
