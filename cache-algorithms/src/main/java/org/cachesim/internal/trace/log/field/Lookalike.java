package org.cachesim.internal.trace.log.field;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.Names;
import org.cachesim.internal.support.text.Printable;

/**
 * A field that is not read, though its values look like those of a role that no other field has.
 *
 * @param nameable whether {@code columns} can name it; otherwise its name is a description
 * @param example one of its values, or empty where that may be private
 */
public record Lookalike(Role role, String name, boolean nameable, String example) {
  /** How {@code columns} would have it read. */
  public String choice() {
    return Names.of(role) + "=" + Printable.of(name);
  }

  /** The warning about some of these; nothing if there are none. */
  public static Optional<Warning> warning(List<Lookalike> all) {
    Map<Role, Lookalike> byRole = new EnumMap<>(Role.class);
    all.forEach(field -> byRole.putIfAbsent(field.role, field));
    Collection<Lookalike> fields = byRole.values();
    if (fields.isEmpty()) {
      return Optional.empty();
    }
    String advice =
        fields.stream().allMatch(Lookalike::nameable)
            ? "Add '"
                + fields.stream().map(Lookalike::choice).collect(Collectors.joining(", "))
                + "' to columns. To leave a field unread, write a dash for its name."
            : "Give the server's format string as logFormat, or for a table set columns.";
    return Optional.of(
        new Warning(
            Warning.Code.UNREAD_FIELDS,
            Human.count(fields.size(), "field")
                + (fields.size() == 1 ? " that is not read seems" : " that are not read seem")
                + " to matter. "
                + fields.stream().map(Lookalike::describe).collect(Collectors.joining(" "))
                + " "
                + advice));
  }

  private String describe() {
    String such = example.isEmpty() ? "" : " (such as " + Printable.quote(example) + ")";
    String shown = nameable ? Printable.quote(name) : Printable.of(name);
    return "In "
        + shown
        + switch (role) {
          case METHOD -> " are methods" + such + ", and without them every line counts as a GET.";
          case STATUS -> " are statuses" + such + ", and without them every line counts as a 200.";
          case HOST ->
              " are hosts, and without them equal paths of different sites are one object.";
          case QUERY -> " are queries, and without them all the queries of a path are one object.";
          case TIME ->
              " are times" + such + ", and without them the lines' order is all that counts.";
          default -> " are a cache's verdicts" + such + ", which would give its real hit ratio.";
        };
  }
}
