package org.cachesim.internal.experiment.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.cachesim.internal.support.file.AtomicFile;
import org.cachesim.internal.support.file.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DriverFolderTest {
  @TempDir Path parent;

  @Test
  @SuppressWarnings("try") // The lock only has to be held.
  void aNewFolderClearsAwayThoseOfDeadDriversAlone() throws IOException {
    DriverFolder dead = DriverFolder.create(parent);
    DriverFolder live = DriverFolder.create(parent);
    DriverFolder starting = DriverFolder.create(parent);
    DriverFolder neverStarted = DriverFolder.create(parent);
    dead.hold().close();
    AtomicFile.write(dead.path().resolve("blocks/trace"), "left behind");

    try (FileChannel lock = live.hold()) {
      Files.setLastModifiedTime(neverStarted.path(), FileTime.fromMillis(0));
      Files.setLastModifiedTime(live.path(), FileTime.fromMillis(0));
      DriverFolder next = DriverFolder.create(parent);
      assertThat(Folders.list(parent))
          .containsExactlyInAnyOrder(live.path(), starting.path(), next.path());
    }
  }
}
