package org.cachesim.internal.trace.edge;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.trace.intern.Interner;
import org.cachesim.internal.trace.intern.Keys;
import org.cachesim.internal.trace.log.file.LogFile;
import org.cachesim.internal.trace.log.scan.Joiner;

/** Numbers the edges that a log names, and says where they may not be what the user means. */
public final class EdgeNames {
  public static final int MOST_EDGES = 10_000;

  private static final String UNNAMED = "(unnamed)";
  private static final int LONGEST_NAME = 200;

  /** Such as 2026/09/21, 2026-09-21, 20260921, year=2026 or archive. */
  private static final Pattern OF_A_TIME =
      Pattern.compile(
          "(?i)(.*/)?((19|20)\\d\\d([-_/]?[01]\\d([-_/]?[0-3]\\d)?)|(year|month|day|date|dt)=[\\d-]+|archived?|old|rotated)(/.*)?");

  private final EdgeSource source;
  private final Interner names = new Interner();
  private long rows;
  private long unnamed;

  public EdgeNames(EdgeSource source) {
    this.source = source;
  }

  /** Puts the id of each request's edge into a buffer. */
  public void number(Keys batch, ByteBuffer ids) {
    names.internAll(batch, ids, Interner.Notes.NONE);
    if (names.size() > MOST_EDGES) {
      throw new BadInputException(
          "edges: the logs have more than "
              + Human.count(MOST_EDGES)
              + (source == EdgeSource.FOLDERS
                  ? " folders, which is the limit for caches. Put each cache's files into one folder."
                  : " names of caches, which is the limit. If the wrong field is read, set 'edge=NAME' in columns; or else give edges as a number."));
    }
    for (int row = 0; row < batch.count(); row++) {
      unnamed += batch.words()[batch.start(row)] == 0 ? 1 : 0;
    }
    rows += batch.count();
  }

  /** By their ids. */
  public List<String> names() {
    return IntStream.range(0, names.size()).mapToObj(this::name).toList();
  }

  private String name(int id) {
    Joiner text = new Joiner();
    names.appendTo(text, id);
    String name = text.span().toString();
    return name.isEmpty()
        ? UNNAMED
        : Printable.of(name.substring(0, Math.min(LONGEST_NAME, name.length())));
  }

  /**
   * Once all is read, refuses a log that lacks the edges, and gives any doubt about them.
   *
   * @param named how many caches its lines name
   */
  public Optional<Warning> check(int named) {
    return switch (source) {
      case LOGGED -> checkLogged();
      case FOLDERS -> checkFolders(named);
      case CLIENTS, NONE -> Optional.empty();
    };
  }

  private Optional<Warning> checkLogged() {
    String wayOut =
        " If a field has it, set 'edge=NAME' in columns. Or put each cache's logs into a folder of their own and set edges to 'folders', or give edges as a number.";
    if (unnamed == rows) {
      throw new BadInputException(
          "edges is 'logged', and the log names no CDN location or machine." + wayOut);
    }
    String share =
        Human.percent((double) unnamed / (double) rows)
            + " of the "
            + Human.count(rows, "request")
            + " name no cache";
    if (Warning.isLarge((double) unnamed, (double) rows)) {
      throw new BadInputException(
          "edges is 'logged', and " + share + ", so it is not known where they went." + wayOut);
    }
    return unnamed == 0
        ? Optional.empty()
        : assumed(share + ". They are replayed as one more, called " + UNNAMED + "." + wayOut);
  }

  private Optional<Warning> checkFolders(int named) {
    List<String> folders = names().stream().sorted().toList();
    String wayOut = " Give each cache one folder, with its files directly in it.";
    if (named > folders.size()) {
      return assumed(
          "The logs name "
              + Human.count(named, "cache")
              + ", and are replayed as "
              + Human.count(folders.size())
              + ", one for each folder. Unless some are names of the same cache, set edges to 'logged'.");
    }
    if (folders.size() == 1) {
      return assumed("All the logs are in one folder, so there is one edge." + wayOut);
    }
    Set<String> all = Set.copyOf(folders);
    return folders.stream()
        .filter(
            folder ->
                OF_A_TIME.matcher(folder).matches()
                    || (!folder.equals(LogFile.TOP_FOLDER)
                        && all.contains(LogFile.folderOf(folder))))
        .findFirst()
        .flatMap(
            folder ->
                assumed(
                    "Each of "
                        + Human.count(folders.size(), "folder")
                        + " is an edge, though one such as "
                        + Printable.quote(folder)
                        + " looks like a day, or like a part of another cache's logs."
                        + wayOut));
  }

  private static Optional<Warning> assumed(String message) {
    return Optional.of(new Warning(Warning.Code.ASSUMED, message));
  }
}
