package org.cachesim.internal.experiment.spark;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import org.cachesim.internal.support.file.AtomicFile;
import org.cachesim.internal.support.file.Folders;

/**
 * The temporary folder of one driver, in which local executors keep compiled traces. A driver that
 * is killed cannot clear it, so its caller does, or else the next build. The driver locks a file in
 * it, which tells that build whether the folder is still in use.
 */
public record DriverFolder(Path path) {
  private static final String LOCK = "lock";

  /** A folder with no lock belongs to a driver that is starting, or that never got that far. */
  private static final Duration LONGEST_START = Duration.ofHours(1);

  /** A new folder within another, from which those of dead drivers are removed first. */
  static DriverFolder create(Path parent) {
    Folders.list(parent).stream()
        .filter(DriverFolder::isAbandoned)
        .forEach(Folders::deleteIfPossible);
    try {
      return new DriverFolder(Files.createTempDirectory(Files.createDirectories(parent), "driver"));
    } catch (IOException e) {
      throw AtomicFile.cannotWrite(parent, e);
    }
  }

  private static boolean isAbandoned(Path folder) {
    if (!Files.exists(folder.resolve(LOCK))) {
      return Folders.changed(folder).isBefore(Instant.now().minus(LONGEST_START));
    }
    try (FileChannel lock = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
      return lock.tryLock() != null;
    } catch (IOException | OverlappingFileLockException e) {
      return false;
    }
  }

  /** Marks it as in use, until the channel is closed or this JVM ends. */
  public FileChannel hold() throws IOException {
    // The file gets its name only once it is locked.
    Path draft = path.resolve(LOCK + ".new");
    FileChannel lock =
        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    try {
      lock.lock();
    } catch (IOException e) {
      // This file system has no locks. Other builds cannot take one either, and leave the folder.
    }
    Files.move(draft, path.resolve(LOCK), StandardCopyOption.ATOMIC_MOVE);
    return lock;
  }

  void delete() {
    Folders.deleteIfPossible(path);
  }
}
