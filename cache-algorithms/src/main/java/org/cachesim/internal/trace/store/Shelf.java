package org.cachesim.internal.trace.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cachesim.internal.support.file.Folders;
import org.cachesim.internal.trace.compile.Manifest;
import org.jspecify.annotations.Nullable;

/**
 * Names the folders that are kept between runs, and clears old ones away. A name has three parts: a
 * hash of the content, one of the source, and a random one. A folder is finished once it has a
 * manifest, and outdates the others from its source.
 */
record Shelf(Path root, int mostFolders, long mostBytes) {
  static final Duration UNUSED = Duration.ofDays(7);
  static final Duration ABANDONED = Duration.ofHours(1);

  private static final Pattern NAME =
      Pattern.compile("\\p{XDigit}{32}-(\\p{XDigit}{8})-\\p{XDigit}{8}");

  /** A place that no other build will choose. */
  Path newFolder(String key, String source) {
    return root.resolve(
        key + "-" + source.substring(0, 8) + "-" + UUID.randomUUID().toString().substring(0, 8));
  }

  /** The finished folders with this key. */
  List<Path> holding(String key) {
    return Folders.list(root).stream()
        .filter(folder -> folder.getFileName().toString().startsWith(key) && isFinished(folder))
        .toList();
  }

  private static boolean isFinished(Path folder) {
    return Files.exists(folder.resolve(Manifest.FILE));
  }

  static void markUsed(Path folder) {
    try {
      Files.setLastModifiedTime(folder.resolve(Manifest.FILE), FileTime.from(Instant.now()));
    } catch (IOException e) {
      // A store that cannot be written to can still be read, and nothing in it will be pruned.
    }
  }

  /**
   * Removes what a fresh folder outdates, what has lain unused, what killed runs have left, and
   * then the least recently used of the rest, until they are within the limits.
   *
   * @param fresh null before a run, which may yet use what has lain unused
   */
  void prune(@Nullable Path fresh) {
    Map<Path, Instant> used = new LinkedHashMap<>();
    for (Path folder : Folders.list(root)) {
      if (!folder.equals(fresh) && source(folder).isPresent()) {
        used.put(folder, lastUse(folder));
      }
    }
    Instant now = Instant.now();
    int folders = fresh == null ? 0 : 1;
    long bytes = fresh == null ? 0 : bytes(fresh);
    for (Map.Entry<Path, Instant> use :
        used.entrySet().stream()
            .sorted(Map.Entry.<Path, Instant>comparingByValue().reversed())
            .toList()) {
      Path folder = use.getKey();
      boolean stale;
      if (!isFinished(folder)) {
        stale = use.getValue().isBefore(now.minus(ABANDONED));
      } else if (fresh != null && source(folder).equals(source(fresh))) {
        stale = true;
      } else {
        folders++;
        bytes += bytes(folder);
        stale =
            (fresh != null && use.getValue().isBefore(now.minus(UNUSED)))
                || folders > mostFolders
                || bytes > mostBytes;
      }
      if (stale) {
        Folders.deleteIfPossible(folder);
      }
    }
  }

  private static Optional<String> source(Path folder) {
    Matcher name = NAME.matcher(folder.getFileName().toString());
    return name.matches() ? Optional.of(name.group(1)) : Optional.empty();
  }

  private static long bytes(Path folder) {
    return Folders.list(folder).stream().mapToLong(file -> file.toFile().length()).sum();
  }

  private static Instant lastUse(Path folder) {
    return Folders.list(folder).stream()
        .map(Folders::changed)
        .max(Comparator.naturalOrder())
        .orElse(Folders.changed(folder));
  }
}
