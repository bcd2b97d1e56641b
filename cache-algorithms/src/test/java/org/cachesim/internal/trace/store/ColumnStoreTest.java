package org.cachesim.internal.trace.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.file.Allowance;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.file.Folders;
import org.cachesim.internal.support.file.Mappings;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Workers;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Trace;
import org.cachesim.testing.TraceBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnStoreTest {
  private static final Trace TRACE = TraceBuilder.of("a:10 b:20 a");
  private static final int WIDTH = 1_000;
  private static final long ROOM_FOR_TWO = 7_000;

  @TempDir Path directory;
  private long limit = 1 << 20;

  private Workspace workspace() {
    return new Workspace(
        directory, new Workers(2), Journal.SILENT, new Mappings(), new Allowance(limit));
  }

  /** Opens a column as a new run would, and says whether it had to be filled. */
  private boolean fills(Trace trace, String name) {
    List<Column> filled = new ArrayList<>();
    Consumer<Column> fill =
        column -> {
          column.putInt(0, name.hashCode());
          filled.add(column);
        };
    try (Workspace workspace = workspace()) {
      Column column = new ColumnStore(trace, workspace).open(List.of(name), WIDTH, fill);
      assertThat(column.getInt(0)).isEqualTo(name.hashCode());
      assertThat(column.getByte(3 * WIDTH - 1)).isZero();
    }
    return !filled.isEmpty();
  }

  private boolean fills(String name) {
    return fills(TRACE, name);
  }

  private List<Path> stored() {
    return Folders.list(directory.resolve("columns"));
  }

  private void letAMinutePass() throws IOException {
    for (Path folder : stored()) {
      for (Path file : Folders.list(folder)) {
        Instant changed = Folders.changed(file);
        Files.setLastModifiedTime(file, FileTime.from(changed.minusSeconds(60)));
      }
    }
  }

  @Test
  void fillsOnceForEachKey() {
    assertThat(List.of(fills("x"), fills("y"), fills("x"), fills("y")))
        .containsExactly(true, true, false, false);
    assertThat(fills(TraceBuilder.of("a:10 b:20 a"), "x")).isFalse();
  }

  @Test
  void tellsApartTracesWithOneFingerprint() {
    Map<Field, Column> columns =
        Map.of(
            Field.OBJECT, TRACE.column(Field.OBJECT).orElseThrow(),
            Field.BYTES, TRACE.column(Field.BYTES).orElseThrow());
    List<Trace> traces = new ArrayList<>(List.of(TRACE));
    traces.add(new Trace(TRACE.summary(), columns, TRACE.sizes(), List.of("ab", "")::get));
    traces.add(new Trace(TRACE.summary(), columns, new long[] {20, 10}, TRACE::url));
    for (Field field : Field.values()) {
      for (int request : new int[] {0, 2}) {
        Column column = Column.inMemory(3 * field.width());
        column.put(request, field.width(), 1);
        traces.add(TRACE.with(field, column));
      }
    }
    assertThat(traces).allMatch(trace -> fills(trace, "x"));
  }

  @ParameterizedTest
  @CsvSource({
    "column,flip",
    "column,cut",
    "column,delete",
    "manifest,flip",
    "manifest,cut",
    "manifest,delete"
  })
  void fillsADamagedOneAgain(String name, String damage) throws IOException {
    fills("x");
    Path file = stored().get(0).resolve(name);
    byte[] bytes = Files.readAllBytes(file);
    switch (damage) {
      case "flip" -> {
        bytes[bytes.length - 1] ^= (byte) 0x80;
        Files.write(file, bytes);
      }
      case "cut" -> Files.write(file, Arrays.copyOf(bytes, bytes.length - 1));
      default -> Files.delete(file);
    }
    assertThat(List.of(fills("x"), fills("x"))).containsExactly(true, false);
  }

  @Test
  void dropsTheLeastRecentlyUsed() throws IOException {
    limit = ROOM_FOR_TWO;
    for (String name : List.of("x", "y", "x", "z")) {
      fills(name);
      letAMinutePass();
    }
    assertThat(stored()).hasSize(2);
    assertThat(List.of(fills("x"), fills("z"), fills("y"))).containsExactly(false, false, true);
  }

  @Test
  void aRunThatWantsTooManyKeepsItsFirstForTheNext() {
    limit = ROOM_FOR_TWO;
    List<String> filled = new ArrayList<>();
    for (int run = 0; run < 2; run++) {
      try (Workspace workspace = workspace()) {
        for (String name : List.of("x", "y", "z", "x")) {
          new ColumnStore(TRACE, workspace).open(List.of(name), WIDTH, column -> filled.add(name));
        }
      }
    }
    assertThat(filled).containsExactly("x", "y", "z", "z");
  }

  @ParameterizedTest
  @CsvSource({"7000,2", "4000,1", "0,0"})
  void aLowerLimitFreesDiskEvenIfNothingIsKept(long lower, int left) {
    List.of("x", "y", "z").forEach(this::fills);
    limit = lower;
    try (Workspace workspace = workspace()) {
      ColumnStore.prune(workspace);
    }
    assertThat(stored()).hasSize(left);
  }

  @Test
  void aWeeklyRunStillFindsItsOwn() throws IOException {
    fills("x");
    for (Path file : Folders.list(stored().get(0))) {
      Files.setLastModifiedTime(file, FileTime.from(Instant.now().minus(Shelf.UNUSED.plusDays(1))));
    }
    try (Workspace workspace = workspace()) {
      ColumnStore.prune(workspace);
    }
    assertThat(fills("x")).isFalse();
  }

  @Test
  void keepsNoneThatIsOverTheLimit() {
    limit = 3 * WIDTH - 1;
    assertThat(List.of(fills("x"), fills("x"))).containsExactly(true, true);
    assertThat(stored()).isEmpty();
  }

  @Test
  void doesWithoutAFolderThatItCannotWrite() throws IOException {
    Files.writeString(directory.resolve("columns"), "in the way");
    assertThat(List.of(fills("x"), fills("x"))).containsExactly(true, true);
  }

  @Test
  void keepsNothingOfAFailure() {
    try (Workspace workspace = workspace()) {
      ColumnStore store = new ColumnStore(TRACE, workspace);
      assertThatThrownBy(() -> store.open(List.of("x"), 1, column -> column.getByte(3)))
          .isInstanceOf(IndexOutOfBoundsException.class);
    }
    assertThat(fills("x")).isTrue();
    assertThat(stored()).hasSize(1);
  }

  @Test
  void aBuildNeitherUsesNorRemovesWhatAnotherIsFilling() {
    try (Workspace workspace = workspace()) {
      Consumer<Column> overtaken =
          column -> {
            assertThat(fills("x")).isTrue();
            assertThat(stored()).hasSize(2);
            column.putInt(0, "x".hashCode());
          };
      new ColumnStore(TRACE, workspace).open(List.of("x"), WIDTH, overtaken);
    }
    assertThat(stored()).hasSize(1);
    assertThat(fills("x")).isFalse();
  }
}
