package org.cachesim.internal.simulation.server.text;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.Printable;

/** Opens a config and its includes, and nothing else. */
public final class ConfigFiles {
  private static final int MOST_BYTES = 10 << 20;
  private static final long MOST_BYTES_IN_ALL = 100L << 20;
  private static final int MOST_FILES = 50_000;
  private static final int DEEPEST = 64;

  /** Where servers keep their configs. A copy's includes still name these folders. */
  private static final Pattern HOME =
      Pattern.compile(
          "(/usr/local|/opt/[\\w.-]+)?(/etc/(nginx|squid\\d?|openresty)|(/openresty)?/nginx/conf|/squid/etc)/(?<rest>.+)");

  private static final Pattern WILDCARD = Pattern.compile("[*?\\[]");

  private final Path main;
  private final Path folder;
  private final List<Edit> edits;
  private final List<Inclusion> inclusions = new ArrayList<>();
  private final Deque<Path> reading = new ArrayDeque<>();
  private long bytes;
  private int files;

  /**
   * An include.
   *
   * @param pattern as it is written
   * @param sought the same, or its part within the config's folder if that stands for the server's
   * @param files those that it names, each with where its content really is
   */
  record Inclusion(Directive directive, String pattern, String sought, Map<Path, Path> files) {}

  /** The files are read as if these edits had been made. None is written to. */
  public ConfigFiles(Path main, List<Edit> edits) {
    this.edits = edits;
    this.main = main.toAbsolutePath().normalize();
    folder = Objects.requireNonNullElse(this.main.getParent(), this.main);
  }

  Path main() {
    return main;
  }

  Path folder() {
    return folder;
  }

  /** Those met so far, each after any within its files. */
  List<Inclusion> inclusions() {
    return inclusions;
  }

  /** Reads the config's own file. */
  public <T> T read(Function<ConfigText, T> reader) {
    return read(main, BadInputException::new, reader);
  }

  /** Reads the files that an include names, in order of their names. A glob may match none. */
  public void include(Directive include, String pattern, Consumer<ConfigText> reader) {
    try {
      for (Path file : find(pattern)) {
        read(
            inThisCopy(file),
            include.place()::error,
            text -> {
              reader.accept(text);
              return text;
            });
      }
      note(include, pattern);
    } catch (IOException
        | InvalidPathException
        | PatternSyntaxException
        | DirectoryIteratorException e) {
      throw include
          .place()
          .error(
              "the files of this include cannot be listed. Check its path, and the folder's permissions.");
    }
  }

  /** Notes an include for a copy of the config, without reading its files. */
  public void note(Directive include, String pattern) {
    try {
      Map<Path, Path> found = new LinkedHashMap<>();
      for (Path file : find(pattern)) {
        if (Files.isRegularFile(inThisCopy(file))) {
          found.put(file.normalize(), inThisCopy(file).toRealPath());
        }
      }
      inclusions.add(new Inclusion(include, pattern, sought(pattern), found));
    } catch (IOException
        | InvalidPathException
        | PatternSyntaxException
        | DirectoryIteratorException e) {
      // It has nothing on caching, and the server could not have read it either.
    }
  }

  /** Whether an include names any file that is there. */
  public boolean exists(String pattern) {
    try {
      return find(pattern).stream().anyMatch(Files::exists);
    } catch (IOException
        | InvalidPathException
        | PatternSyntaxException
        | DirectoryIteratorException e) {
      return false;
    }
  }

  private List<Path> find(String pattern) throws IOException {
    return expand(sought(pattern));
  }

  /**
   * A copy of a server's folder is read as a whole, even on a machine that runs that server too.
   */
  private String sought(String pattern) {
    Matcher home = HOME.matcher(pattern);
    return home.matches() && Files.exists(folder.resolve(fixedStart(home.group("rest"))))
        ? home.group("rest")
        : pattern;
  }

  /**
   * A copy's links, such as those in {@code sites-enabled}, still lead to the server's own folder.
   */
  private Path inThisCopy(Path file) throws IOException {
    Matcher home =
        HOME.matcher(Files.isSymbolicLink(file) ? Files.readSymbolicLink(file).toString() : "");
    return home.matches() && Files.exists(folder.resolve(home.group("rest")))
        ? folder.resolve(home.group("rest"))
        : file;
  }

  /** The folders before the first wildcard, or all of a path that has none. */
  static String fixedStart(String pattern) {
    Matcher wildcard = WILDCARD.matcher(pattern);
    return wildcard.find()
        ? pattern.substring(0, pattern.lastIndexOf('/', wildcard.start()) + 1)
        : pattern;
  }

  private List<Path> expand(String pattern) throws IOException {
    String start = fixedStart(pattern);
    List<Path> found = List.of(folder.resolve(start));
    for (String glob :
        start.equals(pattern) ? new String[0] : pattern.substring(start.length()).split("/+", -1)) {
      List<Path> next = new ArrayList<>();
      for (Path parent : found) {
        if (Files.isDirectory(parent)) {
          try (DirectoryStream<Path> children =
              Files.newDirectoryStream(parent, glob.replace("{", "\\{").replace("[^", "[!"))) {
            children.forEach(next::add);
          }
        }
      }
      found =
          next.stream()
              .filter(
                  file ->
                      glob.startsWith(".") || !String.valueOf(file.getFileName()).startsWith("."))
              .sorted()
              .toList();
    }
    return found;
  }

  private <T> T read(
      Path file, Function<String, BadInputException> error, Function<ConfigText, T> reader) {
    Path plain = file.normalize();
    String name =
        Printable.of(
            (plain.startsWith(folder)
                    ? folder.relativize(plain).toString()
                    : String.valueOf(plain.getFileName()))
                .replace(File.separatorChar, '/'));
    String text;
    try {
      if (!Files.isRegularFile(file)) {
        throw error.apply(
            name
                + (Files.exists(file) ? " is not a file." : " does not exist.")
                + (reading.isEmpty()
                    ? " Name nginx.conf, squid.conf, or a file with varnishd's command line."
                    : " Copy it to where the include looks for it, or take the include out."));
      }
      if (reading.contains(file.toRealPath())) {
        throw error.apply(
            "this include makes a loop, since " + name + " is already being read. Take it out.");
      }
      text = content(file, name, error);
      reading.push(file.toRealPath());
    } catch (IOException e) {
      throw error.apply(name + " cannot be read. Check its permissions.");
    }
    Path real = reading.getFirst();
    T read = reader.apply(new ConfigText(name, real, Edit.apply(edits, real, text)));
    reading.pop();
    return read;
  }

  private String content(Path file, String name, Function<String, BadInputException> error)
      throws IOException {
    byte[] content;
    try (InputStream in = Files.newInputStream(file)) {
      content = in.readNBytes(MOST_BYTES + 1);
    }
    if (content.length > MOST_BYTES) {
      throw error.apply(
          name
              + " is above 10 MB, which is the limit for a config's file. If it has nothing on caching, leave it out.");
    }
    bytes += content.length;
    if (++files > MOST_FILES || bytes > MOST_BYTES_IN_ALL || reading.size() >= DEEPEST) {
      throw error.apply(
          "the includes go beyond the limits of "
              + Human.count(MOST_FILES, "file")
              + ", 100 MB in all, and "
              + DEEPEST
              + " levels. Leave out those that have nothing on caching.");
    }
    String text = Encoding.of(content).decode(content);
    if (text.indexOf('\0') >= 0) {
      throw error.apply(name + " is not text in UTF-8. Unpack it, or save it as such.");
    }
    return text;
  }
}
