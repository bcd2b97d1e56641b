package org.cachesim.benchmarks.whole;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cachesim.benchmarks.whole.LibCacheSim.Tables.LARGE;
import static org.cachesim.benchmarks.whole.LibCacheSim.Tables.SMALL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cachesim.benchmarks.whole.LibCacheSim.Cell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class LibCacheSimTest {
  @TempDir Path folder;

  @Test
  void getsTheFasterTablesForEachCellAndTheLongestFirst() {
    assertThat(
            LibCacheSim.fastest(
                Map.of(
                    new Cell("lru", 1, SMALL), 1.0,
                    new Cell("lru", 1, LARGE), 9.0,
                    new Cell("lru", 2, SMALL), 4.0,
                    new Cell("lru", 2, LARGE), 3.0,
                    new Cell("arc", 1, SMALL), 2.0,
                    new Cell("arc", 1, LARGE), 5.0)))
        .containsExactly(
            new Cell("lru", 2, LARGE), new Cell("arc", 1, SMALL), new Cell("lru", 1, SMALL));
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "The stand-in is a shell script")
  void noticesARunThatDidOtherWork() throws IOException {
    LibCacheSim peer = standIn("echo 'LRU,   100 req, miss ratio 0.6138, throughput 7.21 MQPS'");
    Cell cell = new Cell("lru", 10, SMALL);
    peer.apart(List.of(cell));
    assertThat(peer.printed(cell, new LibCacheSim.Outcome(100, 0.6138, 0.5))).isTrue();
    assertThat(peer.printed(cell, new LibCacheSim.Outcome(100, 0.6139, 0.5))).isFalse();
    assertThat(peer.printed(cell, new LibCacheSim.Outcome(1100, 0.6138, 0.5))).isFalse();
  }

  private LibCacheSim standIn(String script) throws IOException {
    Path program = Files.writeString(folder.resolve("cachesim"), "#!/bin/sh\n" + script + "\n");
    assertThat(program.toFile().setExecutable(true)).isTrue();
    return new LibCacheSim(program, Files.writeString(folder.resolve("zipf"), "requests"), 2);
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "The stand-in is a shell script")
  void triesEachCellInAProcessOfItsOwnUnderBothPaths() throws IOException {
    Path calls = folder.resolve("calls");
    standIn("echo $1 $3 $4 $(cat $1) >> '" + calls + "'").tryAll(List.of("lru"), List.of(10L, 20L));

    assertThat(Files.readAllLines(calls))
        .containsExactlyInAnyOrder(
            "data/trace.oracleGeneral lru 10 requests",
            "trace.oracleGeneral lru 10 requests",
            "data/trace.oracleGeneral lru 20 requests",
            "trace.oracleGeneral lru 20 requests");
  }
}
