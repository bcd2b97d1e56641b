package org.cachesim.internal.support.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.cachesim.internal.support.error.BadInputException;

/** Looks up names that users type, and suggests the nearest for one that is unknown. */
public final class Names {
  private static final int MOST_LISTED = 12;

  private Names() {}

  /** The constant that a text names, in any letter case: {@code new-object} is NEW_OBJECT. */
  public static <E extends Enum<E>> E choose(String kind, String text, Class<E> type) {
    List<E> constants = List.of(type.getEnumConstants());
    return choose(kind, text, constants, Names::of);
  }

  /** The choice that a text names, in any letter case. */
  public static <T> T choose(String kind, String text, List<T> choices, Function<T, String> name) {
    for (T choice : choices) {
      if (name.apply(choice).equalsIgnoreCase(text.strip())) {
        return choice;
      }
    }
    throw new BadInputException(unknown(kind, text, choices.stream().map(name).toList()));
  }

  /** A constant's name as users write it. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Says that a name is unknown, which is nearest and, if they are few, which there are. */
  public static String unknown(String kind, String text, Collection<String> known) {
    StringBuilder message =
        new StringBuilder("unknown " + kind + " " + Printable.quote(text) + ".");
    String wanted = text.strip().toLowerCase(Locale.ROOT);
    boolean listed = known.size() <= MOST_LISTED;
    known.stream()
        .min(
            Comparator.comparingInt((String name) -> distance(wanted, name))
                .thenComparingInt(name -> Math.abs(name.length() - wanted.length())))
        .filter(name -> !listed || 2 * distance(wanted, name) <= name.length() + 1)
        .ifPresent(name -> message.append(" Did you mean '").append(name).append("'?"));
    if (listed && !known.isEmpty()) {
      message.append(" Choose from: ").append(String.join(", ", known)).append('.');
    }
    return message.toString();
  }

  /** Edit distance, in which two swapped letters are one slip. */
  private static int distance(String a, String name) {
    String b = name.toLowerCase(Locale.ROOT);
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        d[i][j] = Math.min(d[i - 1][j - 1] + change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
