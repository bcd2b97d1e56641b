package org.cachesim.internal.simulation.server.text;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.cachesim.internal.support.file.AtomicFile;

/**
 * Writes a changed copy of a config, with the included files that it needs. An include is rewritten
 * only where it would else miss a changed file, or lead nowhere.
 */
public final class ConfigCopy {
  private final ConfigFiles original;
  private final Path folder;
  private final boolean relativeIncludes;
  private final List<Edit> edits;

  /** For each file of the copy, the one that it is made from. */
  private final Map<Path, Path> sources = new LinkedHashMap<>();

  private int moved;

  private ConfigCopy(
      ConfigFiles original, List<Edit> edits, Path folder, boolean relativeIncludes) {
    this.original = original;
    this.edits = new ArrayList<>(edits);
    this.folder = folder.toAbsolutePath().normalize();
    this.relativeIncludes = relativeIncludes;
  }

  /**
   * Writes into a new folder, and gives the name of the main file there.
   *
   * @param original as it is after a reading with no edits
   * @param relativeIncludes whether the server takes a relative include from the config's folder
   */
  public static String write(
      ConfigFiles original, List<Edit> edits, Path folder, boolean relativeIncludes) {
    try {
      return new ConfigCopy(original, edits, folder, relativeIncludes).write();
    } catch (IOException e) {
      throw AtomicFile.cannotWrite(folder, e);
    }
  }

  private String write() throws IOException {
    String name = String.valueOf(original.main().getFileName());
    sources.put(folder.resolve(name), original.main().toRealPath());
    for (ConfigFiles.Inclusion inclusion : new LinkedHashSet<>(original.inclusions())) {
      follow(inclusion);
    }
    for (Map.Entry<Path, Path> file : sources.entrySet()) {
      copy(file.getValue(), file.getKey());
    }
    return name;
  }

  private boolean isChanged(Path file) {
    return edits.stream().anyMatch(edit -> edit.isFor(file));
  }

  private void follow(ConfigFiles.Inclusion inclusion) throws IOException {
    String start = ConfigFiles.fixedStart(inclusion.sought());
    String glob = inclusion.sought().substring(start.length());
    boolean absolute = Path.of(start).isAbsolute();
    if (absolute && inclusion.files().values().stream().noneMatch(this::isChanged)) {
      return;
    }
    Path from = original.folder().resolve(start).normalize();
    if (from.startsWith(original.folder())) {
      Path to = folder.resolve(original.folder().relativize(from));
      inclusion
          .files()
          .forEach(
              (file, source) ->
                  sources.put(folder.resolve(original.folder().relativize(file)), source));
      if (!glob.isEmpty()) {
        Files.createDirectories(to);
      }
      if (absolute || start.contains("..")) {
        redirect(inclusion, to, glob);
      }
      return;
    }
    Path to = Files.createDirectories(folder.resolve("included").resolve(String.valueOf(++moved)));
    int place = 0;
    for (Map.Entry<Path, Path> file : inclusion.files().entrySet()) {
      // The numbers keep their order, and keep equal names apart.
      sources.put(
          to.resolve(String.format(Locale.ROOT, "%05d-%s", ++place, file.getKey().getFileName())),
          file.getValue());
    }
    redirect(inclusion, to, "*");
  }

  private void redirect(ConfigFiles.Inclusion inclusion, Path to, String glob) {
    boolean relative = relativeIncludes || to.toString().contains(" ");
    String start =
        (relative ? folder.relativize(to) : to).toString().replace(File.separatorChar, '/');
    String pattern = glob.isEmpty() || start.isEmpty() ? start + glob : start + "/" + glob;
    inclusion
        .directive()
        .extent()
        .find("[\\s\"'](" + Pattern.quote(inclusion.pattern()) + ")(?![^\\s\"';])")
        .forEach(written -> edits.add(written.replace(pattern)));
  }

  /** A config may hold secrets, so its copy is open to no more people than it is. */
  private void copy(Path source, Path target) throws IOException {
    byte[] content = Files.readAllBytes(source);
    Files.createDirectories(target.getParent());
    if (Files.getFileAttributeView(source, PosixFileAttributeView.class) != null) {
      Set<PosixFilePermission> allowed = new HashSet<>(Files.getPosixFilePermissions(source));
      allowed.addAll(List.of(PosixFilePermission.OWNER_READ, PosixFilePermission.OWNER_WRITE));
      Files.createFile(target, PosixFilePermissions.asFileAttribute(allowed));
    }
    try (OutputStream out = Files.newOutputStream(target)) {
      if (isChanged(source)) {
        Encoding encoding = Encoding.of(content);
        encoding.write(Edit.apply(edits, source, encoding.decode(content)), out);
      } else {
        out.write(content);
      }
    }
  }
}
