package org.cachesim.internal.support.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** Lists and removes what is in the store, which other builds may be changing meanwhile. */
public final class Folders {
  private Folders() {}

  /** What a folder holds, by name; nothing if it is gone or is no folder. */
  public static List<Path> list(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  /** When a file was last changed; the start of 1970 if it is gone. */
  public static Instant changed(Path file) {
    try {
      return Files.getLastModifiedTime(file).toInstant();
    } catch (IOException e) {
      return Instant.EPOCH;
    }
  }

  /** Deletes a file, or a folder of files. */
  public static void deleteIfPossible(Path path) {
    if (!Files.isSymbolicLink(path)) {
      list(path).forEach(Folders::deleteIfPossible);
    }
    try {
      Files.deleteIfExists(path);
    } catch (IOException e) {
      // Windows keeps a file while it is mapped. A later run removes it.
    }
  }
}
