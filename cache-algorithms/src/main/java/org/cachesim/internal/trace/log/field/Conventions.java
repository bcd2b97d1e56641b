package org.cachesim.internal.trace.log.field;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Names;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.trace.log.scan.Numbers;
import org.cachesim.internal.trace.log.scan.Span;
import org.cachesim.internal.trace.log.scan.Times;

/**
 * How a file writes its values, where neither a field's name nor one value shows it.
 *
 * @param timed whether its requests have times
 * @param notes what was assumed, for the user
 */
public record Conventions(boolean timed, Unit time, Unit duration, Unit size, List<String> notes) {
  /** For a file of which each value is judged alone. */
  public static Conventions of(boolean timed, Unit duration) {
    return new Conventions(timed, Unit.UNKNOWN, duration, Unit.UNKNOWN, List.of());
  }

  /** Works the conventions out from a file's first requests. */
  public static final class Survey {
    /** As spreadsheets count days. */
    private static final int DAY_2000 = 36_526;

    private static final int DAY_2100 = 73_051;

    /** As seconds, nearly three hours. */
    private static final int LONG_DURATION = 10_000;

    /** As milliseconds, over a quarter of an hour. */
    private static final int HUGE_DURATION = 1_000_000;

    /** So many durations in seconds are never all whole. */
    private static final int MANY_DURATIONS = 5;

    private final Stamps stamps = new Stamps();
    private final Set<Unit> orders = EnumSet.noneOf(Unit.class);
    private String doubtfulDate = "";
    private Role dateRole = Role.TIME;
    private Unit count = Unit.UNKNOWN;
    private int rows;
    private boolean timed;
    private boolean serialDays;
    private boolean bareDurations;
    private boolean fractions;
    private int durations;
    private int longDurations;
    private int hugeDurations;
    private boolean decimalSizes = true;

    public void add(Fields fields) {
      rows++;
      addTime(fields, Role.TIME);
      addTime(fields, Role.DATE);
      Meaning duration = fields.meaning(Role.DURATION);
      if (duration != null
          && duration.unit() == Unit.UNKNOWN
          && Stamps.isCount(fields.value(Role.DURATION))) {
        bareDurations = true;
        fractions |= Amounts.hasFraction(fields.value(Role.DURATION));
        long whole = Numbers.whole(fields.value(Role.DURATION));
        durations += whole > 0 ? 1 : 0;
        longDurations += whole >= LONG_DURATION ? 1 : 0;
        hugeDurations += whole >= HUGE_DURATION ? 1 : 0;
      }
      Span size = fields.value(Role.SIZE);
      decimalSizes &=
          size.isMissing() || (Amounts.hasFraction(size) && Amounts.size(size, Unit.DECIMAL) >= 0);
    }

    private void addTime(Fields fields, Role role) {
      Meaning meaning = fields.meaning(role);
      Span value = fields.value(role);
      timed |= meaning != null;
      if (meaning == null || meaning.unit() != Unit.UNKNOWN) {
        return;
      }
      if (count == Unit.UNKNOWN && Stamps.isCount(value)) {
        count = Unit.ofDigits(Times.epochDigits(value));
        long days = Numbers.scaled(value, 0);
        serialDays = days >= DAY_2000 && days < DAY_2100 && Amounts.hasFraction(value);
      }
      Optional<Unit> order = stamps.order(value);
      if (order.isPresent()) {
        orders.add(order.get());
        doubtfulDate = doubtfulDate.isEmpty() ? value.toString() : doubtfulDate;
        dateRole = role;
      }
    }

    /**
     * The conventions.
     *
     * @param duration the unit of durations, if the kind of log tells it
     * @param sameCount whether all counts since 1970 have the first one's unit, as a column's do
     */
    public Conventions conclude(Unit duration, boolean sameCount) {
      Unit time = orders.isEmpty() ? (sameCount ? count : Unit.UNKNOWN) : order();
      Unit size = rows > 0 && decimalSizes ? Unit.DECIMAL : Unit.UNKNOWN;
      List<String> notes = new ArrayList<>();
      if (serialDays) {
        notes.add(
            "The times are read as seconds, but may be a spreadsheet's numbers for days. If so, export them as dates.");
      }
      return new Conventions(
          timed || rows == 0, time, durationUnit(duration, notes), size, List.copyOf(notes));
    }

    /** Caddy writes seconds unless it is told otherwise, and only the numbers show that it was. */
    private Unit durationUnit(Unit usual, List<String> notes) {
      boolean whole = usual == Unit.S && !fractions && durations > 0;
      if (whole && 2 * longDurations >= durations) {
        return Unit.NS;
      }
      if (!bareDurations || (usual != Unit.UNKNOWN && !(whole && durations >= MANY_DURATIONS))) {
        return usual;
      }
      Unit unit = fractions ? Unit.S : 2 * hugeDurations > durations ? Unit.NS : Unit.MS;
      notes.add(
          "The durations have no unit and are read as "
              + (unit == Unit.S ? "seconds" : unit == Unit.MS ? "milliseconds" : "nanoseconds")
              + ". Set it with columns, such as 'duration=NAME:ms'.");
      return unit;
    }

    private Unit order() {
      orders.remove(Unit.UNKNOWN);
      if (orders.size() != 1) {
        String field = Names.of(dateRole);
        throw new BadInputException(
            "the date in "
                + Printable.quote(doubtfulDate)
                + " is ambiguous: day or month may come first. Say which with columns: '"
                + field
                + "=NAME:dmy' or '"
                + field
                + "=NAME:mdy'.");
      }
      return orders.iterator().next();
    }
  }
}
