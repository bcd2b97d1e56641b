package org.cachesim.internal.compile;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.cachesim.internal.input.Human;
import org.cachesim.internal.log.Log;
import org.cachesim.internal.log.LogSequence;
import org.cachesim.internal.log.file.LogFile;
import org.cachesim.internal.model.Workspace;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.TraceSummary;
import org.jspecify.annotations.Nullable;

/** Compiles logs into a folder: reads and filters, sorts, numbers, and derives the rest. */
final class Compilation {
  /** What the logs say themselves, and no later release will read better. */
  private static final List<Field> FINGERPRINTED =
      List.of(Field.OBJECT, Field.BYTES, Field.TIME, Field.USER, Field.DURATION);

  private final Workspace workspace;
  private final ReadOptions options;
  private final Path folder;
  private final Losses losses;
  private final Collector collector;
  private @Nullable Sizes sizes;
  private String urlHash = "";

  Compilation(Workspace workspace, ReadOptions options, Path folder) {
    this.workspace = workspace;
    this.options = options;
    this.folder = folder;
    losses = new Losses(options.filter());
    collector = new Collector(folder, losses);
  }

  Manifest run(List<LogFile> files) throws IOException {
    List<Log> logs = Log.inOrder(files, options.syntax(), workspace.workers());
    try (collector;
        LogSequence blocks = new LogSequence(logs, options.syntax(), workspace.journal())) {
      Pipeline.run(blocks, options.filter(), workspace.workers(), collector::add);
    }
    String others = files.size() == 1 ? "" : " and " + Human.count(files.size() - 1L, "other file");
    losses.check(collector.rows(), files.get(0).name() + others);

    Draft draft = collector.draft();
    collector.referrers().ifPresent(file -> Referrers.resolve(draft, file, collector.urls()));
    if (!collector.isInOrder()) {
      TimeSort.sort(draft, TimeSort.RUN_ROWS, workspace);
      if (draft.has(Field.USER)) {
        Numbering.users(draft, collector.users());
      }
    }
    int objects = collector.urls().size();
    IntUnaryOperator urlOf = IntUnaryOperator.identity();
    if (!collector.isInOrder()
        || draft.has(Field.REFERRER)
        || options.sizeChange() == SizeChange.NEW_OBJECT) {
      int[] urls = Numbering.objects(draft, objects, options.sizeChange());
      objects = urls.length;
      urlOf = object -> urls[object];
    }
    derive(draft, objects, urlOf);
    return describe(logs, draft, objects);
  }

  private void derive(Draft draft, int objects, IntUnaryOperator urlOf) {
    List<Runnable> steps =
        List.of(
            () -> sizes = Sizes.write(draft, objects),
            () -> urlHash = UrlTable.write(folder, collector.urls(), objects, urlOf),
            () -> FetchTimes.write(draft, objects));
    workspace.workers().forEach(steps.size(), step -> steps.get(step).run());
  }

  private Manifest describe(List<Log> logs, Draft draft, int objects) throws IOException {
    Map<Field, String> columns = new EnumMap<>(Field.class);
    draft.files().forEach((field, file) -> columns.put(field, file.getFileName().toString()));
    List<String> files = new ArrayList<>(columns.values());
    files.addAll(List.of(Sizes.FILE, UrlTable.TEXTS, UrlTable.ENDS));
    SortedMap<String, String> checksums = Manifest.checksums(folder, files, workspace.workers());
    List<String> fingerprinted = new ArrayList<>(List.of(urlHash));
    FINGERPRINTED.forEach(
        field -> fingerprinted.add(checksums.getOrDefault(columns.getOrDefault(field, ""), "")));

    Sizes measured = Objects.requireNonNull(sizes);
    List<String> warnings = losses.warnings(draft.rows(), measured.bytes());
    measured.warning().ifPresent(warnings::add);
    logs.stream().flatMap(log -> log.layout().notes().stream()).distinct().forEach(warnings::add);
    if (logs.stream().filter(Log::untimed).count() > 1) {
      warnings.add("The files have no times, so they are replayed in the order of their names.");
    }
    TraceSummary summary =
        new TraceSummary(
            logs.stream().map(Log::format).distinct().sorted().collect(Collectors.joining("+")),
            Checksums.hash(fingerprinted),
            draft.rows(),
            objects,
            collector.users(),
            measured.bytes(),
            measured.footprint(),
            losses.skipped(),
            List.copyOf(warnings));
    return new Manifest(summary, columns, checksums);
  }
}
