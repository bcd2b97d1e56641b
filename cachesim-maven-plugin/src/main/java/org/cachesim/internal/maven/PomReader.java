package org.cachesim.internal.maven;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.internal.support.error.Mistakes;
import org.cachesim.internal.support.text.Names;
import org.cachesim.internal.support.text.Printable;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluator;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.jspecify.annotations.Nullable;

/**
 * Reads experiments from the plugin's configuration, by the names that {@link Element} has. It
 * accepts what Maven's own binding to fields would: expressions, {@code cache-sizes} for {@code
 * cacheSizes}, any name for the items of a list, and the last of two elements of one name. Where
 * that passes over something that could be a limit, it warns.
 */
record PomReader(ExpressionEvaluator expressions, Consumer<String> warnings) {
  private static final String NAME = "name";
  private static final String THRESHOLDS = "thresholds";
  private static final List<String> IN_EXPERIMENT =
      Stream.concat(Stream.of(NAME, THRESHOLDS), Stream.of(Element.values()).map(Element::key))
          .toList();
  private static final List<String> IN_THRESHOLD =
      Stream.of(Declaration.Threshold.class.getRecordComponents())
          .map(RecordComponent::getName)
          .toList();

  /** Those of an {@code <experiments>} element. */
  List<Declaration> experiments(@Nullable PlexusConfiguration experiments) {
    Mistakes mistakes = new Mistakes();
    List<Declaration> declared = new ArrayList<>();
    for (PlexusConfiguration experiment : children(experiments, mistakes)) {
      PlexusConfiguration[] names = experiment.getChildren(NAME);
      String name = names.length == 0 ? null : text(names[names.length - 1], mistakes);
      String place =
          "experiment " + (name == null ? "number " + (declared.size() + 1) : Printable.of(name));
      Mistakes own = mistakes.in(place);
      PomReader inside = in(place);
      Map<String, PlexusConfiguration> given = inside.byName(experiment, IN_EXPERIMENT, own);
      List<Declaration.Threshold> thresholds = new ArrayList<>();
      for (PlexusConfiguration threshold : children(given.get(THRESHOLDS), own)) {
        String number = "threshold " + (thresholds.size() + 1);
        thresholds.add(inside.in(number).threshold(threshold, own.in(number)));
      }
      Declaration named = Declaration.named(Objects.requireNonNullElse(name, ""));
      declared.add(with(named, given::get, own).with(thresholds));
    }
    mistakes.throwIfAny();
    return declared;
  }

  /** An experiment with the elements that a goal has, as parameters or user properties. */
  Declaration override(Declaration experiment, PlexusConfiguration goal) {
    Mistakes mistakes = new Mistakes();
    Declaration overridden = with(experiment, key -> goal.getChild(key, false), mistakes);
    mistakes.throwIfAny();
    return overridden;
  }

  private PomReader in(String place) {
    return new PomReader(expressions, warning -> warnings.accept(place + ": " + warning));
  }

  private Declaration with(
      Declaration experiment,
      Function<String, @Nullable PlexusConfiguration> given,
      Mistakes mistakes) {
    Declaration changed = experiment;
    for (Element element : Element.values()) {
      PlexusConfiguration node = given.apply(element.key());
      changed =
          changed.with(element, element.isList() ? list(node, mistakes) : text(node, mistakes));
    }
    return changed;
  }

  private Declaration.Threshold threshold(PlexusConfiguration threshold, Mistakes mistakes) {
    Map<String, PlexusConfiguration> given = byName(threshold, IN_THRESHOLD, mistakes);
    Map<String, String> texts = new HashMap<>();
    given.forEach(
        (name, node) -> {
          String text = text(node, mistakes);
          if (text != null) {
            texts.put(name, text);
          } else if (node.getValue() != null && !node.getValue().isEmpty()) {
            warnings.accept(
                "<"
                    + name
                    + "> is left out, since "
                    + Printable.quote(node.getValue())
                    + " is not set. Set that property, or remove the element.");
          }
        });
    return new Declaration.Threshold(
        texts.get("policy"),
        texts.get("cacheSize"),
        texts.get("metric"),
        texts.get("minimum"),
        texts.get("maximum"),
        texts.get("over"),
        texts.get("minimumGain"),
        texts.get("maximumDrop"));
  }

  private Map<String, PlexusConfiguration> byName(
      PlexusConfiguration parent, List<String> known, Mistakes mistakes) {
    Map<String, PlexusConfiguration> found = new LinkedHashMap<>();
    for (PlexusConfiguration child : children(parent, mistakes)) {
      String name =
          Pattern.compile("-+(.)")
              .matcher(child.getName())
              .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
      if (!known.contains(name)) {
        mistakes.add(Names.unknown("element", child.getName(), known));
      }
      if (found.put(name, child) != null) {
        warnings.accept(
            "<"
                + name
                + "> is given more than once, and only the last counts. Merge them into one.");
      }
    }
    return found;
  }

  /** Text in place of children is a mistake: passing over it could open a gate. */
  private List<PlexusConfiguration> children(
      @Nullable PlexusConfiguration parent, Mistakes mistakes) {
    if (parent == null) {
      return List.of();
    }
    if (value(parent, mistakes) != null) {
      mistakes.add(
          "<" + parent.getName() + "> holds text where elements belong. Check the nesting.");
    }
    return List.of(parent.getChildren());
  }

  /**
   * Text comes before children. Maven merges both into one element where a user property or a child
   * POM overrides a list.
   */
  private @Nullable String list(@Nullable PlexusConfiguration node, Mistakes mistakes) {
    if (node == null) {
      return null;
    }
    String text = value(node, mistakes);
    if (text == null && node.getChildCount() == 0) {
      return null;
    }
    Stream<@Nullable String> items =
        text == null
            ? Stream.of(node.getChildren()).map(item -> text(item, mistakes))
            : Stream.of(text.split(",", -1)).map(item -> evaluate(item, node, mistakes));
    return items.filter(Objects::nonNull).collect(Collectors.joining(","));
  }

  private @Nullable String text(@Nullable PlexusConfiguration node, Mistakes mistakes) {
    if (node != null && node.getChildCount() > 0) {
      mistakes.add("<" + node.getName() + "> takes text, not elements. Check the nesting.");
    }
    return node == null ? null : value(node, mistakes);
  }

  private @Nullable String value(PlexusConfiguration node, Mistakes mistakes) {
    return evaluate(node.getValue(), node, mistakes);
  }

  /** Null if it is empty, or is a property that is not set. */
  private @Nullable String evaluate(
      @Nullable String written, PlexusConfiguration node, Mistakes mistakes) {
    try {
      return written == null || written.isEmpty()
          ? null
          : Objects.toString(expressions.evaluate(written), null);
    } catch (ExpressionEvaluationException e) {
      mistakes.add(
          "<"
              + node.getName()
              + "> has an expression that Maven cannot work out: "
              + e.getMessage());
      return null;
    }
  }
}
