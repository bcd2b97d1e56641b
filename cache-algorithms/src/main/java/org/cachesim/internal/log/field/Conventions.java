package org.cachesim.internal.log.field;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cachesim.internal.input.BadInputException;
import org.cachesim.internal.input.Names;
import org.cachesim.internal.input.Printable;
import org.cachesim.internal.log.scan.Span;
import org.cachesim.internal.log.scan.Times;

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
    private final Stamps stamps = new Stamps();
    private final Set<Unit> orders = EnumSet.noneOf(Unit.class);
    private String doubtfulDate = "";
    private Role dateRole = Role.TIME;
    private Unit count = Unit.UNKNOWN;
    private int rows;
    private boolean timed;
    private boolean bareDurations;
    private boolean fractions;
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
      if (duration != Unit.UNKNOWN || !bareDurations) {
        return new Conventions(timed || rows == 0, time, duration, size, List.of());
      }
      String note =
          "The durations have no unit and are read as "
              + (fractions ? "seconds" : "milliseconds")
              + ". Set it with columns, such as 'duration=NAME:ms'.";
      return new Conventions(timed, time, fractions ? Unit.S : Unit.MS, size, List.of(note));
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
