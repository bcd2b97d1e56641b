package org.cachesim.internal.trace.log.source;

import java.util.List;
import org.cachesim.internal.trace.log.field.Columns;
import org.cachesim.internal.trace.log.line.Layout;
import org.cachesim.internal.trace.log.template.Template;

/**
 * A source whose lines have a fixed layout. It is recognised by reading most of a log's first
 * lines. A layout ends with the last field that is read, since vendors append more over the years.
 *
 * @param format its name in {@code format} and in the results
 * @param layouts format strings, which are tried in turn on each line
 */
public record LineSource(String format, String title, List<String> layouts) {
  private static final String BALANCED =
      "{time} {} {client:port} {} {#} {duration:s} {#} {status} {#} {#} {size} \"{request}\" \"{agent}\"";
  private static final String STORED = "{} {host} [{time}] {client} {} {} {} {} ";

  private static final String ENVOY = "[{time}] \"{request}\" {status} {} ";
  private static final String ENVOY_END =
      "{#} {size} {duration:ms} {#} \"{client}\" \"{agent}\" \"{}\" \"{host}\"";
  private static final String MANAGED =
      "{status} - {method} {} {host} \"{url}\" [Client {client}] [Length {size}] [Gzip {*} \"{agent}\" \"{referrer}\"";

  public static final List<LineSource> ALL =
      List.of(
          of("aws-elb", "AWS's load balancer", "{} " + BALANCED, BALANCED),
          of(
              "aws-s3",
              "Amazon S3",
              STORED
                  + "\"{request}\" {status} {} {size} {content-range} {duration:ms} {#} \"{referrer}\" \"{agent}\"",
              STORED + "\"{request}\" {status} {} {size} {content-range} {duration:ms} {#}",
              STORED + "{request} {status} {} {size} {content-range} {#}"),
          of("haproxy", "HAProxy", "option httplog"),
          of("envoy", "Envoy", ENVOY + ENVOY_END),
          of(
              "istio",
              "Istio",
              ENVOY + "{} {} \"{}\" " + ENVOY_END,
              ENVOY + "\"{}\" \"{}\" " + ENVOY_END,
              ENVOY + "\"{}\" " + ENVOY_END),
          of(
              "lancache",
              "lancache",
              "[{}] {client} / {} - {*} [{time}] \"{request}\" {status} {size} \"{referrer}\" \"{agent}\" \"{cache}\" \"{host}\" \"{range}\""),
          of(
              "nginx-proxy-manager",
              "Nginx Proxy Manager",
              "[{time}] {cache} {} " + MANAGED,
              "[{time}] " + MANAGED));

  private static LineSource of(String format, String title, String... layouts) {
    return new LineSource(format, title, List.of(layouts));
  }

  public Layout layout(Columns columns) {
    return new Alternatives(
        title, layouts.stream().map(text -> Template.ofSource(text, columns)).toList());
  }
}
