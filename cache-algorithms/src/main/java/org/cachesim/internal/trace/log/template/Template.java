package org.cachesim.internal.trace.log.template;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.trace.log.field.Binding;
import org.cachesim.internal.trace.log.field.Columns;
import org.cachesim.internal.trace.log.field.Conventions;
import org.cachesim.internal.trace.log.field.Fields;
import org.cachesim.internal.trace.log.field.Inspectable;
import org.cachesim.internal.trace.log.field.Meaning;
import org.cachesim.internal.trace.log.field.Role;
import org.cachesim.internal.trace.log.field.Unit;
import org.cachesim.internal.trace.log.line.Layout;
import org.cachesim.internal.trace.log.scan.Span;

/** The layout that a format string describes. */
public final class Template implements Layout {
  private static final Set<Role> NEEDED =
      EnumSet.of(Role.TIME, Role.DATE, Role.REQUEST, Role.METHOD, Role.URL, Role.STATUS, Role.SIZE);

  private final List<Piece.Variable> variables = new ArrayList<>();

  /** The text before each variable, and that after the last. */
  private final List<String> literals = new ArrayList<>(List.of(""));

  private final List<Step> steps = new ArrayList<>();
  private final Columns columns;
  private final boolean timed;

  /** Parses a server's format string, or says what it lacks. */
  public static Template of(String format, Columns columns) {
    return new Template(Dialects.pieces(format), columns);
  }

  /** The same for a known source, whose string may be in the notation of {@link FieldDialect}. */
  public static Template ofSource(String format, Columns columns) {
    return FieldDialect.recognises(format)
        ? new Template(FieldDialect.pieces(format), columns)
        : of(format, columns);
  }

  private Template(List<Piece> pieces, Columns columns) {
    this.columns = columns;
    List<String> names = new ArrayList<>();
    for (Piece piece : pieces) {
      if (piece instanceof Piece.Variable variable) {
        names.addAll(List.of(variable.name(), variable.plainName()));
        add(variable.chosen(columns));
      } else if (piece instanceof Piece.Literal literal) {
        int last = literals.size() - 1;
        literals.set(last, (literals.get(last) + literal.text()).replaceAll("\\s*\\R\\s*", " "));
      }
    }
    columns.checkNamedAmong(names.stream().filter(name -> !name.isEmpty()).distinct().toList());
    Binding binding = bind();
    timed = binding.has(Role.TIME) || binding.has(Role.DATE);
    Step.Ending ending = Step.Ending.HARMLESS;
    for (int i = variables.size() - 1; i >= 0; i--) {
      Step step = step(i, binding, ending);
      steps.add(0, step);
      if (NEEDED.stream().anyMatch(step::is)) {
        ending = Step.Ending.MALFORMED;
      } else if (ending == Step.Ending.HARMLESS && (step.is(Role.HOST) || step.is(Role.QUERY))) {
        ending = Step.Ending.DOUBTFUL;
      }
    }
  }

  private void add(Piece.Variable variable) {
    int last = literals.size() - 1;
    Optional<Piece.Variable> joined =
        last == 0 ? Optional.empty() : join(variables.get(last - 1), literals.get(last), variable);
    if (joined.isPresent()) {
      variables.set(last - 1, joined.get());
      literals.set(last, "");
    } else {
      variables.add(variable);
      literals.add("");
    }
  }

  private Step step(int index, Binding binding, Step.Ending ending) {
    Meaning meaning =
        binding.fields().stream()
            .filter(field -> field.index() == index)
            .map(Binding.Bound::meaning)
            .findFirst()
            .orElse(null);
    String after = literals.get(index + 1);
    after = index == variables.size() - 1 ? after.stripTrailing() : after;
    if (!after.isEmpty() && after.charAt(0) > '~') {
      throw new BadInputException(
          Printable.quote(after) + " cannot part two fields. Use an ASCII character.");
    }
    Piece.Variable variable = variables.get(index);
    return new Step(
        variable.name(),
        meaning,
        after.startsWith(" ") ? variable.spaces() : 0,
        variable.shape(),
        Span.of(after.replaceAll(" +", " ")),
        Span.of(after),
        ending);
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
    if (first.is(Role.URL) && (second.isDispensable() || second.is(Role.QUERY))) {
      return Optional.of(new Piece.Variable(name, new Meaning(Role.URL, 0)));
    }
    if (!first.isDispensable() || !second.isDispensable()) {
      throw new BadInputException(
          "nothing parts the two values in "
              + Printable.quote(name)
              + ", so they cannot be told apart.");
    }
    return Optional.of(new Piece.Variable(name, null));
  }

  private Binding bind() {
    if (variables.isEmpty()) {
      throw new BadInputException(
          "it has no variables. Paste the string of Apache's LogFormat, nginx's log_format, Squid's logformat or HAProxy's log-format, not its name.");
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
          "it logs no URL. It needs %r or %U (Apache), $request or $request_uri (nginx), %ru (Squid), or %r or %HU (HAProxy).");
    }
    if (!columns.isContentWith(binding)) {
      throw new BadInputException(
          "it logs no size. It needs %b or %O (Apache), $body_bytes_sent or $bytes_sent (nginx), %<st (Squid), or %B (HAProxy). Or set objectSize.");
    }
    return binding;
  }

  @Override
  public Inspectable parser() {
    Span lead = Span.of(literals.get(0).stripLeading().replaceAll(" +", " "));
    return new TemplateParser(
        lead, steps, columns, new Fields(Conventions.of(timed, Unit.UNKNOWN)));
  }
}
