package org.cachesim.internal.support.file;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.cachesim.internal.support.text.Human;

/** Room for what grows with requests: small columns stay in memory, large ones go to disk. */
public record Scratch(Path directory, Mappings mappings) {

  /** A new column of zeros. Its file, if it has one, is gone once the mappings are closed. */
  public Column column(long elements, int bytesEach) {
    long length = Math.multiplyExact(elements, bytesEach);
    return length <= Slabs.LARGEST_PART
        ? mappings.small((int) length, () -> onDisk(Slabs.BYTES))
        : onDisk(length);
  }

  /** Lengthens one of its columns with zeros. No other thread may be using that. */
  public void lengthen(Column column, long elements, int bytesEach) {
    column.moveInto(column(elements, bytesEach));
  }

  private Column onDisk(long length) {
    try {
      Files.createDirectories(directory);
      // A write to a mapped file on a full disk is a crash, not an exception: look first.
      if (Files.getFileStore(directory).getUsableSpace() < length) {
        throw new IOException("the disk has less than " + Human.bytes(length) + " free");
      }
      Path file = Files.createTempFile(directory, "scratch", ".tmp");
      try (FileChannel channel =
          FileChannel.open(
              file,
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE)) {
        return mappings.map(channel, FileChannel.MapMode.READ_WRITE, length);
      }
    } catch (IOException e) {
      throw AtomicFile.cannotWrite(directory, e);
    }
  }
}
