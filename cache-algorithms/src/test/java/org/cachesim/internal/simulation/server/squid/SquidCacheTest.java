package org.cachesim.internal.simulation.server.squid;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cachesim.testing.Exchanges;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Squid's rules, each worked out by hand. A body of 1,000 bytes takes a page, or a block of 4 KB.
 */
class SquidCacheTest {
  /** The 55 pages that Squid starts with, and three more. */
  private static final long THREE_PAGES = 58 * 4136;

  private static final String MEMORY = "squid:cache-dir=none";
  private static final String DISK = "squid:cache-mem=0";

  @TempDir Path directory;
  private Exchanges log;

  @BeforeEach
  void start() {
    log = new Exchanges(directory);
  }

  @Test
  void aFullMemoryEvictsOnceASecondAndThrowsOtherNewcomersAway() {
    // c's body needs a fourth page, so a goes. d then fits, but e does not until the next second.
    assertThat(
            log.hitsOf(
                MEMORY,
                THREE_PAGES,
                "0 a, 0 b, 0.1 c, 0.2 d, 0.3 e, 0.4 e, 0.5 d, 0.6 b, 1 e, 1.1 e, 1.2 c"))
        .isEqualTo("......HH.H.");
  }

  @Test
  void aPassThatTheHeaderSetsOffFreesOnePage() {
    String full = "0 a, 0 b, 0.1 c, 0.2 d, ";
    assertThat(log.hitsOf(MEMORY, THREE_PAGES, full + "1 e:3894, 1.1 e:3894")).endsWith(".H");
    assertThat(log.hitsOf(MEMORY, THREE_PAGES, full + "1 e:3895, 1.1 e:3895, 1.2 c, 1.3 b"))
        .endsWith("..H.");
  }

  @Test
  void aResponseThatIsNotKeptStillEvicts() {
    assertThat(log.hitsOf(MEMORY, THREE_PAGES, "0 a, 0 b, 0.1 c, 0.2 d, 1 x 404, 1.1 c, 1.2 b"))
        .endsWith(".H.");
    assertThat(log.hitsOf(MEMORY, THREE_PAGES, "0 a, 1 x:900000, 1.1 a")).isEqualTo("...");
  }

  @Test
  void aHitThatEndsBesideAMissOverTheLimitLosesItsCopy() {
    String full = "0 a, 0 b, 0.1 c, 0.2 d, 0.5 d, ";
    assertThat(log.hitsOf(MEMORY, THREE_PAGES, full + "0.5 e took=30, 0.6 e, 0.7 d"))
        .endsWith("H.H.");
    assertThat(log.hitsOf(MEMORY, THREE_PAGES, full + "0.501 e took=30, 0.6 e, 0.7 d"))
        .endsWith("H..H");
  }

  @Test
  void withoutADiskGdsfIgnoresSize() {
    String requests = "0 small:10, 0 large:3000, 1 c, 1.1 large:3000, 1.2 small:10";
    assertThat(log.hitsOf(MEMORY + ":memory-replacement-policy=gdsf", THREE_PAGES, requests))
        .isEqualTo("...H.");
    assertThat(
            log.hitsOf(
                MEMORY + ":memory-replacement-policy=gdsf",
                THREE_PAGES,
                "0 a, 0 a, 0 b, 1 c, 1.1 a, 1.2 b"))
        .isEqualTo(".H..H.");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      the header counts for the limit in memory | :cache-dir=none:maximum-object-size-in-memory=1202 | 1GB | 0 a, 0 b:1001, 1 a, 1 b:1001 | ..H.
      and for that on disk | :cache-mem=0:maximum-object-size=1202 | 1GB | 0 a, 0 b:1001, 1 a, 1 b:1001 | ..H.
      a small object may be kept out | :minimum-object-size=1000 | 1GB | 0 a, 0 b:999, 1 a, 1 b:999 | ..H.
      a disk above its size refuses | :cache-mem=0 | 8KB | 0 a, 0 b, 0 c, 0 d, 0.5 a, 0.5 c, 0.5 d | ....HH.
      each second it is purged below the low mark | :cache-mem=0 | 12KB | 0 a, 0 b, 0 c, 1 b, 1 a | ...H.
      which may be higher | :cache-mem=0:cache-swap-low=100 | 13KB | 0 a, 0 b, 0 c, 1 a | ...H
      a file has its metadata, URL and header | :cache-mem=0 | 8KB | 0 a:3800, 1 a:3800 | .H
      and is rounded up to blocks | :cache-mem=0 | 8KB | 0 a:3801, 1 a:3801 | ..
      GDSF drops a large file | :cache-mem=0:cache-replacement-policy=gdsf | 12KB | 0 b:100, 0 c:200, 0 a:3000, 1 b:100, 1 a:3000 | ...H.
      LFUDA drops a rare one | :cache-mem=0:cache-replacement-policy=lfuda | 12KB | 0 a, 0 a, 0 b, 0 c, 1 a, 1 b | .H..H.
      until the age catches up | :cache-mem=0:cache-replacement-policy=lfuda | 8KB | 0 a, 0 a, 0 b, 1 c, 2 c, 2 a | .H..H.
      the heap's LRU drops an old one | :cache-mem=0:cache-replacement-policy=heap-lru | 12KB | 0 a, 0 a, 1 b, 1 c, 2 b, 2 a | .H..H.
      a memory hit renews the disk rank, and a purge removes both | :cache-mem=1MB | 12KB | 0 a, 0 b, 0.1 a, 0.2 c, 1.5 a, 1.6 b | ..H.H.
      leaving memory keeps the file | :cache-mem=240000 | 1GB | 0 a, 0 b, 1 c, 2 a | ...H
      a range or a condition does not fill, but can hit | :cache-mem=0 | 1GB | 0 a:9 206, 1 a:0 304, 2 a, 3 a:9 206, 4 a:0 304, 5 a:0 HEAD | ...HHH
      a range within the limit fills | :range-offset-limit=100 | 1GB | 0 a:9 206 part=101-109/1000, 1 a:9 206 part=100-108/1000, 2 a | ..H
      a HEAD is stored for HEADs only | :cache-mem=0 | 1GB | 0 a:0 HEAD, 1 a:0 HEAD, 2 a | .H.
      a stale copy is revalidated, unless it has changed | :cache-mem=0 | 1GB | 0 a says=max-age=5, 4 a:100, 9 a, 20 a:100 | .HH.
      so is one that is never fresh | :cache-mem=0 | 1GB | 0 a says=no-cache, 0 a says=no-cache, 1 b says=no-store, 2 b says=no-store | .H..
      a 301 needs a lifetime to hit | :cache-mem=0 | 1GB | 0 a 301, 1 a 301, 2 b 301 says=max-age=9, 3 b 301 | ...H
      a 404 is not stored | :cache-mem=1MB | 1GB | 0 a 404 says=max-age=9, 1 a 404 | ..
      but for negative_ttl | :negative-ttl=5s | 1GB | 0 a 404, 4 a 404, 5 a 404 | .H.
      a broken fetch and a cut query store nothing | :cache-mem=0 | 1GB | 0 a TCP_MISS_ABORTED, 1 a, 2 b?, 3 b? | ....
      requests that wait together all miss | :cache-mem=0 | 1GB | 1.5 a took=50, 1.51 a took=50, 1.52 a took=10 | ..H
      unless they are collapsed | :collapsed-forwarding=on | 1GB | 1.5 a took=50, 1.51 a took=50 | .H
      even on what is not kept | :collapsed-forwarding=on:maximum-object-size=1:cache-mem=0 | 1GB | 1.5 a took=50, 1.5 a took=40, 2 a | .H.
      a purge removes both copies | :cache-mem=1MB | 1GB | 0 a, 1 a PURGE, 2 a | ..
      """)
  void hits(String rule, String options, String size, String requests, String hits) {
    assertThat(log.hitsOf("squid" + options, size, requests)).as(rule).isEqualTo(hits);
  }

  @Test
  void theHighMarkScalesHowManyOnePurgeRemoves() {
    String requests = Exchanges.distinct(25, 0) + "1.5 k20, 1.5 k19";
    assertThat(log.hitsOf(DISK + ":cache-swap-low=0", "100MB", requests)).endsWith("H.");
    assertThat(log.hitsOf(DISK + ":cache-swap-low=0:cache-swap-high=1", "100MB", requests))
        .endsWith("..");
  }

  @Test
  void aDiskHitIsCopiedBackToMemory() {
    String policy = "squid:cache-mem=" + THREE_PAGES + ":maximum-object-size=1202";
    // Only memory takes x, and a's return pushes it out.
    assertThat(log.hitsOf(policy, "1GB", "0 a, 1 x:1100, 2 b, 2.5 c, 3 a, 4 x:1100"))
        .isEqualTo("....H.");
    assertThat(log.hitsOf(policy, "1GB", "0 a, 1 x:1100, 2 b, 2.5 c, 3 a:0 304, 4 x:1100"))
        .isEqualTo("....HH");
  }

  @Test
  void aMissFetchesOnlyWhatWasAskedFor() {
    String requests = "0 a:9 206 part=0-8/1000";
    assertThat(log.counts(requests, "policies", "squid").fetchedBytes()).isEqualTo(9);
    assertThat(log.counts(requests, "policies", "squid:range-offset-limit=none").fetchedBytes())
        .isEqualTo(1000);
  }

  @Test
  void countingOnRevalidationIsSaid() {
    assertThat(log.warnings("0 a says=no-cache", "policies", "squid"))
        .singleElement()
        .asString()
        .contains("Last-Modified");
  }

  @Test
  void withNoDiskTheSizeIsTheMemorys() {
    assertThat(log.refusal("0 a", "policies", MEMORY + ":cache-mem=1MB"))
        .contains("give its values as cacheSizes");
  }
}
