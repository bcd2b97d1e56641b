package org.cachesim.internal.simulation.server.text;

import java.io.Serializable;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Human;

/**
 * A config's regular expression. Its text says all, so that compiled traces can be kept under it.
 */
public final class UrlPattern implements Serializable {
  private static final long serialVersionUID = 1;
  private static final Pattern NAMED_GROUP = Pattern.compile("\\(\\?(P?<\\w+>|'\\w+')");
  private static final Pattern POSIX_CLASS = Pattern.compile("\\[:([a-z])([a-z]+):]");

  /** PCRE and POSIX take a brace as it is unless it starts a count. */
  private static final Pattern BARE_BRACE = Pattern.compile("(?<!\\\\[pPx]?)\\{(?!\\d+,?\\d*})");

  private final Pattern pattern;
  private final String place;

  private UrlPattern(Pattern pattern, Place place) {
    this.pattern = pattern;
    this.place = place.toString();
  }

  /** Nothing, with a note, if it uses what Java's expressions lack. */
  public static Optional<UrlPattern> of(
      String text, boolean anyCase, Place place, Omissions omissions) {
    String java = NAMED_GROUP.matcher(BARE_BRACE.matcher(text).replaceAll("\\\\{")).replaceAll("(");
    java =
        POSIX_CLASS
            .matcher(java)
            .replaceAll(
                name ->
                    "\\\\p{"
                        + (name.group().contains("xdigit")
                            ? "XDigit"
                            : name.group(1).toUpperCase(Locale.ROOT) + name.group(2))
                        + "}");
    try {
      return Optional.of(new UrlPattern(Pattern.compile((anyCase ? "(?i)" : "") + java), place));
    } catch (PatternSyntaxException e) {
      omissions.add(place, "a regular expression that Java cannot read", "It matches no URL.");
      return Optional.empty();
    }
  }

  public boolean isFoundIn(String text) {
    try {
      return pattern.matcher(text).find();
    } catch (StackOverflowError e) {
      throw new BadInputException(
          place
              + ": its regular expression is too deep for a URL of "
              + Human.count(text.length(), "character")
              + ". Simplify it, or leave such URLs out with exclude.",
          e);
    }
  }

  @Override
  public String toString() {
    return pattern.pattern();
  }
}
