package org.cachesim.internal.trace.store;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Printable;

/** Finds the files that an experiment's {@code trace} names. */
public final class TraceFiles {
  private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  private TraceFiles() {}

  /**
   * The file, the files in and below the folder, or those that match the glob, in order of their
   * names. Hidden files are left out of folders and globs.
   */
  public static List<Path> find(Path baseDirectory, String trace) {
    String text = trace.strip().replace(File.separatorChar, '/');
    String name = "The trace " + Printable.quote(trace.strip());
    if (text.isEmpty()) {
      throw new BadInputException("The trace is empty. Name a log file, a folder or a glob.");
    }
    Matcher wildcard = WILDCARD.matcher(text);
    try {
      if (wildcard.find() && !exists(baseDirectory, text)) {
        int cut = text.lastIndexOf('/', wildcard.start()) + 1;
        return matching(baseDirectory.resolve(text.substring(0, cut)), text.substring(cut), name);
      }
      Path path = baseDirectory.resolve(text);
      if (Files.isDirectory(path)) {
        return matching(path, "**", name);
      }
      if (!Files.exists(path)) {
        throw new BadInputException(
            name
                + " does not exist: there is no "
                + shown(path)
                + ". Name a log file, a folder or a glob.");
      }
      if (!Files.isRegularFile(path)) {
        throw new BadInputException(
            name + " is a pipe or a device, which cannot be read twice. Save it to a file.");
      }
      return List.of(path);
    } catch (InvalidPathException e) {
      throw new BadInputException(
          name + " is no valid path: " + Printable.of(e.getReason()) + ".", e);
    } catch (PatternSyntaxException e) {
      throw new BadInputException(
          name + " is no valid glob: " + Printable.of(e.getDescription()) + ".", e);
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(
          name
              + " cannot be listed ("
              + Printable.of(String.valueOf(e.getMessage()))
              + "). Check the folder's permissions.",
          e);
    }
  }

  private static boolean exists(Path baseDirectory, String text) {
    return new File(text).isAbsolute()
        ? new File(text).exists()
        : new File(baseDirectory.toFile(), text).exists();
  }

  private static List<Path> matching(Path folder, String glob, String name) throws IOException {
    // As in Ant and Maven, "**/" also stands for no folder at all.
    String pattern = glob.contains("{") ? glob : glob.replace("**/", "{**/,}");
    PathMatcher matcher = folder.getFileSystem().getPathMatcher("glob:" + pattern);
    int depth = glob.contains("**") ? Integer.MAX_VALUE : glob.split("/", -1).length;
    List<Path> found = List.of();
    if (Files.isDirectory(folder)) {
      try (Stream<Path> files = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
        found =
            files
                .filter(Files::isRegularFile)
                .filter(file -> matcher.matches(folder.relativize(file)))
                .filter(file -> glob.startsWith(".") || !isHidden(folder.relativize(file)))
                .sorted(Comparator.comparing(TraceFiles::sortKey).thenComparing(Path::toString))
                .toList();
      }
    }
    if (found.isEmpty()) {
      throw new BadInputException(
          name + " matches no file in " + shown(folder) + ". Name a log file, a folder or a glob.");
    }
    return withoutLinksToOthers(found);
  }

  /** A link such as {@code current} beside the file that it points to would count that twice. */
  private static List<Path> withoutLinksToOthers(List<Path> files) throws IOException {
    Map<Path, Path> byTarget = new LinkedHashMap<>();
    for (Path file : files) {
      byTarget.putIfAbsent(file.toRealPath(), file);
    }
    return List.copyOf(byTarget.values());
  }

  private static boolean isHidden(Path relative) {
    return IntStream.range(0, relative.getNameCount())
        .anyMatch(i -> relative.getName(i).toString().startsWith("."));
  }

  /** Puts {@code part2} before {@code part10}. */
  private static String sortKey(Path file) {
    return DIGITS
        .matcher(file.toString())
        .replaceAll(
            number -> "0".repeat(Math.max(0, 20 - number.group().length())) + number.group());
  }

  private static String shown(Path path) {
    return Printable.of(path.toAbsolutePath().normalize().toString());
  }
}
