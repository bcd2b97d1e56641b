package org.cachesim.internal.trace.log.source;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cachesim.internal.trace.log.field.Columns;
import org.cachesim.internal.trace.log.field.Role;
import org.cachesim.internal.trace.log.field.Vocabulary;

/**
 * A source whose fields have names, in JSON, a table or a W3C log. Its names apply only to its own
 * logs, so that a new row cannot change how any other log is read.
 *
 * @param marks the names by which it is recognised: all of them, with a bar between alternatives
 * @param names those of its fields that are not the usual ones, written as {@code columns} is
 * @param omitted what it leaves out of a JSON record, in place of writing it
 */
public record KeyedSource(String title, String marks, String names, Map<Role, String> omitted) {
  private static final KeyedSource UNKNOWN = of("", "", "");

  private static final List<KeyedSource> ALL =
      List.of(
          new KeyedSource(
              "Google Cloud CDN",
              "httpRequest.requestUrl",
              "url=httpRequest.requestUrl, method=httpRequest.requestMethod, status=httpRequest.status, "
                  + "size=httpRequest.responseSize, client=httpRequest.remoteIp, agent=httpRequest.userAgent, "
                  + "referrer=httpRequest.referer, duration=httpRequest.latency:s, cache=httpRequest.cacheHit:flag, "
                  + "edge=jsonPayload.cacheId",
              Map.of(Role.CACHE, "false", Role.SIZE, "0", Role.STATUS, "0")),
          of(
              "Akamai DataStream",
              "reqPath reqHost|reqTimeSec|cp",
              "url=reqPath, host=reqHost, query=queryStr, method=reqMethod, time=reqTimeSec, "
                  + "size=bytes|objSize|rspContentLen|totalBytes, client=cliIP, agent=UA, type=rspContentType, "
                  + "duration=turnAroundTimeMSec:ms, cacheable=cacheable, edge=edgeIP, "
                  + "cache-control=maxAgeSec"),
          of(
              "Azure Front Door",
              "properties.requestUri properties.responseBytes",
              "url=properties.requestUri, method=properties.httpMethod, status=properties.httpStatusCode, "
                  + "size=properties.responseBytes, client=properties.clientIp, agent=properties.userAgent, "
                  + "referrer=properties.referer, duration=properties.timeTaken:s, "
                  + "cache=properties.cacheStatus, edge=properties.pop, from-client=properties.isReceivedFromClient"),
          of(
              "Azure Front Door",
              "requestUri_s responseBytes_s",
              "url=requestUri_s, method=httpMethod_s, status=httpStatusCode_s|httpStatusCode_d, "
                  + "size=responseBytes_s, time=TimeGenerated|TimeGenerated [UTC], client=clientIp_s|clientIP_s, "
                  + "agent=userAgent_s, duration=timeTaken_s|timeTaken_d:s, cache=cacheStatus_s, edge=pop_s, from-client=isReceivedFromClient_b"),
          of(
              "Fastly",
              "response_body_size response_state|fastly_server|fastly_is_edge",
              "agent=request_user_agent, "
                  + "referrer=request_referer, edge=fastly_server:pop, from-client=fastly_is_edge"),
          of(
              "Envoy or Istio",
              "authority response_code bytes_sent",
              "host=authority, url=path|x-envoy-origin-path, time=start_time, duration=duration:ms"),
          of(
              "CacheLib's key-value trace",
              "key op op_count",
              "method=op:operation, count=op_count, key-size=key_size, time=op_time"),
          of(
              "CacheLib's CDN trace",
              "cacheKey responseSize objectSize",
              "size=responseSize, range=rangeStart, content-range=objectSize, cache-control=TTL"),
          of("libCacheSim's block trace", "lbn", "url=lbn"),
          of(
              "Wikimedia's cache trace",
              "hashed_host_path|hashed_host_and_path",
              "url=hashed_host_path|hashed_host_and_path, query=uri_query"),
          of("Wikimedia's cache trace", "hashed_path_query|hashed_host_path_query", ""),
          of("Cloudflare", "ClientRequestURI|ClientRequestPath", ""),
          of("CloudFront", "x-edge-location|x-edge-result-type|x-edge-response-result-type", ""),
          of("Caddy", "request.uri resp_headers|logger|request.remote_ip", ""),
          of("Traefik", "DownstreamContentSize", ""),
          of("ProxySG", "s-action", ""),
          of("IIS", "s-sitename|s-port|sc-substatus|sc-win32-status", ""));

  private static KeyedSource of(String title, String marks, String names) {
    return new KeyedSource(title, marks, names, Map.of());
  }

  /** The source of a log with these fields; one with no title and no names if it is unknown. */
  public static KeyedSource among(Collection<String> fields) {
    Set<String> present = fields.stream().map(Vocabulary::normal).collect(Collectors.toSet());
    return ALL.stream().filter(source -> source.isMarkedIn(present)).findFirst().orElse(UNKNOWN);
  }

  private boolean isMarkedIn(Set<String> present) {
    return Stream.of(marks.split(" ", -1))
        .allMatch(
            mark ->
                Stream.of(mark.split("\\|", -1))
                    .map(Vocabulary::normal)
                    .anyMatch(present::contains));
  }

  /** The user's columns, with this source's names behind them. */
  public Columns behind(Columns columns) {
    return names.isEmpty() ? columns : columns.withSource(names);
  }
}
