package org.cachesim.internal.trace.log.template;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.trace.log.field.Binding;
import org.cachesim.internal.trace.log.field.Conventions;
import org.cachesim.internal.trace.log.field.Fields;
import org.cachesim.internal.trace.log.field.Meaning;
import org.cachesim.internal.trace.log.field.Role;
import org.cachesim.internal.trace.log.field.Unit;
import org.cachesim.internal.trace.log.line.Layout;
import org.cachesim.internal.trace.log.line.LineParser;
import org.cachesim.internal.trace.log.scan.Span;
import org.jspecify.annotations.Nullable;

/** The layout that an Apache, nginx or Squid format string describes. */
public final class Template implements Layout {
  /**
   * A value and the text that follows it, which is empty after the last.
   *
   * @param meaning null if the value is not read
   */
  record Step(@Nullable Meaning meaning, int spaces, Span after) {}

  private final Span lead;
  private final List<Step> steps = new ArrayList<>();
  private final boolean timed;

  /** Parses a format string, or says what it lacks. */
  public static Template of(String format) {
    if (SquidDialect.recognises(format)) {
      return new Template(SquidDialect.pieces(format));
    }
    return new Template(
        NginxDialect.recognises(format)
            ? NginxDialect.pieces(format)
            : ApacheDialect.pieces(format));
  }

  private Template(List<Piece> pieces) {
    List<Piece.Variable> variables = new ArrayList<>();
    List<String> literals = new ArrayList<>(List.of(""));
    for (Piece piece : pieces) {
      int last = literals.size() - 1;
      if (piece instanceof Piece.Literal literal) {
        literals.set(last, (literals.get(last) + literal.text()).replaceAll("\\s*\\R\\s*| +", " "));
      } else if (piece instanceof Piece.Variable variable) {
        Optional<Piece.Variable> joined =
            last == 0
                ? Optional.empty()
                : join(variables.get(last - 1), literals.get(last), variable);
        if (joined.isPresent()) {
          variables.set(last - 1, joined.get());
          literals.set(last, "");
        } else {
          variables.add(variable);
          literals.add("");
        }
      }
    }
    Binding binding = bind(variables);
    lead = Span.of(literals.get(0).stripLeading());
    timed = binding.has(Role.TIME);
    for (int i = 0; i < variables.size(); i++) {
      int index = i;
      Meaning meaning =
          binding.fields().stream()
              .filter(field -> field.index() == index)
              .map(Binding.Bound::meaning)
              .findFirst()
              .orElse(null);
      String after =
          i == variables.size() - 1 ? literals.get(i + 1).stripTrailing() : literals.get(i + 1);
      if (!after.isEmpty() && after.charAt(0) > '~') {
        throw new BadInputException(
            Printable.quote(after) + " cannot part two fields. Use an ASCII character.");
      }
      steps.add(
          new Step(meaning, after.startsWith(" ") ? variables.get(i).spaces() : 0, Span.of(after)));
    }
  }

  /** The one value that two make together: the parts of a time, or those of a URL. */
  private static Optional<Piece.Variable> join(
      Piece.Variable first, String between, Piece.Variable second) {
    String name = first.name() + between + second.name();
    boolean wholeAgain = second.is(Role.TIME) && first.name().equals(second.name());
    if (first.is(Role.TIME)
        && second.is(Role.TIME)
        && second.partial()
        && !wholeAgain
        && between.matches(first.partial() ? "[ .,T]?" : "[.,]?")) {
      return Optional.of(
          new Piece.Variable(
              name,
              first.meaning(),
              first.spaces() + (between.equals(" ") ? 1 : 0) + second.spaces(),
              true));
    }
    if (!between.isEmpty() || (first.is(Role.HOST) && second.is(Role.URL))) {
      return Optional.empty();
    }
    if (first.is(Role.URL) && (second.meaning() == null || second.is(Role.QUERY))) {
      return Optional.of(new Piece.Variable(name, new Meaning(Role.URL, 0)));
    }
    if (first.meaning() != null || second.meaning() != null) {
      throw new BadInputException(
          "nothing parts the two values in "
              + Printable.quote(name)
              + ", so they cannot be told apart.");
    }
    return Optional.of(new Piece.Variable(name, null));
  }

  private static Binding bind(List<Piece.Variable> variables) {
    if (variables.isEmpty()) {
      throw new BadInputException(
          "it has no variables. Paste the string of Apache's LogFormat, nginx's log_format or Squid's logformat, not its name.");
    }
    Binding binding = new Binding();
    for (int i = 0; i < variables.size(); i++) {
      Meaning meaning = variables.get(i).meaning();
      if (meaning != null) {
        binding.offer(new Binding.Bound(i, variables.get(i).name(), meaning));
      }
    }
    if (!binding.hasKey()) {
      throw new BadInputException(
          "it logs no URL. It needs %r or %U (Apache), $request or $request_uri (nginx), or %ru (Squid).");
    }
    if (!binding.has(Role.SIZE)) {
      throw new BadInputException(
          "it logs no size. It needs %b or %O (Apache), $body_bytes_sent or $bytes_sent (nginx), or %<st (Squid).");
    }
    return binding;
  }

  /** A configuration file's string without its backslashes. */
  static String unescaped(String text) {
    return text.replace("\\t", "\t").replaceFirst("\\\\n$", "").replaceAll("\\\\([\"'\\\\])", "$1");
  }

  @Override
  public LineParser parser() {
    return new TemplateParser(lead, steps, new Fields(Conventions.of(timed, Unit.UNKNOWN)));
  }
}
