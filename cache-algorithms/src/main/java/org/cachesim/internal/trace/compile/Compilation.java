package org.cachesim.internal.trace.compile;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.file.Checksums;
import org.cachesim.internal.support.file.Mappings;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.TraceSummary;
import org.cachesim.internal.trace.draft.Draft;
import org.cachesim.internal.trace.draft.TimeSort;
import org.cachesim.internal.trace.edge.EdgeNames;
import org.cachesim.internal.trace.edge.EdgeSource;
import org.cachesim.internal.trace.filter.Filter;
import org.cachesim.internal.trace.filter.Losses;
import org.cachesim.internal.trace.filter.Sample;
import org.cachesim.internal.trace.http.KnownLifetimes;
import org.cachesim.internal.trace.http.LoggedRequests;
import org.cachesim.internal.trace.http.ObjectSizes;
import org.cachesim.internal.trace.http.PurgeRows;
import org.cachesim.internal.trace.http.ServerKeys;
import org.cachesim.internal.trace.intern.Interner;
import org.cachesim.internal.trace.log.Log;
import org.cachesim.internal.trace.log.LogSequence;
import org.cachesim.internal.trace.log.LogSet;
import org.cachesim.internal.trace.log.file.LogFile;
import org.cachesim.internal.trace.log.scan.Joiner;
import org.jspecify.annotations.Nullable;

/** Compiles logs into a folder: reads and filters, sorts, numbers, and derives the rest. */
public final class Compilation {
  /** What the logs say themselves, and no later release will read better. */
  private static final List<Field> FINGERPRINTED =
      List.of(Field.OBJECT, Field.BYTES, Field.TIME, Field.USER, Field.DURATION);

  private final Workspace workspace;
  private final ReadOptions options;
  private final Path folder;
  private final Losses losses;
  private final EdgeNames edges;
  private final Collector collector;
  private long bytes;
  private long footprint;
  private String urlHash = "";

  /** Stands in the fingerprint for the objects, where those are not just the URLs as logged. */
  private @Nullable String loggedHash;

  private int users;

  private final List<Warning> warnings = Collections.synchronizedList(new ArrayList<>());

  public Compilation(Workspace workspace, ReadOptions options, Path folder) {
    this.workspace = workspace;
    this.options = options;
    this.folder = folder;
    losses = new Losses(options.filter(), options.keys());
    edges = new EdgeNames(options.edges());
    collector = new Collector(folder, losses, edges, options.sample() != null);
  }

  public Manifest run(List<LogFile> files) throws IOException {
    LogSet found =
        LogSet.of(
            files,
            options.syntax(),
            workspace.workers(),
            file -> options.edges() == EdgeSource.FOLDERS ? file.folder() : "");
    List<Log> logs = found.logs();
    warnings.addAll(found.warnings());
    try (collector;
        LogSequence blocks = new LogSequence(logs, options.syntax(), workspace.journal())) {
      Pipeline.run(blocks, options, workspace.workers(), collector::add);
    }
    String others = files.size() == 1 ? "" : " and " + Human.count(files.size() - 1L, "other file");
    losses.check(collector.requests(), files.get(0).name() + others);
    edges.check(losses.namedCaches()).ifPresent(warnings::add);

    try (Mappings mappings = new Mappings()) {
      return finish(logs, mappings);
    }
  }

  private Manifest finish(List<Log> logs, Mappings mappings) throws IOException {
    Draft draft = collector.draft(mappings);
    users = collector.users();
    if (!collector.isInOrder()) {
      TimeSort.sort(draft, TimeSort.RUN_ROWS, workspace);
    }
    if (collector.referrers().isPresent()) {
      Referrers.resolve(draft, collector.referrers().get(), collector.urls(), mappings);
    }
    bytes = collector.sizes().bytes();
    Sample sample = options.sample();
    if (sample != null) {
      draft = SampleRows.takeOut(draft, sample.share(), folder);
      bytes = LongStream.range(0, draft.rows()).map(draft.read(Field.BYTES)::getLong).sum();
    }
    if (options.filter() == Filter.HTTP || options.serverKeys() != null) {
      draft = asTheCacheSeesIt(draft);
    }
    if (draft.has(Field.USER)
        && (!collector.isInOrder() || collector.hasPurges() || sample != null)) {
      users = Numbering.users(draft, users);
    }
    ObjectTable objects = number(draft, mappings);
    derive(draft, objects);
    if (options.filter() == Filter.HTTP && options.sizeChange() == SizeChange.LARGEST) {
      ObjectSizes.takeLargest(draft, objects.size());
    } else if (options.filter() != Filter.HTTP && options.sizeChange() == SizeChange.REFETCH) {
      draft.share(Field.BYTES, Field.SIZE);
    }
    return describe(logs, draft, objects.count());
  }

  /**
   * Applies a server's keys, and then HTTP's rules. The fingerprint is of the lines before that.
   */
  private Draft asTheCacheSeesIt(Draft lines) {
    Interner urls = collector.urls();
    loggedHash = LoggedRequests.hash(lines, urls);
    ServerKeys keys = options.serverKeys();
    if (keys != null) {
      keys.apply(lines, urls);
    }
    Draft draft = collector.hasPurges() ? PurgeRows.takeOut(lines, folder) : lines;
    if (options.filter() == Filter.HTTP) {
      warnings.addAll(ObjectSizes.resolve(draft, urls.size()));
      KnownLifetimes.carryOn(draft, urls.size());
    }
    return draft;
  }

  /** The ids of URLs are already those of the objects, unless something has come between. */
  private ObjectTable number(Draft draft, Mappings mappings) {
    int urls = collector.urls().size();
    return collector.isInOrder()
            && !draft.has(Field.REFERRER)
            && options.sizeChange() != SizeChange.NEW_OBJECT
            && loggedHash == null
            && options.sample() == null
        ? new ObjectTable(urls, IntUnaryOperator.identity(), collector.sizes()::largest)
        : Numbering.objects(
            draft,
            urls,
            options.sizeChange(),
            PurgeRows.open(folder, mappings, FileChannel.MapMode.READ_WRITE));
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
    warnings.addAll(losses.warnings(collector.requests(), sizes.bytes()));
    MixedUrls.warning(objects.count(), urls).ifPresent(warnings::add);
    UniqueKeys.warning(draft, objects.count(), urls).ifPresent(warnings::add);
    if (options.sizeChange() == SizeChange.LARGEST) {
      boolean http = options.filter() == Filter.HTTP;
      sizes
          .warning(draft.rows() - objects.count())
          .filter(unused -> !http)
          .ifPresent(warnings::add);
      if (loggedHash != null || options.sample() != null || sizes.mayGrow(draft.rows())) {
        Growth.warning(draft, objects.count(), bytes, urls).ifPresent(warnings::add);
      }
    }
  }

  private Manifest describe(List<Log> logs, Draft draft, int objects) throws IOException {
    Map<Field, String> columns = new EnumMap<>(Field.class);
    draft.files().forEach((field, file) -> columns.put(field, file.getFileName().toString()));
    List<String> files = new ArrayList<>(columns.values());
    files.addAll(List.of(ObjectTable.SIZES, UrlTable.TEXTS, UrlTable.ENDS));
    if (collector.hasPurges()) {
      files.add(PurgeRows.FILE);
    }
    files.addAll(SampleRows.files(folder));
    SortedMap<String, String> checksums = Manifest.checksums(folder, files, workspace.workers());
    List<String> fingerprinted =
        new ArrayList<>(List.of(loggedHash == null ? urlHash : loggedHash));
    FINGERPRINTED.stream()
        .filter(field -> field != Field.OBJECT || loggedHash == null)
        .forEach(
            field ->
                fingerprinted.add(checksums.getOrDefault(columns.getOrDefault(field, ""), "")));

    SampleRows.fingerprinted()
        .forEach(file -> Optional.ofNullable(checksums.get(file)).ifPresent(fingerprinted::add));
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
            users,
            bytes,
            footprint,
            losses.skipped(),
            SampleLines.of(logs, options.keys()),
            warnings.stream().sorted(Warning.ORDER).toList());
    return new Manifest(summary, edges.names(), columns, checksums);
  }
}
