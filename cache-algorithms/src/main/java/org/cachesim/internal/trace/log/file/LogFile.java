package org.cachesim.internal.trace.log.file;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Printable;
import org.jspecify.annotations.Nullable;

/**
 * A file, or one member of a zip archive.
 *
 * @param name what messages call it
 * @param length how much of it is read, as stored: a live log may have grown since
 * @param member its name in the archive, if it is in one
 */
public record LogFile(String name, Path path, long length, @Nullable String member) {
  /** What the folder that holds all the files is called. */
  public static final String TOP_FOLDER = ".";

  /** That of the file, from the folder that holds all. An archive is none, but may hold some. */
  public String folder() {
    return folderOf(member == null || member.contains("/") ? name : folderOf(name));
  }

  /** The folder that holds a file or folder of this name. */
  public static String folderOf(String name) {
    return name.contains("/") ? name.substring(0, name.lastIndexOf('/')) : TOP_FOLDER;
  }

  /** The file itself or, if it is a zip archive, its members. */
  public List<LogFile> members() {
    try {
      try (InputStream in = Files.newInputStream(path)) {
        String magic = HexFormat.of().formatHex(in.readNBytes(4));
        if (!magic.equals("504b0304") && !magic.equals("504b0506")) {
          return List.of(this);
        }
      }
      try (ZipFile zip = zip()) {
        return zip.stream().filter(LogFile::isLog).map(this::member).toList();
      }
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private static boolean isLog(ZipEntry entry) {
    String name = entry.getName();
    return !entry.isDirectory() && !name.startsWith(".", name.lastIndexOf('/') + 1);
  }

  private LogFile member(ZipEntry entry) {
    return new LogFile(
        name + "/" + Printable.of(entry.getName()), path, entry.getSize(), entry.getName());
  }

  private ZipFile zip() throws IOException {
    return new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
  }

  /**
   * Its content, as binary records or as text in an encoding that keeps ASCII as it is.
   *
   * @param isBinary tells binary records from their first bytes
   * @param onRead hears of the stored bytes that are read
   */
  public InputStream open(Predicate<byte[]> isBinary, IntConsumer onRead) throws IOException {
    InputStream stored =
        BoundedInputStream.builder()
            .setInputStream(member == null ? Files.newInputStream(path) : openMember(member))
            .setMaxCount(length)
            .setAfterRead(count -> onRead.accept(Math.max(0, count)))
            .get();
    try {
      return Content.of(stored, isBinary);
    } catch (IOException | RuntimeException e) {
      stored.close();
      throw e;
    }
  }

  private InputStream openMember(String entryName) throws IOException {
    ZipFile zip = zip();
    ZipEntry entry = zip.getEntry(entryName);
    if (entry == null) {
      zip.close();
      throw new NoSuchFileException(entryName);
    }
    return new ZipMemberStream(zip, entry);
  }

  /** The error for a failure to read it. */
  public BadInputException unreadable(Exception cause) {
    if (cause instanceof BadInputException refusal) {
      return refusal.in(name);
    }
    String problem;
    if (cause instanceof NoSuchFileException) {
      problem = "there is no such file. Check the trace's path.";
    } else if (cause instanceof AccessDeniedException) {
      problem = "you have no permission to read it. Change that, or use a copy.";
    } else if (cause instanceof CharacterCodingException) {
      problem = "its UTF-16 text is cut off or damaged. Copy it again, or save it as UTF-8.";
    } else {
      String detail =
          cause instanceof EOFException || cause.getMessage() == null
              ? "it ends too soon"
              : Printable.of(cause.getMessage());
      problem = "the file is cut off or damaged (" + detail + "). Copy it again, or leave it out.";
    }
    return new BadInputException(name + ": " + problem, cause);
  }
}
