package org.cachesim.internal.support.text;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes out of a URL the parts that may hold a password, a token or a person's data. */
public final class Redaction {
  private static final String GAP = "…";
  private static final int LONGEST = 200;

  /** Up to the last {@code @} before the path or query, also of a URL within this one's path. */
  private static final Pattern USER_INFO = Pattern.compile("(^|//)[^/?#]*@");

  /** As in {@code ;jsessionid=}, or a query whose question mark is missing or escaped. */
  private static final Pattern PATH_VALUE = Pattern.compile("(?is)([;&][^;&/=]*=|%3f).*");

  private static final Pattern NAME = Pattern.compile("[\\w.\\[\\]-]{1,24}=(?!=*$)");

  private Redaction() {}

  /** The URL with the names in its query but no values, and cut short if it is long. */
  public static String of(String url) {
    String anonymous = USER_INFO.matcher(url).replaceAll("$1");
    String[] parts = anonymous.split("[?#]", 2);
    String shown = PATH_VALUE.matcher(cut(parts[0])).replaceFirst("$1" + GAP);
    if (parts.length == 1) {
      return shown;
    }
    return cut(shown + anonymous.charAt(parts[0].length()) + names(parts[1]));
  }

  private static String names(String query) {
    return Stream.of(query.split("&", -1))
        .map(NAME::matcher)
        .map(name -> name.lookingAt() ? name.group() + GAP : GAP)
        .collect(Collectors.joining("&"));
  }

  private static String cut(String text) {
    return text.length() > LONGEST ? text.substring(0, LONGEST) + GAP : text;
  }
}
