package org.cachesim.internal.trace.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.cachesim.internal.support.file.Folders;
import org.cachesim.internal.support.thread.Workers;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.TraceSummary;
import org.cachesim.internal.trace.compile.Compilation;
import org.cachesim.internal.trace.compile.Manifest;
import org.cachesim.internal.trace.compile.ReadOptions;
import org.cachesim.testing.Logs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TraceStoreTest {
  private static final String LOG = "2 /a 10\n1 /b 20\njunk\n3 /a 10\n";
  private static final List<String> REQUESTS = List.of("/b 20", "/a 10", "/a 10");

  @TempDir Path directory;
  private Logs logs;

  @BeforeEach
  void setUp() {
    logs = new Logs(directory);
  }

  private List<Path> stored() {
    return Folders.list(directory.resolve("cache/traces"));
  }

  private static void age(Path folder, Duration age) throws IOException {
    for (Path file : Folders.list(folder)) {
      Files.setLastModifiedTime(file, FileTime.from(Instant.now().minus(age)));
    }
  }

  @Test
  void reusesATraceWithItsWarnings() {
    TraceSummary first = logs.read(LOG).summary();
    List<Path> stored = stored();
    Trace again = logs.read(LOG);
    assertThat(stored()).isEqualTo(stored).hasSize(1);
    assertThat(again.summary()).isEqualTo(first);
    assertThat(first.warnings()).isNotEmpty();
    assertThat(Logs.requests(again)).isEqualTo(REQUESTS);
  }

  @Test
  void noticesAChangeThatKeepsLengthAndTime() throws IOException {
    Path file = logs.write("a.log", LOG);
    FileTime time = Files.getLastModifiedTime(file);
    Trace old = logs.open(List.of(file));
    Files.setLastModifiedTime(logs.write("a.log", LOG.replace("20", "21")), time);
    assertThat(logs.open(List.of(file)).bytes(0)).isEqualTo(21);
    assertThat(stored()).hasSize(1);
    assertThat(Logs.requests(old)).isEqualTo(REQUESTS);
  }

  @Test
  void noticesEachOption() {
    String table = "a,b,size,url\n1,x,5,/a?\n2,y,6,/b\n3,z,7,/b\n";
    assertThat(logs.read(table).objects()).isEqualTo(1);
    assertThat(logs.read(table, "filter", "all").requests()).isEqualTo(3);
    assertThat(logs.read(table, "sizeChange", "new-object").objects()).isEqualTo(2);
    assertThat(logs.read(table, "columns", "size=a").bytes(0)).isEqualTo(2);
    assertThat(logs.read(table, "logFormat", "%b,%U,%u,%u").url(0)).isEqualTo("x");
    assertThat(logs.refusal(table, "format", "squid")).contains("malformed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"flipped", "cut", "deleted"})
  void compilesAgainIfAnyFileIsDamaged(String damage) throws IOException {
    logs.read(LOG);
    for (int i = 0; i < Folders.list(stored().get(0)).size(); i++) {
      Path folder =
          stored().stream()
              .filter(found -> Files.exists(found.resolve(Manifest.FILE)))
              .findFirst()
              .orElseThrow();
      Path file = Folders.list(folder).get(i);
      byte[] bytes = Files.readAllBytes(file);
      bytes[bytes.length / 2] ^= damage.equals("flipped") ? (byte) 1 : (byte) 0;
      Files.delete(file);
      if (!damage.equals("deleted")) {
        Files.write(file, Arrays.copyOf(bytes, bytes.length - (damage.equals("cut") ? 1 : 0)));
      }
      assertThat(Logs.requests(logs.read(LOG))).isEqualTo(REQUESTS);
      assertThat(folder.resolve(Manifest.FILE))
          .as("after damage to %s", file.getFileName())
          .doesNotExist();
      if (Files.exists(folder)) {
        Folders.deleteIfPossible(folder);
      }
    }
  }

  @Test
  void clearsAwayWhatAKilledRunLeftButNotARunningOne() throws IOException {
    logs.read(LOG);
    Path unfinished = stored().get(0);
    Files.delete(unfinished.resolve(Manifest.FILE));
    assertThat(Logs.requests(logs.read(LOG))).isEqualTo(REQUESTS);
    assertThat(unfinished).exists();
    age(unfinished, Shelf.ABANDONED.plusMinutes(1));
    logs.read(LOG + "4 /c 1\n");
    assertThat(stored()).hasSize(1);
  }

  @Test
  void oldTracesDoNotPileUp() throws IOException {
    for (int i = 0; i < TraceStore.MOST_KEPT + 3; i++) {
      logs.open(List.of(logs.write(i + ".log", LOG)));
    }
    assertThat(stored()).hasSize(TraceStore.MOST_KEPT);
    for (Path folder : stored()) {
      age(folder, Shelf.UNUSED.plusHours(1));
    }
    logs.read(LOG);
    assertThat(stored()).hasSize(1);
  }

  @Test
  void buildsAtOnceEachGetTheirOwnTrace() {
    new Workers(4)
        .forEach(
            4,
            thread -> {
              for (int round = 0; round < 20; round++) {
                Path shared = logs.write("round" + round % 3 + ".log", LOG);
                Path own = logs.write("own" + thread + ".log", "1 /a " + (round + 1));
                assertThat(Logs.requests(logs.open(List.of(shared)))).isEqualTo(REQUESTS);
                assertThat(logs.open(List.of(own)).bytes(0)).isEqualTo(round + 1);
              }
            });
  }

  @Test
  void aLogMayGrowWhileItIsReadButNotBeRewritten() throws IOException {
    Path file = logs.write("a.log", LOG);
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    Workers workers = new Workers(1);
    Snapshot snapshot = Snapshot.of(List.of(file), workers).get(0);
    logs.write("a.log", LOG + "4 /c 1\n");
    snapshot.checkUnchanged(workers);
    Path folder = Files.createDirectories(directory.resolve("draft"));
    assertThat(
            new Compilation(logs.workspace(1), ReadOptions.DEFAULT, folder)
                .run(List.of(snapshot.file()))
                .summary()
                .requests())
        .isEqualTo(3);
    logs.write("a.log", "4 /c 1\n");
    assertThatThrownBy(() -> snapshot.checkUnchanged(workers))
        .hasMessageContaining("a.log: the file was rewritten");
  }

  @Test
  void aRefusedLogLeavesNothingBehind() {
    assertThat(logs.refusal("\n\n")).startsWith("a.log: empty");
    assertThat(stored()).isEmpty();
  }
}
