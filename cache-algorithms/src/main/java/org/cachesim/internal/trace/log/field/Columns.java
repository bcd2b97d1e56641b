package org.cachesim.internal.trace.log.field;

import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Names;
import org.cachesim.internal.support.text.Printable;

/**
 * The {@code columns} element, such as {@code time=ts:ms, url=request.uri, size=3, duration=-}.
 * Roles that it leaves out are found by their usual names.
 *
 * @param ofSource the names that the log's source has
 * @param sizeless whether the log need not have sizes
 */
public record Columns(Map<Role, Choice> choices, Map<String, Meaning> ofSource, boolean sizeless) {
  public static final Columns NONE = new Columns(Map.of(), Map.of(), false);

  private static final Pattern UNIT =
      Pattern.compile("(.+):(s|ms|us|ns|dmy|mdy)", Pattern.CASE_INSENSITIVE);
  private static final Map<String, String> SYNONYMS =
      Map.of("key", "url", "id", "url", "bytes", "size", "user", "client", "referer", "referrer");

  /** A column's name, its number from 1, or a dash for none. */
  public record Choice(String column, Unit unit) {
    /** The column's index from 0, if it is given by number; else -1. */
    int index() {
      return column.matches("[0-9]{1,6}") ? Integer.parseInt(column) - 1 : -1;
    }

    boolean isNone() {
      return column.equals("-");
    }
  }

  public static Columns parse(String text) {
    Map<Role, Choice> choices = new EnumMap<>(Role.class);
    for (String pair : text.split("[,\\n]", -1)) {
      if (!pair.isBlank()) {
        add(pair.strip(), choices);
      }
    }
    return new Columns(choices, Map.of(), false);
  }

  /** The same for a log that need not have sizes. */
  public Columns withoutNeedOfSizes() {
    return new Columns(choices, ofSource, true);
  }

  /** Whether a log with these fields has sizes, or needs none. */
  public boolean isContentWith(Binding binding) {
    return sizeless || binding.has(Role.SIZE);
  }

  /** The same, with a source's names in the form {@code role=name|name:unit, ...}. */
  public Columns withSource(String names) {
    Map<String, Meaning> known = new HashMap<>();
    for (String pair : names.isEmpty() ? new String[0] : names.split(", ", -1)) {
      String[] parts = pair.split("[=:]", -1);
      Role role = Names.choose("field", parts[0], Role.class);
      Unit unit = parts.length > 2 ? Names.choose("unit", parts[2], Unit.class) : Unit.UNKNOWN;
      int rank = 0;
      for (String name : parts[1].split("\\|", -1)) {
        // A usual name is put before its rivals, and any other only fills a gap.
        int base = Vocabulary.meaning(name).isPresent() ? -Meaning.OF_SOURCE : Meaning.OF_SOURCE;
        known.put(Vocabulary.normal(name), new Meaning(role, base + rank++, unit));
      }
    }
    return new Columns(choices, known, sizeless);
  }

  private Optional<Meaning> usual(String name) {
    return Optional.ofNullable(ofSource.get(Vocabulary.normal(name)))
        .or(() -> Vocabulary.meaning(name));
  }

  /** Tells which roles the user has spoken of, so that no other field is suggested for them. */
  public void show(Leftovers leftovers) {
    choices.keySet().forEach(leftovers::read);
  }

  private static void add(String pair, Map<Role, Choice> choices) {
    String[] sides = pair.split("\\s*=\\s*", 2);
    if (sides.length < 2 || sides[1].isEmpty()) {
      throw new BadInputException(
          Printable.quote(pair)
              + " names no column. Write, for example, 'time=ts, url=request.uri, size=3'.");
    }
    Role role =
        Names.choose(
            "field",
            SYNONYMS.getOrDefault(sides[0].toLowerCase(Locale.ROOT), sides[0]),
            Role.class);
    Matcher unit = UNIT.matcher(sides[1]);
    Choice choice =
        unit.matches()
            ? new Choice(unit.group(1), Names.choose("unit", unit.group(2), Unit.class))
            : new Choice(sides[1], Unit.UNKNOWN);
    boolean order = choice.unit == Unit.DMY || choice.unit == Unit.MDY;
    if (unit.matches() && role != Role.TIME && role != (order ? Role.DATE : Role.DURATION)) {
      throw new BadInputException(
          Printable.quote(pair) + " has a unit that does not fit its field. Leave it out.");
    }
    if (choice.column.matches("0+")) {
      throw new BadInputException(Printable.quote(pair) + " names no column: they count from 1.");
    }
    if (choices.put(role, choice) != null) {
      throw new BadInputException("'" + Names.of(role) + "' is given twice. Keep one.");
    }
  }

  /** Whether it gives the key and all else by number, so that a table needs no header. */
  public boolean needsNoHeader() {
    return !choices.isEmpty()
        && choices.values().stream().allMatch(choice -> choice.index() >= 0 || choice.isNone());
  }

  /** Whether it has only dashes. */
  public boolean onlyLeavesOut() {
    return choices.values().stream().allMatch(Choice::isNone);
  }

  /** The index from 0 of the column that is given by number for a role; else -1. */
  public int index(Role role) {
    Choice choice = choices.get(role);
    return choice == null ? -1 : choice.index();
  }

  /** What a field means, given its name and, in a table, its index; else -1. */
  public Optional<Meaning> meaning(String name, int index) {
    return meaning(name, index, usual(name));
  }

  /** The same for a field that would otherwise have this meaning. */
  public Optional<Meaning> meaning(String name, int index, Optional<Meaning> otherwise) {
    for (Map.Entry<Role, Choice> entry : choices.entrySet()) {
      Choice choice = entry.getValue();
      boolean numbered = index >= 0 && choice.index() >= 0;
      if (!choice.isNone()
          && (numbered ? choice.index() == index : choice.column.equalsIgnoreCase(name))) {
        Optional<Meaning> usual = otherwise.filter(meaning -> meaning.role() == entry.getKey());
        Unit unit =
            choice.unit == Unit.UNKNOWN
                ? usual.map(Meaning::unit).orElse(Unit.UNKNOWN)
                : choice.unit;
        return Optional.of(new Meaning(entry.getKey(), Meaning.CHOSEN, unit));
      }
    }
    return otherwise.filter(meaning -> !choices.containsKey(meaning.role()));
  }

  /** Refuses a log that lacks a column which the user has named. */
  public void checkAmong(Collection<String> names) {
    for (Choice choice : choices.values()) {
      if (choice.index() >= names.size()) {
        throw new BadInputException(
            "columns names column " + choice.column + ", but there are only " + names.size() + ".");
      }
      if (!choice.isNone()
          && choice.index() < 0
          && names.stream().noneMatch(choice.column::equalsIgnoreCase)) {
        throw new BadInputException(
            "columns: "
                + Names.unknown(
                    "column", choice.column, names.stream().map(Columns::shown).toList()));
      }
    }
  }

  /** The same where the fields have names, but no numbers. */
  public void checkNamedAmong(Collection<String> names) {
    if (choices.values().stream().anyMatch(choice -> choice.index() >= 0)) {
      throw new BadInputException(
          "columns gives a number, but the fields of a format string have only names. Write, for example, 'cache=$my_status'.");
    }
    checkAmong(names);
  }

  private static String shown(String name) {
    String quoted = Printable.quote(name);
    return quoted.substring(1, quoted.length() - 1);
  }
}
