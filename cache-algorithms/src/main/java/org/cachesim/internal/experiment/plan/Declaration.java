package org.cachesim.internal.experiment.plan;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An experiment as the user wrote it, unchecked.
 *
 * @param elements the settings that are given; lists have commas between their items
 */
public record Declaration(String name, Map<Element, String> elements, List<Threshold> thresholds)
    implements Serializable {

  /** A threshold as the user wrote it; null stands for an element that is left out. */
  public record Threshold(
      @Nullable String policy,
      @Nullable String cacheSize,
      @Nullable String metric,
      @Nullable String minimum,
      @Nullable String maximum,
      @Nullable String over,
      @Nullable String minimumGain,
      @Nullable String maximumDrop)
      implements Serializable {}

  public static Declaration named(String name) {
    return new Declaration(name.strip(), Map.of(), List.of());
  }

  /** The same with one setting replaced. A null or blank value changes nothing. */
  public Declaration with(Element element, @Nullable String value) {
    if (value == null || value.isBlank()) {
      return this;
    }
    Map<Element, String> changed = new EnumMap<>(Element.class);
    changed.putAll(elements);
    changed.put(element, value.strip());
    return new Declaration(name, changed, thresholds);
  }

  public Declaration with(List<Threshold> gates) {
    return new Declaration(name, elements, List.copyOf(gates));
  }

  public @Nullable String get(Element element) {
    return elements.get(element);
  }

  /** Whether the name is fit for a folder on any system. */
  public boolean hasValidName() {
    return name.matches("[A-Za-z0-9_-]{1,100}");
  }
}
