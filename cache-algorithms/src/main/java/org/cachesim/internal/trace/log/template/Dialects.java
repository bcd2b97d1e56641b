package org.cachesim.internal.trace.log.template;

import java.util.List;
import java.util.regex.Pattern;
import org.cachesim.internal.support.error.BadInputException;

/** Tells whose format string a text is. */
final class Dialects {
  private static final Pattern ENVOY =
      Pattern.compile("%(START_TIME|RESPONSE_CODE|BYTES_SENT)%|%REQ\\(");

  private Dialects() {}

  static List<Piece> pieces(String format) {
    if (ENVOY.matcher(format).find()) {
      throw new BadInputException(
          "it is a format string of Envoy's, which is not read. Leave it out for the default of"
              + " Envoy or Istio, or for JSON. Otherwise write it with nginx's variables, such as"
              + " $request_uri and $bytes_sent.");
    }
    if (format.matches("(?s).*%<(\\{[^}]*})?[a-z]{3,}>.*")) {
      throw new BadInputException(
          "it is a format string of Traffic Server's, which is not read. Leave it out for its formats"
              + " squid, common and extended. Otherwise write it with nginx's variables, such as"
              + " $request_uri and $bytes_sent.");
    }
    if (HaproxyDialect.recognises(format)) {
      return HaproxyDialect.pieces(format);
    }
    if (SquidDialect.recognises(format)) {
      return SquidDialect.pieces(format);
    }
    return NginxDialect.recognises(format)
        ? NginxDialect.pieces(format)
        : ApacheDialect.pieces(format);
  }

  /** A configuration file's string without its backslashes. */
  static String unescaped(String text) {
    return text.replace("\\t", "\t").replaceFirst("\\\\n$", "").replaceAll("\\\\([\"'\\\\])", "$1");
  }
}
