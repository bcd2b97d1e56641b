package org.cachesim.internal.simulation.server.text;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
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
  private final Deque<Path> reading = new ArrayDeque<>();
  private long bytes;
  private int files;

  public ConfigFiles(Path main) {
    this.main = main.toAbsolutePath().normalize();
    folder = Objects.requireNonNullElse(this.main.getParent(), this.main);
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

  /**
   * A copy of a server's folder is read as a whole, even on a machine that runs that server too.
   */
  private List<Path> find(String pattern) throws IOException {
    Matcher home = HOME.matcher(pattern);
    if (home.matches() && Files.exists(folder.resolve(fixedStart(home.group("rest"))))) {
      return expand(home.group("rest"));
    }
    return expand(pattern);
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
  private static String fixedStart(String pattern) {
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
    T read = reader.apply(new ConfigText(name, text));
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
    String text =
        new String(content, StandardCharsets.UTF_8)
            .replace("\uFEFF", "")
            .replace("\r\n", "\n")
            .replace('\r', '\n');
    if (text.indexOf('\0') >= 0) {
      throw error.apply(name + " is not text in UTF-8. Unpack it, or save it as such.");
    }
    return text;
  }
}
