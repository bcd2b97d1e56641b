package org.cachesim.internal.trace.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cachesim.internal.support.file.Folders;
import org.cachesim.internal.trace.compile.Manifest;

/**
 * Names the folders of compiled traces and clears old ones away. A name has three parts: a hash of
 * the content, one of the logs' paths and the options, and a random one.
 */
final class StoredTraces {
  static final int MOST_KEPT = 32;
  static final Duration UNUSED = Duration.ofDays(7);
  static final Duration ABANDONED = Duration.ofHours(1);

  private static final Pattern NAME =
      Pattern.compile("\\p{XDigit}{32}-(\\p{XDigit}{8})-\\p{XDigit}{8}");

  private StoredTraces() {}

  static String newName(String key, String source) {
    return key + "-" + source.substring(0, 8) + "-" + UUID.randomUUID().toString().substring(0, 8);
  }

  /** Whether a folder is a finished trace with this key. */
  static boolean holds(Path folder, String key) {
    return folder.getFileName().toString().startsWith(key) && isFinished(folder);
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

  /** Removes what a new trace outdates, what has lain unused, and what killed runs have left. */
  static void prune(Path root, Path fresh) {
    Map<Path, Instant> used = new LinkedHashMap<>();
    for (Path folder : Folders.list(root)) {
      if (!folder.equals(fresh) && source(folder).isPresent()) {
        used.put(folder, lastUse(folder));
      }
    }
    Instant now = Instant.now();
    int kept = 1;
    for (Map.Entry<Path, Instant> use :
        used.entrySet().stream()
            .sorted(Map.Entry.<Path, Instant>comparingByValue().reversed())
            .toList()) {
      Path folder = use.getKey();
      boolean stale =
          isFinished(folder)
              ? source(folder).equals(source(fresh))
                  || use.getValue().isBefore(now.minus(UNUSED))
                  || ++kept > MOST_KEPT
              : use.getValue().isBefore(now.minus(ABANDONED));
      if (stale) {
        Folders.deleteIfPossible(folder);
      }
    }
  }

  private static Optional<String> source(Path folder) {
    Matcher name = NAME.matcher(folder.getFileName().toString());
    return name.matches() ? Optional.of(name.group(1)) : Optional.empty();
  }

  private static Instant lastUse(Path folder) {
    return Folders.list(folder).stream()
        .map(Folders::changed)
        .max(Comparator.naturalOrder())
        .orElse(Folders.changed(folder));
  }
}
