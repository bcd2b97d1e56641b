package org.cachesim.internal.simulation.server.text;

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
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cachesim.internal.support.file.AtomicFile;
import org.cachesim.internal.support.text.Printable;

/**
 * Writes a changed copy of a config, with the included files from its folder. An include that would
 * miss a changed file, or lead nowhere, is replaced by its files' text. So no copy refers to the
 * place where it was written, and each can be moved.
 */
public final class ConfigCopy {
  private final ConfigFiles original;
  private final Path folder;
  private final List<Edit> edits;

  /** For each file of the copy, the one that it is made from. */
  private final Map<Path, Path> sources = new LinkedHashMap<>();

  /** The files whose text has gone into others. */
  private final Set<Path> inlined = new HashSet<>();

  private ConfigCopy(ConfigFiles original, List<Edit> edits, Path folder) {
    this.original = original;
    this.edits = new ArrayList<>(edits);
    this.folder = folder;
  }

  /**
   * Writes into a new folder, and gives the main file there.
   *
   * @param original as it is after a reading with no edits
   */
  public static Path write(ConfigFiles original, List<Edit> edits, Path folder) {
    try {
      return new ConfigCopy(original, edits, folder).write();
    } catch (IOException e) {
      throw AtomicFile.cannotWrite(folder, e);
    }
  }

  private Path write() throws IOException {
    Path main = inTheCopy(original.main());
    sources.put(main, original.main().toRealPath());
    for (List<ConfigFiles.Inclusion> patterns :
        original.inclusions().stream()
            .distinct()
            .collect(
                Collectors.groupingBy(
                    ConfigFiles.Inclusion::directive, LinkedHashMap::new, Collectors.toList()))
            .values()) {
      if (patterns.stream().allMatch(inclusion -> isWithin(inclusion) || isUntouched(inclusion))) {
        for (ConfigFiles.Inclusion inclusion : patterns.stream().filter(this::isWithin).toList()) {
          follow(inclusion);
        }
      } else {
        inline(patterns);
      }
    }
    for (Map.Entry<Path, Path> file : sources.entrySet()) {
      copy(file.getValue(), file.getKey());
    }
    return main;
  }

  private Path inTheCopy(Path file) {
    return folder.resolve(original.folder().relativize(file));
  }

  private static Path start(ConfigFiles.Inclusion inclusion) {
    return Path.of(ConfigFiles.fixedStart(inclusion.sought()));
  }

  /** Whether it looks in the config's own folder, wherever that is. */
  private boolean isWithin(ConfigFiles.Inclusion inclusion) {
    return !start(inclusion).isAbsolute() && !inclusion.sought().contains("..");
  }

  private boolean isUntouched(ConfigFiles.Inclusion inclusion) {
    return start(inclusion).isAbsolute()
        && inclusion.files().values().stream().noneMatch(this::isChanged);
  }

  private boolean isChanged(Path file) {
    return edits.stream().anyMatch(edit -> edit.isFor(file));
  }

  private void follow(ConfigFiles.Inclusion inclusion) throws IOException {
    inclusion.files().forEach((file, source) -> sources.put(inTheCopy(file), source));
    if (!ConfigFiles.fixedStart(inclusion.sought()).equals(inclusion.sought())) {
      Files.createDirectories(folder.resolve(start(inclusion)));
    }
  }

  /** Any includes within its files have been dealt with. */
  private void inline(List<ConfigFiles.Inclusion> patterns) throws IOException {
    StringBuilder text = new StringBuilder();
    for (ConfigFiles.Inclusion inclusion : patterns) {
      text.append("# In place of: include ").append(Printable.of(inclusion.pattern())).append('\n');
      for (Path source : inclusion.files().values()) {
        byte[] content = Files.readAllBytes(source);
        Encoding encoding = Encoding.of(content);
        text.append(
                encoding.verbatim(
                    Edit.apply(edits, source, encoding.decode(content)).stripTrailing()))
            .append('\n');
        inlined.add(source);
      }
    }
    edits.add(patterns.get(0).directive().extent().replace(text.toString()));
  }

  /** A config may hold secrets, so its copy is open to no more people than it is. */
  private void copy(Path source, Path target) throws IOException {
    byte[] content = Files.readAllBytes(source);
    Files.createDirectories(target.getParent());
    if (Files.getFileAttributeView(source, PosixFileAttributeView.class) != null) {
      Set<PosixFilePermission> allowed = new HashSet<>(Files.getPosixFilePermissions(source));
      for (Path other : inlined) {
        allowed.retainAll(Files.getPosixFilePermissions(other));
      }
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
