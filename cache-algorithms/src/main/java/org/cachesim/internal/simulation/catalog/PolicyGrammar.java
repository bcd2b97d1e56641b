package org.cachesim.internal.simulation.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cachesim.internal.policy.PrefetcherType;
import org.cachesim.internal.simulation.server.ServerType;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Names;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.spi.Option;
import org.cachesim.spi.Provider;

/** Reads {@code policy[:key=value]...[+addon[:key=value]...]...}, where {@code a/b/c} sweeps. */
record PolicyGrammar(
    Map<String, Provider> policies, Map<String, Provider> addOns, List<Provider> own) {
  List<PolicySpec> parse(String text) {
    String name = text.strip().toLowerCase(Locale.ROOT);
    try {
      if (name.chars().anyMatch(c -> Character.isWhitespace(c) || c == ',')) {
        throw new BadInputException(
            "a name has no spaces or commas in it. Put commas between policies, as in 'lru, gdsf:cost=one/size'.");
      }
      return sweep(name).stream().map(this::resolve).toList();
    } catch (BadInputException e) {
      throw name.matches("[^:+\\s,]*") ? e : e.in("policy " + Printable.quote(name));
    }
  }

  /** One name for each combination of values, the last option changing fastest. */
  private static List<String> sweep(String name) {
    List<String> names = List.of("");
    for (String piece : name.split("(?=[:+])", -1)) {
      int equals = piece.indexOf('=') + 1;
      List<String> values =
          equals == 0 ? List.of(piece) : List.of(piece.substring(equals).split("/", -1));
      CellLimit.check((long) names.size() * values.size());
      String key = piece.substring(0, equals);
      names =
          names.stream()
              .flatMap(start -> values.stream().map(value -> start + key + value))
              .toList();
    }
    return names;
  }

  private PolicySpec resolve(String name) {
    List<Term> terms = new ArrayList<>();
    for (String part : name.split("\\+", -1)) {
      List<String> words = List.of(part.split(":", -1));
      Provider type = terms.isEmpty() ? policy(words.get(0)) : addOn(words.get(0), terms);
      terms.add(new Term(type, own.contains(type), options(type, words.subList(1, words.size()))));
    }
    return new PolicySpec(name, terms);
  }

  private Provider policy(String word) {
    Provider policy = policies.get(word);
    if (policy != null) {
      return policy;
    }
    if (word.equals(ServerType.CURRENT)) {
      throw new BadInputException(
          "'current' is the server that a config describes. Name the file with serverConfig.");
    }
    if (addOns.containsKey(word)) {
      throw new BadInputException(
          "'" + word + "' is an add-on. Put it after a policy: lru+" + word);
    }
    throw new BadInputException(
        Names.unknown("policy", word, policies.keySet()) + " The goal 'policies' lists them all.");
  }

  private Provider addOn(String word, List<Term> earlier) {
    if (earlier.get(0).type() instanceof ServerType) {
      throw new BadInputException(
          "a server takes no add-ons, since it could not run them. Use its own options, which the goal 'policies' lists.");
    }
    Provider addOn = addOns.get(word);
    if (addOn == null) {
      throw new BadInputException(Names.unknown("add-on", word, addOns.keySet()));
    }
    for (Term term : earlier.subList(1, earlier.size())) {
      if (term.type().name().equals(word)) {
        throw new BadInputException("+" + word + " is there twice. Leave one out.");
      }
      if (term.type() instanceof PrefetcherType && addOn instanceof PrefetcherType) {
        throw new BadInputException(
            "a cache has one prefetcher at most. To compare two, list two policies.");
      }
    }
    return addOn;
  }

  private static Map<String, String> options(Provider type, List<String> settings) {
    Map<String, String> given = new HashMap<>();
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      if (type.options().isEmpty()) {
        throw new BadInputException(
            type.name() + " takes no options. Leave " + Printable.quote(":" + setting) + " out.");
      }
      Option<?> option = Names.choose("option", parts[0], type.options(), Option::key);
      if (parts.length < 2 || parts[1].isEmpty()) {
        throw new BadInputException(
            "option "
                + option.key()
                + " has no value. Write it as "
                + option.key()
                + "="
                + option.defaultValue()
                + ".");
      }
      try {
        option.parse(parts[1]);
      } catch (RuntimeException e) { // A parser such as Duration::parse has a kind of its own.
        throw new BadInputException("option " + option.key() + ": " + e.getMessage(), e);
      }
      if (given.put(option.key(), parts[1]) != null) {
        throw new BadInputException(
            "option "
                + option.key()
                + " is given twice. To try several values, write "
                + option.key()
                + "=a/b.");
      }
    }
    return given;
  }
}
