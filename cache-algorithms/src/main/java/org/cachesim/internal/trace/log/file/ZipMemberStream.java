package org.cachesim.internal.trace.log.file;

import java.io.IOException;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Reads a member of a zip archive and checks its CRC, as {@link ZipFile} does not. */
final class ZipMemberStream extends CheckedInputStream {
  private final ZipFile zip;
  private final long crc;
  private long left;

  /** Takes over the archive, and closes it in the end. */
  ZipMemberStream(ZipFile zip, ZipEntry entry) throws IOException {
    super(zip.getInputStream(entry), new CRC32());
    this.zip = zip;
    crc = entry.getCrc();
    left = entry.getSize();
  }

  @Override
  public int read(byte[] bytes, int from, int length) throws IOException {
    int read = super.read(bytes, from, length);
    left -= Math.max(0, read);
    if ((read < 0 || left <= 0) && getChecksum().getValue() != crc) {
      throw new ZipException("wrong checksum");
    }
    return read;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
