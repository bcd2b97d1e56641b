package org.cachesim.internal.trace.log;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cachesim.internal.trace.log.file.LogFile;
import org.cachesim.internal.trace.log.format.Syntax;

/**
 * Finds the logs that another holds in full, as when a file lies beside its own compressed copy.
 *
 * @param cache that which wrote a file. No cache's log is a copy of another's
 */
record Copies(Syntax syntax, Function<LogFile, String> cache) {
  private static final int CHUNK_BYTES = 1 << 16;

  private enum Relation {
    DIFFERENT,
    SAME,
    FIRST_IS_SHORTER,
    SECOND_IS_SHORTER
  }

  /** The other logs, in their order. A listener hears of each that is left out. */
  List<Log> without(List<Log> logs, Consumer<String> leftOut) {
    Map<List<String>, List<Log>> byFirstLine = new HashMap<>();
    Set<LogFile> copies = new HashSet<>();
    for (Log log : logs.stream().filter(each -> each.preview().any()).toList()) {
      List<Log> alike =
          byFirstLine.computeIfAbsent(
              List.of(cache.apply(log.file()), log.preview().firstLine()),
              line -> new ArrayList<>());
      for (Log earlier : alike) {
        Relation relation =
            copies.contains(earlier.file())
                ? Relation.DIFFERENT
                : compare(earlier.file(), log.file());
        // Without times, one log may well start as another does.
        if (relation == Relation.SAME || (relation != Relation.DIFFERENT && !log.untimed())) {
          LogFile copy = (relation == Relation.FIRST_IS_SHORTER ? earlier : log).file();
          LogFile kept = (relation == Relation.FIRST_IS_SHORTER ? log : earlier).file();
          copies.add(copy);
          leftOut.accept(
              copy.name()
                  + (relation == Relation.SAME ? " (a copy of " : " (a copy of the start of ")
                  + kept.name()
                  + ")");
          break;
        }
      }
      alike.add(log);
    }
    return logs.stream().filter(log -> !copies.contains(log.file())).toList();
  }

  private Relation compare(LogFile first, LogFile second) {
    try (InputStream a = first.open(syntax::isBinary, count -> {});
        InputStream b = second.open(syntax::isBinary, count -> {})) {
      while (true) {
        byte[] x = chunk(first, a);
        byte[] y = chunk(second, b);
        int differs = Arrays.mismatch(x, y);
        if (differs < 0 && x.length < CHUNK_BYTES) {
          return Relation.SAME;
        }
        if (differs >= 0) {
          return differs == x.length
              ? Relation.FIRST_IS_SHORTER
              : differs == y.length ? Relation.SECOND_IS_SHORTER : Relation.DIFFERENT;
        }
      }
    } catch (IOException e) {
      throw second.unreadable(e);
    }
  }

  private static byte[] chunk(LogFile file, InputStream in) {
    try {
      return in.readNBytes(CHUNK_BYTES);
    } catch (IOException | RuntimeException e) { // Codecs throw both on damaged data.
      throw file.unreadable(e);
    }
  }
}
