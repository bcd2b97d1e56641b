package org.cachesim.internal.trace.log.field;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Names;
import org.cachesim.internal.support.text.Printable;

/** Which of a line's fields is read for each role. */
public final class Binding {
  /** A field that is read, by its index among the line's. */
  public record Bound(int index, String name, Meaning meaning) {}

  public static final Meaning SENT = new Meaning(Role.SENT, 0);

  private final Map<Role, Bound> best = new EnumMap<>(Role.class);
  private final Map<Role, Bound> rivals = new EnumMap<>(Role.class);

  /** The binding of a table with this header. */
  public static Binding of(List<String> names, Columns columns) {
    Binding binding = new Binding();
    for (int i = 0; i < names.size(); i++) {
      Optional<Meaning> meaning = columns.meaning(names.get(i), i);
      if (meaning.isPresent()) {
        binding.offer(new Bound(i, names.get(i), meaning.get()));
      }
    }
    return binding;
  }

  /** Considers a field, and tells whether it is the best for its role so far. */
  public boolean offer(Bound field) {
    Role role = field.meaning.role();
    Bound held = best.get(role);
    if (held != null && role == Role.SIZE) {
      keepSent(held, field);
    }
    if (held == null || field.meaning.rank() < held.meaning.rank()) {
      best.put(role, field);
      rivals.remove(role);
      return true;
    }
    if (field.meaning.rank() == held.meaning.rank() && field.meaning.isVital()) {
      rivals.put(role, field);
    }
    return false;
  }

  /** A size with headers that loses to one without still tells how large the headers are. */
  private void keepSent(Bound held, Bound offered) {
    Bound loser = offered.meaning.rank() < held.meaning.rank() ? held : offered;
    if (loser.meaning.unit() == Unit.GROSS) {
      best.putIfAbsent(Role.SENT, new Bound(loser.index, loser.name, SENT));
    }
  }

  public void clear() {
    best.clear();
    rivals.clear();
  }

  public boolean has(Role role) {
    return best.containsKey(role);
  }

  public boolean hasKey() {
    return has(Role.URL) || has(Role.REQUEST);
  }

  public Optional<Bound> get(Role role) {
    return Optional.ofNullable(best.get(role));
  }

  public List<Bound> fields() {
    return List.copyOf(best.values());
  }

  /** Leaves a role unread. */
  public void drop(Role role) {
    best.remove(role);
  }

  /** Refuses two fields with an equal claim to a role that matters. */
  public void checkUnambiguous() {
    for (Map.Entry<Role, Bound> rival : rivals.entrySet()) {
      String role = Names.of(rival.getKey());
      Bound first = Objects.requireNonNull(best.get(rival.getKey()));
      String choice =
          first.name.equals(rival.getValue().name) ? String.valueOf(first.index + 1) : first.name;
      throw new BadInputException(
          "both "
              + Printable.quote(first.name)
              + " and "
              + Printable.quote(rival.getValue().name)
              + " could be the "
              + role
              + ". Say which with columns, such as "
              + Printable.quote(role + "=" + choice)
              + ".");
    }
  }

  /** The error for a log whose fields, with these names and values, have none for a role. */
  public static BadInputException lacks(Role role, Collection<String> names, Leftovers values) {
    String others =
        values.lookalikes().stream()
            .map(field -> ", " + field.choice())
            .collect(Collectors.joining());
    return new BadInputException(
        "no field is known as the "
            + (role == Role.SIZE ? "size" : "URL or key")
            + " among "
            + Printable.quote(String.join(", ", names))
            + ". Name it with columns, such as '"
            + Names.of(role)
            + "=NAME"
            + others
            + "', or give the server's format string as logFormat."
            + (role == Role.SIZE ? " If the log has no sizes, set objectSize." : ""));
  }
}
