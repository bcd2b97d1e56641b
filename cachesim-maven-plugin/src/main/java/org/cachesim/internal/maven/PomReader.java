package org.cachesim.internal.maven;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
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
 * cacheSizes}, any name for the items of a list, and the last of two elements of one name.
 */
record PomReader(ExpressionEvaluator expressions) {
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
      Mistakes own =
          mistakes.in(
              "experiment "
                  + (name == null ? "number " + (declared.size() + 1) : Printable.of(name)));
      Map<String, PlexusConfiguration> given = byName(experiment, IN_EXPERIMENT, own);
      List<Declaration.Threshold> thresholds = new ArrayList<>();
      for (PlexusConfiguration threshold : children(given.get(THRESHOLDS), own)) {
        thresholds.add(threshold(threshold, own.in("threshold " + (thresholds.size() + 1))));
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
    return new Declaration.Threshold(
        text(given.get("policy"), mistakes),
        text(given.get("cacheSize"), mistakes),
        text(given.get("metric"), mistakes),
        text(given.get("minimum"), mistakes),
        text(given.get("maximum"), mistakes),
        text(given.get("over"), mistakes),
        text(given.get("minimumGain"), mistakes),
        text(given.get("maximumDrop"), mistakes));
  }

  private Map<String, PlexusConfiguration> byName(
      PlexusConfiguration parent, List<String> known, Mistakes mistakes) {
    Map<String, PlexusConfiguration> found = new HashMap<>();
    for (PlexusConfiguration child : children(parent, mistakes)) {
      String name =
          Pattern.compile("-+(.)")
              .matcher(child.getName())
              .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
      if (!known.contains(name)) {
        mistakes.add(Names.unknown("element", child.getName(), known));
      }
      found.put(name, child);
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
