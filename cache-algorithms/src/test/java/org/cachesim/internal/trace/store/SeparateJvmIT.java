package org.cachesim.internal.trace.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cachesim.testing.SeparateJvm.output;

import com.github.luben.zstd.ZstdOutputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.file.AtomicFile;
import org.cachesim.internal.support.file.Folders;
import org.cachesim.internal.trace.compile.Manifest;
import org.cachesim.testing.Logs;
import org.cachesim.testing.SeparateJvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What takes a JVM of its own: a small heap, a kill, and two builds at once. */
class SeparateJvmIT {
  @TempDir Path directory;

  /** Compiles a log into a folder, and prints the fingerprint or the refusal. */
  static final class Build {
    private Build() {}

    public static void main(String[] arguments) {
      try {
        System.out.println(
            new Logs(Path.of(arguments[0]))
                .open(List.of(Path.of(arguments[1])), "sample", arguments[2])
                .summary()
                .fingerprint());
      } catch (BadInputException e) {
        System.out.println(e.getMessage());
      }
    }
  }

  private Process start(Path log) throws IOException {
    return start(log, "100%");
  }

  private Process start(Path log, String sample) throws IOException {
    return SeparateJvm.start("-Xmx256m", Build.class, directory.toString(), log.toString(), sample);
  }

  /** A gzip file of a start and then one member over and over. */
  private Path gzip(String start, String repeated, int times) throws IOException {
    Path file = Files.write(directory.resolve("small.gz"), member(start));
    byte[] member = member(repeated);
    for (int i = 0; i < times; i++) {
      Files.write(file, member, StandardOpenOption.APPEND);
    }
    return file;
  }

  private static byte[] member(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }

  /** A log in which each request is for a new object with a long name. */
  private Path distinct(int requests, int nameLength) {
    Path file = directory.resolve("distinct.zst");
    String name = "x".repeat(nameLength);
    AtomicFile.write(
        file,
        plain -> {
          try (OutputStream out =
              new BufferedOutputStream(new ZstdOutputStream(plain, 1), 1 << 16)) {
            for (int i = 0; i < requests; i++) {
              out.write((i % 1000 + " " + name + i + " 1\n").getBytes(StandardCharsets.UTF_8));
            }
          }
        });
    return file;
  }

  @Test
  void aLineOfFourGigabytesIsRefused() throws Exception {
    assertThat(output(start(gzip("1 a 1\n", "x".repeat(1 << 24), 256))))
        .startsWith("small.gz: line 2")
        .contains("limit of 1 MB");
  }

  @Test
  void deepJsonIsRefused() throws Exception {
    assertThat(
            output(
                start(
                    gzip("{\"url\":\"/a\",\"size\":1}\n", "{\"a\":".repeat(200_000) + "\n", 1000))))
        .startsWith("small.gz: line 2")
        .contains("limit of 64");
  }

  @Test
  void moreObjectsThanTheHeapHoldsGetAdviceAndASampleOfThemFits() throws Exception {
    Path log = distinct(400_000, 1000);
    assertThat(output(start(log)))
        .contains("distinct objects", "MAVEN_OPTS=-Xmx", "sample=10%")
        .doesNotContain("OutOfMemoryError");
    assertThat(output(start(log, "10%"))).matches("[0-9a-f]+");
  }

  @Test
  void aKilledBuildAndTwoAtOnceChangeNoResult() throws Exception {
    Path log = distinct(700_000, 10);
    Path traces = directory.resolve("cache/traces");
    Process killed = start(log);
    while (killed.isAlive()
        && Folders.list(traces).stream().allMatch(folder -> Folders.list(folder).isEmpty())) {
      Thread.sleep(1);
    }
    killed.destroyForcibly().waitFor();
    assertThat(Folders.list(traces))
        .singleElement()
        .satisfies(folder -> assertThat(folder.resolve(Manifest.FILE)).doesNotExist());

    Process one = start(log);
    Process other = start(log);
    String expected =
        new Logs(directory.resolve("apart")).open(List.of(log)).summary().fingerprint();
    assertThat(List.of(output(one), output(other), output(start(log)))).containsOnly(expected);
  }
}
