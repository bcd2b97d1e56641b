package org.cachesim.internal.maven;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.plugins.annotations.Parameter;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.jspecify.annotations.Nullable;

/** An {@code <experiment>} element. Maven fills in the fields. */
public final class PomExperiment {
  @Parameter private @Nullable String name;
  @Parameter private @Nullable String trace;
  @Parameter private @Nullable String eachFile;
  @Parameter private @Nullable String format;
  @Parameter private @Nullable String logFormat;
  @Parameter private @Nullable String columns;
  @Parameter private @Nullable String filter;
  @Parameter private @Nullable String sizeChange;
  @Parameter private @Nullable String training;
  @Parameter private @Nullable List<String> policies;
  @Parameter private @Nullable List<String> cacheSizes;
  @Parameter private @Nullable String ttl;
  @Parameter private @Nullable String seed;
  @Parameter private @Nullable List<PomThreshold> thresholds;

  Declaration declaration() {
    return Declaration.named(Objects.requireNonNullElse(name, ""))
        .with(Element.TRACE, trace)
        .with(Element.EACH_FILE, eachFile)
        .with(Element.FORMAT, format)
        .with(Element.LOG_FORMAT, logFormat)
        .with(Element.COLUMNS, columns)
        .with(Element.FILTER, filter)
        .with(Element.SIZE_CHANGE, sizeChange)
        .with(Element.TRAINING, training)
        .with(Element.POLICIES, join(policies))
        .with(Element.CACHE_SIZES, join(cacheSizes))
        .with(Element.TTL, ttl)
        .with(Element.SEED, seed)
        .with(present(thresholds).map(PomThreshold::declaration).toList());
  }

  /** A list that Maven bound from commas or from child elements, as one text again. */
  static String join(@Nullable List<String> items) {
    return present(items).collect(Collectors.joining(","));
  }

  /** Maven binds a missing list, and an empty item, as null. */
  static <T> Stream<T> present(@Nullable List<T> items) {
    return items == null ? Stream.empty() : items.stream().filter(Objects::nonNull);
  }
}
