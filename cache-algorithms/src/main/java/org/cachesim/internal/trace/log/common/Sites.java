package org.cachesim.internal.trace.log.common;

import java.util.List;
import java.util.regex.Pattern;
import org.cachesim.internal.trace.log.field.SiteNames;
import org.cachesim.internal.trace.log.line.CacheWords;

/**
 * Where the lines of a log name their site, if anywhere.
 *
 * @param lead what a word before the client is, unless it is an address
 * @param afterClient whether a name between the client and the ident is the site
 * @param inIdent whether the site stands in the ident's place, as with lighttpd and OVH
 * @param notes what is assumed, for the user
 */
record Sites(Lead lead, boolean afterClient, boolean inIdent, List<String> notes) {
  static final Sites EVERY_LEAD = new Sites(Lead.SITE, false, false, List.of());

  static final Sites IGNORED = new Sites(Lead.OTHER, false, false, List.of());

  /** What a word before the client can be. */
  enum Lead {
    SITE,
    /** The pod or machine that logged the line. */
    MACHINE,
    /** A forwarded-for address with its port, or junk in that header. */
    FORWARDED,
    /** The cache's verdict. */
    VERDICT,
    /** A time, a number, an id or a scheme. */
    OTHER,
    /** A plain name, which could be a site's or a machine's; for a column, that each word shows. */
    UNCLEAR;

    /** Kubernetes ends the names of pods with five characters, of which none is a vowel. */
    private static final Pattern POD =
        Pattern.compile(
            ".+-((?=[a-z]*\\d)[0-9a-z]{8,10}-[0-9a-z]{5}|(?=[a-z]*\\d)[b-df-hj-np-tv-z2-9]{5})|[0-9a-f]{12}");

    private static final Pattern CLOUD_MACHINE = Pattern.compile("ip(-\\d{1,3}){4}(\\.[^:]*)?");

    private static final Pattern ID =
        Pattern.compile("(?i)\\[?(\\d[\\d:/.,TZ+_-]*|[0-9a-f-]{16,})]?");

    static Lead of(String word) {
      if (CLOUD_MACHINE.matcher(word).matches()) {
        return MACHINE;
      }
      if (SiteNames.isPossible(word) && !word.matches("[\\d-]+T?\\d*:\\d\\d")) {
        return SITE;
      }
      if (word.length() > 260 || ID.matcher(word).matches() || word.matches("https?")) {
        return OTHER;
      }
      if (word.matches("[A-Z_]+|[a-z]+") && CacheWords.isTelling(word)) {
        return VERDICT;
      }
      return POD.matcher(word).matches() ? MACHINE : UNCLEAR;
    }
  }

  String describe() {
    if (afterClient || inIdent) {
      return ", with the site after the client";
    }
    return switch (lead) {
      case SITE -> ", with the site first";
      case MACHINE -> ", with the machine first";
      case FORWARDED, VERDICT, OTHER, UNCLEAR -> "";
    };
  }
}
