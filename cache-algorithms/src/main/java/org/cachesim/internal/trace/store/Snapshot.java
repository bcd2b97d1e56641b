package org.cachesim.internal.trace.store;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.file.Checksums;
import org.cachesim.internal.support.file.Folders;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.support.thread.Workers;
import org.cachesim.internal.trace.log.file.LogFile;

/** A log file as it was when a run began. What is appended later is not read. */
record Snapshot(LogFile file, Instant changed, String checksum) {
  /** Takes one of each file. Each is named by its path from the folder that holds them all. */
  static List<Snapshot> of(List<Path> files, Workers workers) {
    List<Path> paths = files.stream().map(file -> file.toAbsolutePath().normalize()).toList();
    Path root = paths.get(0).getParent();
    for (Path path : paths) {
      while (root != null && !path.startsWith(root)) {
        root = root.getParent();
      }
    }
    List<Snapshot> snapshots = new ArrayList<>();
    for (Path path : paths) {
      String name = (root == null ? path : root.relativize(path)).toString();
      snapshots.add(of(Printable.of(name.replace(File.separatorChar, '/')), path, workers));
    }
    return snapshots;
  }

  private static Snapshot of(String name, Path path, Workers workers) {
    try {
      Instant changed = Folders.changed(path);
      long length = Files.size(path);
      return new Snapshot(
          new LogFile(name, path, length, null), changed, Checksums.of(path, length, workers));
    } catch (IOException e) {
      throw new LogFile(name, path, 0, null).unreadable(e);
    }
  }

  /**
   * Refuses a file that has been rewritten since, as what was read of it may be neither version.
   */
  void checkUnchanged(Workers workers) {
    try {
      if (!Folders.changed(file.path()).equals(changed)
          && !Checksums.of(file.path(), file.length(), workers).equals(checksum)) {
        throw new BadInputException(
            file.name()
                + ": the file was rewritten or rotated while it was being read. Run again.");
      }
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }
}
