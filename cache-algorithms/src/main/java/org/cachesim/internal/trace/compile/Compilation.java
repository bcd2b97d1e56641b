package org.cachesim.internal.trace.compile;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.file.Checksums;
import org.cachesim.internal.support.file.Mappings;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.TraceSummary;
import org.cachesim.internal.trace.draft.Draft;
import org.cachesim.internal.trace.draft.TimeSort;
import org.cachesim.internal.trace.filter.Losses;
import org.cachesim.internal.trace.log.Log;
import org.cachesim.internal.trace.log.LogSequence;
import org.cachesim.internal.trace.log.LogSet;
import org.cachesim.internal.trace.log.file.LogFile;
import org.cachesim.internal.trace.log.scan.Joiner;

/** Compiles logs into a folder: reads and filters, sorts, numbers, and derives the rest. */
public final class Compilation {
  /** What the logs say themselves, and no later release will read better. */
  private static final List<Field> FINGERPRINTED =
      List.of(Field.OBJECT, Field.BYTES, Field.TIME, Field.USER, Field.DURATION);

  private final Workspace workspace;
  private final ReadOptions options;
  private final Path folder;
  private final Losses losses;
  private final Collector collector;
  private long footprint;
  private String urlHash = "";
  private final List<Warning> warnings = Collections.synchronizedList(new ArrayList<>());

  public Compilation(Workspace workspace, ReadOptions options, Path folder) {
    this.workspace = workspace;
    this.options = options;
    this.folder = folder;
    losses = new Losses(options.filter(), options.keys());
    collector = new Collector(folder, losses);
  }

  public Manifest run(List<LogFile> files) throws IOException {
    LogSet found = LogSet.of(files, options.syntax(), workspace.workers());
    List<Log> logs = found.logs();
    warnings.addAll(found.warnings());
    try (collector;
        LogSequence blocks = new LogSequence(logs, options.syntax(), workspace.journal())) {
      Pipeline.run(blocks, options, workspace.workers(), collector::add);
    }
    String others = files.size() == 1 ? "" : " and " + Human.count(files.size() - 1L, "other file");
    losses.check(collector.rows(), files.get(0).name() + others);

    try (Mappings mappings = new Mappings()) {
      return finish(logs, mappings);
    }
  }

  private Manifest finish(List<Log> logs, Mappings mappings) throws IOException {
    Draft draft = collector.draft(mappings);
    if (!collector.isInOrder()) {
      TimeSort.sort(draft, TimeSort.RUN_ROWS, workspace);
      if (draft.has(Field.USER)) {
        Numbering.users(draft, collector.users());
      }
    }
    collector
        .referrers()
        .ifPresent(file -> Referrers.resolve(draft, file, collector.urls(), mappings));
    ObjectTable objects = number(draft);
    derive(draft, objects);
    return describe(logs, draft, objects.count());
  }

  /** The ids of URLs are already those of the objects, unless something has come between. */
  private ObjectTable number(Draft draft) {
    int urls = collector.urls().size();
    return collector.isInOrder()
            && !draft.has(Field.REFERRER)
            && options.sizeChange() == SizeChange.LARGEST
        ? new ObjectTable(urls, IntUnaryOperator.identity(), collector.sizes()::largest)
        : Numbering.objects(draft, urls, collector.sizes(), options.sizeChange());
  }

  private void derive(Draft draft, ObjectTable objects) {
    List<Runnable> steps =
        List.of(
            () -> FetchTimes.write(draft, objects.count()),
            () -> urlHash = UrlTable.write(folder, collector.urls(), objects),
            () -> footprint = objects.writeSizes(folder),
            () -> check(draft, objects));
    workspace.workers().forEach(steps.size(), step -> steps.get(step).run());
  }

  /** Looks for what makes a replay of these requests mislead. */
  private void check(Draft draft, ObjectTable objects) {
    IntFunction<String> urls =
        object -> {
          Joiner text = new Joiner();
          collector.urls().appendTo(text, objects.url().applyAsInt(object));
          return text.span().toString();
        };
    LoggedSizes sizes = collector.sizes();
    warnings.addAll(losses.warnings(draft.rows(), sizes.bytes()));
    MixedUrls.warning(objects.count(), urls).ifPresent(warnings::add);
    UniqueKeys.warning(draft, objects.count(), urls).ifPresent(warnings::add);
    if (options.sizeChange() == SizeChange.LARGEST) {
      sizes.warning(draft.rows() - objects.count()).ifPresent(warnings::add);
      if (sizes.mayGrow(draft.rows())) {
        Growth.warning(draft, objects.count(), sizes.bytes(), urls).ifPresent(warnings::add);
      }
    }
  }

  private Manifest describe(List<Log> logs, Draft draft, int objects) throws IOException {
    Map<Field, String> columns = new EnumMap<>(Field.class);
    draft.files().forEach((field, file) -> columns.put(field, file.getFileName().toString()));
    List<String> files = new ArrayList<>(columns.values());
    files.addAll(List.of(ObjectTable.SIZES, UrlTable.TEXTS, UrlTable.ENDS));
    SortedMap<String, String> checksums = Manifest.checksums(folder, files, workspace.workers());
    List<String> fingerprinted = new ArrayList<>(List.of(urlHash));
    FINGERPRINTED.forEach(
        field -> fingerprinted.add(checksums.getOrDefault(columns.getOrDefault(field, ""), "")));

    TraceSummary summary =
        new TraceSummary(
            logs.stream().map(Log::format).distinct().sorted().collect(Collectors.joining("+")),
            logs.stream()
                .map(log -> log.reading().describe())
                .distinct()
                .sorted()
                .collect(Collectors.joining("; ")),
            Checksums.hash(fingerprinted),
            draft.rows(),
            objects,
            collector.users(),
            collector.sizes().bytes(),
            footprint,
            losses.skipped(),
            SampleLines.of(logs, options.keys()),
            warnings.stream().sorted(Warning.ORDER).toList());
    return new Manifest(summary, columns, checksums);
  }
}
