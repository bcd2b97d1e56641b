package org.cachesim.internal.trace.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.file.AtomicFile;
import org.cachesim.internal.support.file.Checksums;
import org.cachesim.internal.support.file.Folders;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.compile.Compilation;
import org.cachesim.internal.trace.compile.Manifest;
import org.cachesim.internal.trace.compile.ReadOptions;

/**
 * Keeps compiled traces, keyed by the logs' content and the reading options.
 *
 * <p>Each compilation writes a folder of its own, which never changes once it has a manifest, and
 * is checked in full before it is reused. So builds need no lock: at worst two do the same work.
 */
public final class TraceStore {
  /** Raise it whenever the same logs and options would compile to something else. */
  private static final int VERSION = 10;

  static final int MOST_KEPT = 32;

  private final Workspace workspace;
  private final Shelf shelf;

  public TraceStore(Workspace workspace) {
    this.workspace = workspace;
    shelf = new Shelf(workspace.directory().resolve("traces"), MOST_KEPT, Long.MAX_VALUE);
  }

  /** The trace of some log files, compiled now or by an earlier run. */
  public Trace open(List<Path> files, ReadOptions options) {
    List<Snapshot> snapshots = Snapshot.of(files, workspace.workers());
    List<Object> content = new ArrayList<>(List.of(VERSION, options));
    List<Object> source = new ArrayList<>(List.of(options));
    for (Snapshot snapshot : snapshots) {
      content.addAll(List.of(snapshot.file().name(), snapshot.checksum()));
      source.add(snapshot.file().path());
    }
    String key = Checksums.hash(content);
    try {
      for (Path folder : shelf.holding(key)) {
        Optional<Trace> trace = reuse(folder);
        if (trace.isPresent()) {
          return trace.get();
        }
      }
      return compile(snapshots, options, shelf.newFolder(key, Checksums.hash(source)));
    } catch (OutOfMemoryError e) {
      throw outOfMemory(e, options.sample() != null);
    }
  }

  private Optional<Trace> reuse(Path folder) {
    Trace trace;
    try {
      trace = Manifest.read(folder, workspace.workers()).open(folder, workspace.mappings());
    } catch (IOException | UncheckedIOException e) {
      Folders.deleteIfPossible(folder);
      return Optional.empty();
    }
    Shelf.markUsed(folder);
    return Optional.of(trace);
  }

  private Trace compile(List<Snapshot> snapshots, ReadOptions options, Path folder) {
    boolean done = false;
    try {
      Files.createDirectories(folder);
      Manifest manifest =
          new Compilation(workspace, options, folder)
              .run(snapshots.stream().map(Snapshot::file).toList());
      snapshots.forEach(snapshot -> snapshot.checkUnchanged(workspace.workers()));
      // Mapped before others can see it, and so before they can remove it.
      Trace trace = manifest.open(folder, workspace.mappings());
      shelf.prune(folder);
      manifest.write(folder);
      done = true;
      return trace;
    } catch (IOException e) {
      throw AtomicFile.cannotWrite(shelf.root(), e);
    } catch (UncheckedIOException e) {
      throw AtomicFile.cannotWrite(shelf.root(), Objects.requireNonNull(e.getCause()));
    } finally {
      if (!done) {
        Folders.deleteIfPossible(folder);
      }
    }
  }

  private static BadInputException outOfMemory(OutOfMemoryError cause, boolean sampled) {
    long heap = Runtime.getRuntime().maxMemory();
    return new BadInputException(
        "The logs have more distinct objects and users than a heap of "
            + Human.bytes(heap)
            + " holds. Give Maven more, such as MAVEN_OPTS=-Xmx"
            + (4 * heap / (1L << 30) + 1)
            + "g"
            + (sampled ? "." : ", or replay a share of them with sample=10%."),
        cause);
  }
}
