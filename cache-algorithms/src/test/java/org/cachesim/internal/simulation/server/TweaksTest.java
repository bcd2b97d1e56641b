package org.cachesim.internal.simulation.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cachesim.internal.simulation.catalog.Servers;
import org.cachesim.internal.simulation.server.text.ConfigCopy;
import org.cachesim.internal.simulation.server.text.ConfigFiles;
import org.cachesim.internal.simulation.server.text.Edit;
import org.cachesim.testing.Runs;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The edits that each server's tweaks make, and the copies that are written with them. */
class TweaksTest {
  private static final String SITE =
      "server { location / { proxy_pass http://o; proxy_cache z; } }";
  private static final String ZONE = "proxy_cache_path /c keys_zone=z:1m max_size=1g;";

  private static final Tunable.Load LOAD = new Tunable.Load(true, route -> 1);

  @TempDir Path directory;

  private Path write(String name, String text) {
    return new Runs(directory).write(name, text);
  }

  /** Writes a copy with the first tweak whose sentence has these words. */
  private Path copy(Path config, String words) {
    ConfigFiles files = new ConfigFiles(config, List.of());
    Tunable read = Servers.read(files);
    List<Edit> edits =
        read.tweaks().apply(LOAD).stream()
            .filter(tweak -> tweak.sentence().contains(words))
            .findFirst()
            .orElseThrow()
            .edits();
    Path copy = ConfigCopy.write(files, edits, directory.resolve("out/copy"));
    ServerConfig tried = Servers.read(new ConfigFiles(config, edits)).config();
    assertThat(
            List.of(
                Servers.read(copy).options(),
                Servers.read(copy).zones(),
                Servers.read(copy).routes()))
        .isEqualTo(List.of(tried.options(), tried.zones(), tried.routes()));
    return copy;
  }

  /** A tilde stands for a line's end. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "inactive to 1h | proxy_cache_path /c # inactive=1s~ keys_zone=z:1m;~SITE | proxy_cache_path /c # inactive=1s~ keys_zone=z:1m inactive=1h;~SITE",
        "max_size | proxy_cache_path /c 'max_size=1536M' keys_zone=z:1m;~SITE | proxy_cache_path /c 'max_size=3g' keys_zone=z:1m;~SITE",
        "keys_zone to 1024m | proxy_cache_path /c keys_zone=z:512m;~SITE | proxy_cache_path /c keys_zone=z:1024m;~SITE",
        "revalidate | ZONE~server {~  proxy_cache z; # on~  location /a { proxy_pass http://o; }~  location /b { proxy_pass http://o; proxy_cache_revalidate off; } } | ZONE~server {~  proxy_cache_revalidate on;~  proxy_cache z; # on~  location /a { proxy_pass http://o; }~  location /b { proxy_pass http://o; proxy_cache_revalidate on; } }",
        "min_uses to 2 | fastcgi_cache_path /c keys_zone=z:1m;~server { location / { fastcgi_pass o; fastcgi_cache z; } } | fastcgi_cache_path /c keys_zone=z:1m;~server { location / { fastcgi_pass o; fastcgi_cache_min_uses 2; fastcgi_cache z; } }",
        "10 times | ZONE proxy_cache_valid 404 1m; proxy_cache_valid 200 6m; SITE | ZONE proxy_cache_valid 404 1m; proxy_cache_valid 200 1h; SITE",
        "slices of 1m | ZONE proxy_cache_valid 1h; SITE | ZONE proxy_cache_valid 206 200 301 302 1h; server { location / { proxy_pass http://o; slice 1m; proxy_cache z; } }",
        "slice to 4m | ZONE slice 1m; SITE | ZONE slice 4m; SITE",
        "Move the line | cache_dir ufs /a 8 2 2~cache_dir ufs /b 8 2 2~cache_replacement_policy heap GDSF~# end | cache_replacement_policy heap GDSF~cache_dir ufs /a 8 2 2~cache_dir ufs /b 8 2 2~# end",
        "cache_replacement_policy to heap LFUDA | cache_replacement_policy lru~cache_dir ufs /a 8 2 2 | cache_replacement_policy heap LFUDA~cache_dir ufs /a 8 2 2",
        "each cache_dir | cache_dir ufs /1 \\~ 8 2 2~cache_dir aufs /b 100 2 2 | cache_dir ufs /1 \\~ 16 2 2~cache_dir aufs /b 200 2 2",
        "Double cache_mem | # Squid~http_port 3128 | cache_mem 512 MB~# Squid~http_port 3128",
        "cache_swap_low to 95 | cache_swap_low 50~cache_dir ufs /a 8 2 2 | cache_swap_low 95~cache_swap_high 97~cache_dir ufs /a 8 2 2",
        "lru_interval to 1 | ExecStart=/usr/sbin/varnishd \\~ -j unix \\~ -a :80 | ExecStart=/usr/sbin/varnishd \\~ -j unix \\~ -p lru_interval=1 -a :80",
        "lru_interval to 1 | varnishd -j none -p lru_interval=5 | varnishd -j none -p lru_interval=1",
        "lru_interval to 1 | Environment=\"OPTS=-s malloc,1m\"~ExecStartPre=varnishd -C -f a~ExecStart=varnishd $OPTS | Environment=\"OPTS=-p lru_interval=1 -s malloc,1m\"~ExecStartPre=varnishd -C -f a~ExecStart=varnishd $OPTS",
        "max_size of 'y' | ZONE proxy_cache_path /d keys_zone=y:1m max_size=1m; SITE server { location / { proxy_pass http://o; proxy_cache y; } } | ZONE proxy_cache_path /d keys_zone=y:1m max_size=2m; SITE server { location / { proxy_pass http://o; proxy_cache y; } }",
        "Double the storage | varnishd -smalloc,8m -sTransient=malloc,1m | varnishd -smalloc,16m -sTransient=malloc,1m",
        "default_ttl | varnishd -t 60 | varnishd -t 600",
        "Double the storage | varnishd -j none -F | varnishd -j none -s malloc,200m -F",
        "Double the storage | # -s malloc,1g~DAEMON_OPTS=\"-a :80~ -s main=malloc,256M -s Transient=malloc,1m\" | # -s malloc,1g~DAEMON_OPTS=\"-a :80~ -s main=malloc,512m -s Transient=malloc,1m\"",
        "Double the storage | SIZE=1G~varnishd -s malloc,${SIZE} | SIZE=2g~varnishd -s malloc,${SIZE}"
      })
  void aTweakChangesOnlyItsOwnWords(String words, String before, String after) throws IOException {
    UnaryOperator<String> text =
        row -> row.replace("~", "\n").replace("SITE", SITE).replace("ZONE", ZONE);

    assertThat(Files.readString(copy(write("server.conf", text.apply(before)), words)))
        .isEqualTo(text.apply(after));
  }

  @Test
  void noTweakGainsByFailingResponsesOrByPassingTheLimit() {
    List<Tweak> tweaks =
        Stream.of(
                "varnishd -s malloc,1m -p nuke_limit=5",
                ZONE + SITE,
                "cache_mem 8 MB\ncache_dir ufs /a 8 2 2")
            .flatMap(
                config ->
                    Servers.read(new ConfigFiles(write("server.conf", config), List.of()))
                        .tweaks()
                        .apply(LOAD)
                        .stream())
            .toList();

    assertThat(tweaks.stream().flatMap(tweak -> tweak.edits().stream()).map(Edit::text))
        .noneMatch(text -> text.matches(".*(shortlived|manager_|nuke_limit=\\d\\b).*"))
        .contains("nuke_limit=10000");
    assertThat(tweaks)
        .filteredOn(tweak -> tweak.setting().matches("cache_mem|keys_zone"))
        .isNotEmpty()
        .allMatch(tweak -> tweak.price() == Tweak.Price.ROOM);
  }

  @Test
  void aDirectiveIsNotAddedToAFileThatABlockWithItIncludes() {
    write("cache.conf", "proxy_pass http://o; proxy_cache z;");
    String config =
        ZONE
            + "server { location /a { include cache.conf; proxy_cache_lock on; } location /b {%s include cache.conf; } }";

    Path copy = copy(write("nginx.conf", config.formatted("")), "proxy_cache_lock");

    assertThat(copy).hasContent(config.formatted(" proxy_cache_lock on;"));
    assertThat(copy.resolveSibling("cache.conf"))
        .hasSameTextualContentAs(directory.resolve("cache.conf"));
  }

  @Test
  void anInlinedFileKeepsItsBytes() throws IOException {
    Files.write(
        directory.resolve("memory"),
        "# caf\u00e9\ncache_mem 8 MB".getBytes(StandardCharsets.ISO_8859_1));

    Path copy = copy(write("etc/squid.conf", "http_port 1\ninclude ../memory"), "Double cache_mem");

    assertThat(copy)
        .content(StandardCharsets.ISO_8859_1)
        .endsWith("# caf\u00e9\ncache_mem 16 MB\n");
  }

  @Test
  void aCopyKeepsItsBytesAndItsPermissions() throws IOException {
    String text = "# caf\u00e9\r\ncache_mem %d MB\r\n";
    Path config =
        Files.write(
            directory.resolve("squid.conf"),
            text.formatted(8).getBytes(StandardCharsets.ISO_8859_1));
    Assumptions.assumeTrue(
        Files.getFileStore(config).supportsFileAttributeView("posix"), "POSIX permissions");
    Files.setPosixFilePermissions(config, PosixFilePermissions.fromString("rw-------"));

    Path copy = copy(config, "Double cache_mem");

    assertThat(copy).hasBinaryContent(text.formatted(16).getBytes(StandardCharsets.ISO_8859_1));
    assertThat(Files.getPosixFilePermissions(copy))
        .isEqualTo(Files.getPosixFilePermissions(config));
  }

  @ParameterizedTest
  @CsvSource({
    "conf.d/*.conf, etc/conf.d/zone.conf, conf.d/*.conf",
    "/etc/nginx/conf.d/*.conf, etc/conf.d/zone.conf, /etc/nginx/conf.d/*.conf",
    "HERE/etc/conf.d/zone.conf, etc/conf.d/zone.conf,",
    "HERE/elsewhere/*.conf, elsewhere/zone.conf,",
    "../zone.conf, zone.conf,"
  })
  void aCopysIncludesLeadToItsOwnChangedFiles(String include, String file, String inTheCopy) {
    Path zone = write(file, ZONE);
    Path site = write("sites/site.conf", SITE);
    write("etc/hosts.map", "a b;");
    String main = "http { map $host $x { include hosts.map; } include %s; include " + site + "; }";

    Path copy =
        copy(
            write("etc/nginx.conf", main.formatted(include.replace("HERE", directory.toString()))),
            "max_size");

    assertThat(copy)
        .content()
        .contains(
            "include " + site,
            inTheCopy == null
                ? "\n" + ZONE.replace("1g", "2g") + "\n"
                : "include " + inTheCopy + ";")
        .doesNotContain("out/copy");
    assertThat(copy.resolveSibling("hosts.map")).hasContent("a b;");
    assertThat(Servers.read(copy).bytes()).isEqualTo(2L << 30);
    assertThat(zone).hasContent(ZONE);
  }
}
