package org.cachesim.internal.simulation.server.squid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.Map;
import org.cachesim.internal.simulation.catalog.Servers;
import org.cachesim.internal.simulation.server.ServerConfig;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.testing.Exchanges;
import org.cachesim.testing.Runs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SquidConfigTest {
  @TempDir Path directory;
  private Exchanges log;

  @BeforeEach
  void start() {
    log = new Exchanges(directory);
  }

  private Path write(String name, String text) {
    return new Runs(directory).write(name, text);
  }

  private ServerConfig read(String text) {
    return Servers.read(write("squid.conf", text));
  }

  private String refusal(String text) {
    return assertThrows(BadInputException.class, () -> read(text)).getMessage();
  }

  private String hits(String config, String requests) {
    return log.hitsOf(
        "current",
        "current",
        requests,
        "serverConfig",
        write("squid.conf", config).toString(),
        "ttl",
        "none");
  }

  @Test
  void aPolicyAppliesOnlyToTheDirectoriesBelowIt() {
    write(
        "conf.d/disk.conf",
        "cache_replacement_policy heap GDSF\ncache_dir aufs /b \\\n 200 16 256 max-size=4096 # small\n");
    ServerConfig config =
        read(
            """
        cache_mem 1.5 MBytes
        cache_dir ufs /a 100 16 256
        include /etc/squid/conf.d/*.conf
        cache_replacement_policy heap LFUDA
        memory_replacement_policy heap LRU
        maximum_object_size 32KB
        negative_ttl 5 Minutes
        range_offset_limit -1
        if false
        cache_swap_low 10
        else
        cache_swap_low 80
        endif
        """);

    assertThat(config.zones())
        .containsExactly(
            new ServerConfig.Zone(100 << 20, Map.of("cache-replacement-policy", "lru")),
            new ServerConfig.Zone(
                200 << 20,
                Map.of("cache-replacement-policy", "gdsf", "maximum-object-size", "4096")));
    assertThat(config.options())
        .containsAllEntriesOf(
            Map.of(
                "cache-mem",
                "1572864",
                "memory-replacement-policy",
                "heap-lru",
                "maximum-object-size",
                "32768",
                "negative-ttl",
                "300000ms",
                "range-offset-limit",
                "none",
                "cache-swap-low",
                "80"));
    assertThat(config.notModelled()).isEmpty();
  }

  @Test
  void withNoDirectoryTheSizeIsTheMemorys() {
    assertThat(read("http_port 3128").bytes()).isEqualTo(256 << 20);
    assertThat(refusal("http_port 3128\ncache_mem 0 MB"))
        .startsWith("squid.conf: line 2: this config has no cache");
  }

  @Test
  void anObjectGoesToTheDirectoryWithTheTightestLimitAndThenTheMostRoom() {
    // The small directory is purged once it has two of these; the large ones take the rest in turn.
    String config =
        "cache_mem 0 MB\ncache_dir ufs /a 2 1 1\ncache_dir ufs /b 1 1 1 max-size=600000\ncache_dir ufs /c 2 1 1\n";
    assertThat(
            hits(
                config,
                "0 a:500000, 0 b:500000, 0 c:1500000, 0 d:1500000, 2 a:500000, 2 b:500000, 2 c:1500000, 2 d:1500000"))
        .isEqualTo(".....HHH");
  }

  @Test
  void refreshPatternsAndCacheRulesApplyToTheirUrls() {
    String config =
        """
        acl shop dstdomain .shop.test
        acl images urlpath_regex -i \\.PNG$
        cache deny shop !images
        refresh_pattern -i (/CGI-bin/|\\?[[:digit:]]) 0 0% 0
        refresh_pattern . 0 20% 4320
        """;
    assertThat(
            hits(
                config,
                "0 a.test/cgi-bin/x, 1 a.test/cgi-bin/x, 2 a.test/x?1, 3 a.test/x?1, 4 a.test/x, 5 a.test/x"))
        .isEqualTo(".....H");
    assertThat(
            hits(
                config,
                "0 www.shop.test/x, 1 www.shop.test/x, 2 shop.test/x.png, 3 shop.test/x.png"))
        .isEqualTo("...H");
    assertThat(hits(config, "0 a.test/x?1 says=max-age=60, 1 a.test/x?1")).isEqualTo(".H");
    assertThat(
            hits(
                "acl a dstdomain a.test\ncache allow a",
                "0 a.test/x, 1 a.test/x, 2 b.test/x, 3 b.test/x"))
        .isEqualTo(".H..");
  }

  @Test
  void aLifetimeFromAPatternIsAGuess() {
    write("squid.conf", "refresh_pattern . 0 20% 4320");
    assertThat(log.warnings("0 a", "serverConfig", "squid.conf", "policies", "current"))
        .singleElement()
        .asString()
        .contains("refresh_pattern", "[not-modelled]");
    assertThat(
            log.warnings("0 a", "serverConfig", "squid.conf", "policies", "current", "ttl", "1h"))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "workers 4",
        "store_id_program /bin/SECRET",
        "cache_dir rock /a 100",
        "cache deny clients",
        "refresh_pattern . 0 0% 9 ignore-private",
        "cache_peer a sibling 1 2 login=a:SECRET",
        "range_offset_limit none clients"
      })
  void whatIsNotModelledIsNamedWithItsLineAndWithoutItsValues(String line) {
    assertThat(read("workers 1\nacl clients src 192.0.2.1\n" + line).notModelled())
        .singleElement()
        .asString()
        .startsWith("squid.conf: line 3: ")
        .doesNotContain("SECRET");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      cache_mem lots | 'lots' in cache_mem is not a size
      cache_dir ufs /a | cache_dir lacks a value
      cache_dir ufs /a 10GB 16 256 | '10GB' in cache_dir
      cache_replacement_policy heap ARC | 'arc' in cache_replacement_policy
      cache_swap_low 120 | '120' in cache_swap_low
      include squid.conf | this include makes a loop
      endif | endif has no if
      """)
  void aFaultHasItsFileAndLine(String line, String message) {
    assertThat(refusal("http_port 3128\n" + line))
        .startsWith("squid.conf: line 2: ")
        .contains(message);
  }
}
