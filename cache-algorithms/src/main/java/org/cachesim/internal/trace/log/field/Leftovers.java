package org.cachesim.internal.trace.log.field;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cachesim.internal.trace.Logged;
import org.cachesim.internal.trace.log.line.CacheWords;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.line.Tail;
import org.cachesim.internal.trace.log.scan.Cells;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;
import org.cachesim.internal.trace.log.scan.Times;

/** Gathers the fields that some of a log's requests leave unread, and finds those that matter. */
public final class Leftovers {
  private static final int MOST_FIELDS = 500;
  private static final int MOST_VALUES = 200;
  private static final int FIRST_VALUES = 16;
  private static final int LONGEST_VALUE = 2000;

  private static final Pattern METHOD =
      Pattern.compile(
          "(?i)GET|HEAD|POST|PUT|DELETE|OPTIONS|PATCH|CONNECT|PURGE|PROPFIND|GETS|SET|(GET|SET)_LEASE");
  private static final Pattern STATUS =
      Pattern.compile("0|10[01]|20[0-7]|30[0-8]|4[0-3]\\d|444|451|49\\d|5[0-2]\\d");
  private static final Pattern QUERY = Pattern.compile("\\?\\S+|[\\w.%\\[\\]-]+=[^\\s;=][^\\s;]*");
  private static final Pattern YES_OR_NO = Pattern.compile("(?i)true|false|yes|no|0|1");
  private static final Pattern CACHE_NAME = Pattern.compile("(?i)hit(?!s)|cached");
  private static final Pattern NO_QUERY_NAME =
      Pattern.compile("(?i)cookie|trace|range|control|id$|=");

  /** A count since 1970 is taken for a time if it lies in these years, 1990 to 2100. */
  private static final long EARLIEST = Times.date(1990, 1, 1);

  private static final long LATEST = Times.date(2100, 1, 1);

  private final Map<String, List<String>> values = new LinkedHashMap<>();
  private final Set<String> unnamed = new HashSet<>();
  private final Set<Role> read = EnumSet.noneOf(Role.class);

  /** Notes that a role is read, or that the user wants it left. */
  public void read(Role role) {
    read.add(role == Role.DATE ? Role.TIME : role);
  }

  /** Notes what a request turned out to have, from whichever field. */
  public void read(Entry entry) {
    Span key = entry.key();
    mark(Role.HOST, entry.hasHost());
    mark(Role.QUERY, Scan.find(key.bytes(), key.start(), key.end(), '?') < key.end());
    mark(Role.TIME, entry.timeMicros != Entry.NO_TIME);
    mark(Role.CACHE, entry.logged == Logged.HIT);
    mark(Role.METHOD, !entry.method.is(Entry.GET));
  }

  private void mark(Role role, boolean present) {
    if (present) {
      read.add(role);
    }
  }

  /** Notes a value of a field that {@code columns} can name. */
  public void named(String name, Span value) {
    add(name, value);
  }

  /** Notes a value of a field that can only be described. */
  public void unnamed(String description, Span value) {
    unnamed.add(description);
    add(description, value);
  }

  /** Notes the cells of a row that are not bound. */
  public void row(List<String> names, List<Binding.Bound> bound, Cells cells) {
    Set<Integer> taken = bound.stream().map(Binding.Bound::index).collect(Collectors.toSet());
    for (int i = 0; i < names.size(); i++) {
      if (!taken.contains(i)) {
        named(names.get(i).isBlank() ? String.valueOf(i + 1) : names.get(i), cells.get(i));
      }
    }
  }

  /** Notes all the fields that follow a position. */
  public void tail(byte[] line, int from, int end) {
    Tail tail = new Tail();
    for (tail.start(line, from, end); tail.next(); ) {
      unnamed(tail.name(), tail.value);
    }
  }

  private void add(String name, Span value) {
    List<String> known = values(name);
    if (!value.isMissing() && value.length() <= LONGEST_VALUE && known.size() < MOST_VALUES) {
      known.add(value.toString());
    }
  }

  private List<String> values(String name) {
    boolean room = values.size() < MOST_FIELDS || values.containsKey(name);
    return room ? values.computeIfAbsent(name, first -> new ArrayList<>()) : new ArrayList<>();
  }

  /** Adds what later lines of the same log showed. */
  public void addAll(Leftovers later) {
    read.addAll(later.read);
    unnamed.addAll(later.unnamed);
    later.values.forEach(
        (name, more) -> {
          List<String> known = values(name);
          known.addAll(more.subList(0, Math.min(more.size(), MOST_VALUES - known.size())));
        });
  }

  /** For each role that matters and is not read, the first field that looks like it. */
  public List<Lookalike> lookalikes() {
    List<Lookalike> found = new ArrayList<>();
    for (Role role :
        List.of(Role.METHOD, Role.STATUS, Role.HOST, Role.QUERY, Role.TIME, Role.CACHE)) {
      boolean secret = role == Role.HOST || role == Role.QUERY;
      values.entrySet().stream()
          .filter(
              field ->
                  !isRead(role)
                      && !field.getValue().isEmpty()
                      && looksLike(role, field.getKey(), field.getValue()))
          .findFirst()
          .map(
              field ->
                  new Lookalike(
                      role,
                      field.getKey(),
                      !unnamed.contains(field.getKey()),
                      secret ? "" : example(role, field.getValue())))
          .ifPresent(found::add);
    }
    return found;
  }

  /** A request line has the method and the query. */
  private boolean isRead(Role role) {
    return read.contains(role)
        || (read.contains(Role.REQUEST) && (role == Role.METHOD || role == Role.QUERY));
  }

  private static boolean looksLike(Role role, String name, List<String> values) {
    return switch (role) {
      case METHOD -> most(values, METHOD.asMatchPredicate());
      case STATUS ->
          most(values, STATUS.asMatchPredicate())
              && Stream.of("200", "206", "304", "404").anyMatch(values::contains);
      case HOST -> most(values, SiteNames::isLikely);
      case QUERY -> most(values, QUERY.asMatchPredicate()) && !NO_QUERY_NAME.matcher(name).find();
      case TIME -> areTimes(values);
      default ->
          areVerdicts(values)
              || (CACHE_NAME.matcher(name).find() && most(values, YES_OR_NO.asMatchPredicate()));
    };
  }

  /** Whether at least half of some values are a cache's verdicts. */
  public static boolean areVerdicts(List<String> values) {
    Set<String> known = new HashSet<>(values);
    if (known.stream().noneMatch(CacheWords::isTelling)) {
      return false;
    }
    known.removeIf(value -> CacheWords.meaning(value).isEmpty());
    return 2 * values.stream().filter(known::contains).count() >= values.size();
  }

  /** Ids can look like counts since 1970, but do not lie within a year of each other. */
  private static boolean areTimes(List<String> values) {
    LongSummaryStatistics times =
        values.stream()
            .mapToLong(Leftovers::time)
            .filter(time -> time >= EARLIEST && time < LATEST)
            .summaryStatistics();
    return times.getCount() == values.size() && times.getMax() - times.getMin() < 366 * Times.DAY;
  }

  private static long time(String value) {
    Stamps stamps = new Stamps();
    long plain = stamps.read(new Span(), Span.of(value), Unit.UNKNOWN);
    return plain == Times.INVALID && !Stamps.isCount(Span.of(value))
        ? Math.max(
            stamps.read(new Span(), Span.of(value), Unit.DMY),
            stamps.read(new Span(), Span.of(value), Unit.MDY))
        : plain;
  }

  private static boolean most(List<String> values, Predicate<String> test) {
    int misfits = 0;
    for (int i = 0; i < values.size(); i++) {
      misfits += test.test(values.get(i)) ? 0 : 1;
      // Most fields are nothing of the kind, and their first values show it.
      if (4 * misfits > values.size() || (misfits == FIRST_VALUES && i + 1 == FIRST_VALUES)) {
        return false;
      }
    }
    return true;
  }

  /** A value that shows why the field matters, and that has the role's form, so holds no secret. */
  private static String example(Role role, List<String> values) {
    Predicate<String> fits =
        switch (role) {
          case METHOD -> METHOD.asMatchPredicate();
          case STATUS -> STATUS.asMatchPredicate();
          case TIME -> value -> true;
          default -> value -> value.matches("[\\w-]+") && CacheWords.meaning(value).isPresent();
        };
    return values.stream()
        .filter(fits)
        .min(Comparator.comparing(value -> value.equals("200") || value.equalsIgnoreCase("GET")))
        .orElse("");
  }
}
