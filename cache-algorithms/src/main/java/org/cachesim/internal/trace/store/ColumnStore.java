package org.cachesim.internal.trace.store;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.file.Allowance;
import org.cachesim.internal.support.file.AtomicFile;
import org.cachesim.internal.support.file.Checksums;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.file.Folders;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.compile.Manifest;
import org.jspecify.annotations.Nullable;

/**
 * Keeps columns that were worked out from one trace, keyed by its content. As in {@link
 * TraceStore}, each has a folder of its own, which is checked in full before it is reused. One that
 * cannot be kept is scratch, and nothing is said. For one thread.
 */
public final class ColumnStore {
  private static final String FILE = "column";

  /** More than a manifest takes. */
  private static final int MANIFEST_BYTES = 128;

  /** The disk that is left for traces and scratch: so much, and so much more for each request. */
  private static final long SPARE_BYTES = 1L << 30;

  private static final int SPARE_BYTES_A_REQUEST = 200;

  private final Trace trace;
  private final Workspace workspace;
  private final Shelf shelf;
  private @Nullable String digest;

  public ColumnStore(Trace trace, Workspace workspace) {
    this.trace = trace;
    this.workspace = workspace;
    shelf = shelf(workspace);
  }

  /** Brings what earlier runs have kept within this run's limits. */
  public static void prune(Workspace workspace) {
    shelf(workspace).prune(null);
  }

  private static Shelf shelf(Workspace workspace) {
    return new Shelf(
        workspace.directory().resolve("columns"),
        Allowance.MOST_FILES,
        workspace.allowance().bytes());
  }

  /**
   * A column of so many bytes a request, filled now or by an earlier run.
   *
   * @param settings all that it depends on besides the trace, as text
   * @param fill is given a column of zeros
   */
  public Column open(List<?> settings, int width, Consumer<Column> fill) {
    long length = Math.multiplyExact(trace.requests(), width);
    if (length == 0 || length > shelf.mostBytes()) {
      return scratch(width, fill);
    }
    if (digest == null) {
      digest = TraceDigest.of(trace, workspace.workers());
    }
    String key = Checksums.hash(List.of(digest, width, Checksums.hash(settings)));
    if (!workspace.allowance().grant(key, length + MANIFEST_BYTES)) {
      return scratch(width, fill);
    }
    for (Path folder : shelf.holding(key)) {
      Optional<Column> kept = reuse(folder, key);
      if (kept.isPresent()) {
        return kept.get();
      }
    }
    Path folder = shelf.newFolder(key, key);
    boolean kept = false;
    try {
      Optional<Column> column = create(folder, length);
      if (column.isEmpty()) {
        return scratch(width, fill);
      }
      fill.accept(column.get());
      kept = finish(folder, key);
      return column.get();
    } finally {
      if (!kept) {
        Folders.deleteIfPossible(folder);
      }
    }
  }

  private Column scratch(int width, Consumer<Column> fill) {
    Column column = workspace.scratch().column(trace.requests(), width);
    fill.accept(column);
    return column;
  }

  private Optional<Column> reuse(Path folder, String key) {
    try {
      if (Files.readString(folder.resolve(Manifest.FILE)).equals(manifest(folder, key))) {
        Column column =
            workspace.mappings().map(folder.resolve(FILE), FileChannel.MapMode.READ_ONLY);
        Shelf.markUsed(folder);
        shelf.prune(folder);
        return Optional.of(column);
      }
    } catch (IOException | UncheckedIOException e) {
      // It is damaged, or another build has just removed it.
    }
    Folders.deleteIfPossible(folder);
    return Optional.empty();
  }

  private Optional<Column> create(Path folder, long length) {
    try {
      Files.createDirectories(folder);
      long needed = length + SPARE_BYTES + SPARE_BYTES_A_REQUEST * trace.requests();
      if (Files.getFileStore(folder).getUsableSpace() < needed) {
        return Optional.empty();
      }
      Path file = folder.resolve(FILE);
      try (RandomAccessFile zeros = new RandomAccessFile(file.toFile(), "rw")) {
        zeros.setLength(length);
      }
      return Optional.of(workspace.mappings().map(file, FileChannel.MapMode.READ_WRITE));
    } catch (IOException | UncheckedIOException e) {
      return Optional.empty();
    }
  }

  private boolean finish(Path folder, String key) {
    try {
      AtomicFile.write(folder.resolve(Manifest.FILE), manifest(folder, key));
    } catch (IOException | BadInputException e) {
      return false;
    }
    shelf.prune(folder);
    return true;
  }

  private String manifest(Path folder, String key) throws IOException {
    Path file = folder.resolve(FILE);
    return key + " " + Checksums.of(file, Files.size(file), workspace.workers());
  }
}
