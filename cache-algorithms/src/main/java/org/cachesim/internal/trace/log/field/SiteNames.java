package org.cachesim.internal.trace.log.field;

import java.util.regex.Pattern;

/** Tells the names of sites from other words. */
public final class SiteNames {
  private static final String PORT = "(:\\d{1,5})?";

  private static final Pattern POSSIBLE =
      Pattern.compile(
          "(?i)(localhost|_|(?=.*[a-z])[\\w*-]++(\\.[\\w-]++){0,20}\\.[a-z][\\w-]*+\\.?)"
              + PORT
              + "|([\\w.-]+|\\[[0-9a-f:]+]):\\d{2,5}");

  /** A file's name or a user's has a point too, but seldom ends as these do. */
  private static final Pattern LIKELY =
      Pattern.compile(
          "(?i)(www\\.[\\w.-]+|[\\w.-]+\\.(com|net|org|edu|gov|info|biz|app|dev|cloud|shop|site|online"
              + "|xyz|local|lan|internal|corp|example|test|(?!js|ts|gz|xz|md|sh|py|rb|go|cs|so|db)[a-z]{2}))"
              + PORT);

  private static final int LONGEST = 260;

  private SiteNames() {}

  /** Whether a word that stands where a site's name may stand can be one. */
  public static boolean isPossible(String word) {
    return word.length() < LONGEST && POSSIBLE.matcher(word).matches();
  }

  /** Whether a word that could be anything is one. */
  public static boolean isLikely(String word) {
    return word.length() < LONGEST && LIKELY.matcher(word).matches();
  }
}
