package org.cachesim.internal.simulation.server.nginx.conf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.cachesim.internal.simulation.catalog.Servers;
import org.cachesim.internal.simulation.server.LoggedUrl;
import org.cachesim.internal.simulation.server.ServerConfig;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.testing.Exchanges;
import org.cachesim.testing.Runs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NginxConfigTest {
  private static final String ZONE = "proxy_cache_path /c keys_zone=z:1m max_size=1g;\n";
  private static final String CACHED = "proxy_pass http://o; proxy_cache z;";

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
    return Servers.read(write("nginx.conf", text));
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
        write("nginx.conf", config).toString(),
        "ttl",
        "none");
  }

  private static String site(String inside) {
    return ZONE + "server {\nlocation / { " + CACHED + "\n" + inside + "\n} }";
  }

  @Test
  void readsCommentsQuotesUnitsAndIncludes() {
    write(
        "conf.d/b.conf", "server { location / { proxy_pass http://o; proxy_cache 'the zone'; } }");
    write(
        "conf.d/a.conf",
        "proxy_cache_path \"/a;b\" levels=1:2 \"keys_zone=the zone:64K\" # ; {\r\n inactive=1h30m max_size=2G;");
    write("conf.d/.hidden.conf", "}");
    write("conf.d/a.conf.bak", "}");
    ServerConfig config =
        read(
            """
        user www-data; events { }
        http {
          include mime.types;
          map $uri $x { ~^/a#b "}"; include missing.map; }
          init_by_lua_block { local t = { "}", '{' } -- it's a }
          }
          proxy_cache_path /unused keys_zone=unused:1m;
          include /etc/nginx/conf.d/*.conf;
          include none/*.conf;
        }
        """);

    assertThat(config.zones())
        .containsExactly(
            new ServerConfig.Zone(2L << 30, Map.of("keys-zone", "65536", "inactive", "5400000ms")));
    assertThat(config.notModelled()).isEmpty();
  }

  @Test
  void aLocationInheritsWhatItDoesNotSet() {
    String config =
        ZONE
            + """
        proxy_cache z; proxy_cache_valid 200 10s; proxy_cache_valid any 1h;
        server {
          proxy_cache_min_uses 2;
          location / { proxy_pass http://o; }
          location /once { proxy_pass http://o; proxy_cache_min_uses 1;
            location /once/long { proxy_pass http://o; proxy_cache_valid 1m; }
            location /once/files { }
          }
          location /off { proxy_pass http://o; proxy_cache_min_uses 1; proxy_cache off; }
          location /stream { proxy_pass http://o; proxy_cache_min_uses 1; proxy_buffering off; }
        }
        """;
    assertThat(hits(config, "0 /a, 1 /a, 2 /a, 30 /a")).isEqualTo("..H.");
    assertThat(hits(config, "0 /once, 1 /once, 2 /once/x 404, 30 /once/x 404")).isEqualTo(".H.H");
    assertThat(
            hits(config, "0 /once/long, 30 /once/long, 31 /once/long/x 404, 32 /once/long/x 404"))
        .isEqualTo(".H..");
    assertThat(hits(config, "0 /once/files, 0 /once/files, 0 /off, 0 /off, 0 /stream, 0 /stream"))
        .isEqualTo("......");
  }

  @ParameterizedTest
  @CsvSource({
    "/, 1",
    "/x, 2",
    "/docs/a, 3",
    "/docs/deep/a, 4",
    "/docs/a.gif, 7",
    "/docs/a.PNG?x=1, 8",
    "/a.png, 8",
    "/img/a.png, 6",
    "/docs/deep/a.png, 5",
    "/%64ocs//a, 3",
    "/img/../docs/a, 3",
    "/v{1, 9",
    "/nothing?/docs/, 2"
  })
  void findsTheLocationAsNginxDoes(String url, int uses) {
    ServerConfig config =
        read(
            ZONE
                + """
        server {
          location = / { # 1; }
          location / { # 2; }
          location /docs/ { # 3; location /docs/deep/ { # 4; location ~ png$ { # 5; } } }
          location ^~ /img/ { # 6; }
          location ~ \\.gif$ { # 7; }
          location ~*\\.(?<file_type>png|gif)$ { # 8; }
          location ~ "^/v{\\d{1,2}" { # 9; }
        }
        """
                    .replace("#", CACHED + " proxy_cache_min_uses"));
    assertThat(config.routes().get(config.router().route(LoggedUrl.of(url))).options())
        .containsEntry("min-uses", "" + uses);
  }

  @ParameterizedTest
  @CsvSource({
    "http://A.example:8080/x, 1",
    "b.example/x, 2",
    "www.b.example/x, 3",
    "www.c.test/x, 4",
    "api7.test/x, 5",
    "other.test/x, 6",
    "/x, 6",
    "example/x, 2"
  })
  void findsTheServerByItsName(String url, int uses) {
    ServerConfig config =
        read(
            ZONE
                + """
        server { listen 80; server_name a.example; return 301 https://a.example; }
        server { server_name a.example; location / { # 1; } }
        server { server_name .example; location / { # 2; } }
        server { server_name *.b.example; location / { # 3; } }
        server { server_name www.*; location / { # 4; } }
        server { server_name ~^api\\d; location / { # 5; } }
        server { listen 80 default_server; location / { # 6; } }
        """
                    .replace("#", CACHED + " proxy_cache_min_uses"));
    assertThat(config.routes().get(config.router().route(LoggedUrl.of(url))).options())
        .containsEntry("min-uses", "" + uses);
    assertThat(config.withoutHosts())
        .singleElement()
        .asString()
        .startsWith("nginx.conf: line 8: several servers");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      '' | .H...
      proxy_cache_key $host$request_uri; | .....
      proxy_cache_key "${uri}"; | .HHH.
      proxy_cache_key $uri$arg_id; | .HH..
      proxy_cache_key $uri$is_args$args$cookie_user; | .H...
      proxy_cache_key $mine; | .....
      """)
  void theKeyIsTheConfigs(String key, String hits) {
    assertThat(
            hits(
                site(key),
                "0 a.test/x?id=1, 1 b.test/x?id=1, 2 a.test/x?utm=2&id=1, 3 a.test/x?id=2, 4 a.test/y"))
        .isEqualTo(hits);
  }

  @Test
  void eachZoneHasItsOwnSizeAndAMultipleScalesAll() {
    String config =
        """
        proxy_cache_path /a keys_zone=a:1m max_size=8k;
        fastcgi_cache_path /b keys_zone=b:1m max_size=24k;
        server {
          location /a { proxy_pass http://o; proxy_cache a; }
          location / { try_files $uri /index.php?$args; }
          location ~ \\.php$ { fastcgi_pass php; fastcgi_cache b; fastcgi_cache_key $request_uri; }
        }
        """;
    String requests = "0 /a1, 0 /a2, 0 /b1, 0 /b2, 11 /a1, 11 /b1";
    assertThat(read(config).bytes()).isEqualTo(32 << 10);
    assertThat(hits(config, requests)).isEqualTo(".....H");
    assertThat(log.hitsOf("current", "2x", requests, "serverConfig", "nginx.conf"))
        .isEqualTo("....HH");
    assertThat(log.hitsOf("current:min-uses=2", "2x", requests, "serverConfig", "nginx.conf"))
        .isEqualTo("......");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "proxy_cache_bypass $cookie_SECRET;",
        "proxy_no_cache $arg_SECRET;",
        "proxy_cache_methods GET POST;",
        "proxy_ignore_headers Vary;",
        "proxy_ignore_headers Expires;",
        "add_header Vary SECRET;",
        "rewrite ^/SECRET /b break;",
        "if ($http_x = 'SECRET') { set $a 1; }",
        "proxy_cache_key SECRET$uri$http_cookie;",
        "slice 1m;",
        "error_page 418 = @SECRET;",
        "access_by_lua_block { SECRET }",
        "location ~ (?|SECRET) { }"
      })
  void whatIsNotModelledIsNamedWithItsLineAndWithoutItsValues(String directive) {
    assertThat(read(site(directive)).notModelled())
        .singleElement()
        .asString()
        .startsWith("nginx.conf: line 4: ")
        .contains("is not modelled")
        .doesNotContain("SECRET");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "location / { error_page 404 = @c; } location @c",
        "try_files $uri @c; location @c",
        "location / { error_page 403 = @no; error_page 404 = @c; } location @c",
        "location / { error_page 418 = @c; return 418; } location @c",
        "location / { try_files $uri /app/a.php; } location ~ php { } location ^~ /app/",
        "location / { try_files $uri /app/index; } location /app/"
      })
  void aLocationWithFilesFallsBackOnOneThatCaches(String start) {
    String config = ZONE + "server { " + start + " { " + CACHED + " } }";
    assertThat(hits(config, "0 /a, 1 /a")).isEqualTo(".H");
    assertThat(read(config).notModelled())
        .singleElement()
        .asString()
        .contains("line 2", "are taken to have none");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "error_page 502 = /down; location /a { root /srv; }",
        "error_page 404 = /down; location /a { return 200; }",
        "location /a { return 503; proxy_pass http://o; proxy_cache z; }"
      })
  void otherLocationsDoNotReachTheCache(String inside) {
    assertThat(
            hits(
                ZONE + "server { " + inside + " location / { " + CACHED + " } }",
                "0 /a, 1 /a, 2 /b, 3 /b"))
        .isEqualTo("...H");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkInACopyLeadsToTheCopy() throws IOException {
    write("sites-available/shop", site(""));
    Files.createSymbolicLink(
        Files.createDirectory(directory.resolve("sites-enabled")).resolve("shop"),
        Path.of("/etc/nginx/sites-available/shop"));
    assertThat(read("http { include /etc/nginx/sites-enabled/*; }").bytes()).isEqualTo(1 << 30);
  }

  @Test
  void aLogThatReachesNoCacheIsSaid() {
    write("nginx.conf", site("").replace("location /", "location /shop"));
    assertThat(log.warnings("0 /a", "serverConfig", "nginx.conf", "policies", "current"))
        .singleElement()
        .asString()
        .contains("all are misses");
  }

  @Test
  void theMethodInTheKeyKeepsHeadsApart() {
    assertThat(hits(site("proxy_cache_key $request_method$uri;"), "0 /a:0 HEAD, 1 /a, 2 /a"))
        .isEqualTo("..H");
  }

  @Test
  void aMapIsNamedOnlyIfTheKeyUsesIt() {
    assertThat(
            read(site("proxy_cache_key $id$uri;") + "\nmap $host $id { default 1; }\nmap $a $b { }")
                .notModelled())
        .hasSize(2)
        .anyMatch(note -> note.startsWith("nginx.conf: line 6: a map"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      proxy_cache_valid 200 5x; | line 4: '5x' in proxy_cache_valid is not a duration
      slice SLICE_SIZE; | line 4: 'SLICE_SIZE' in slice is not a size
      proxy_cache_min_uses hunter2secret; | line 4: a value in proxy_cache_min_uses
      proxy_cache_min_uses; | line 4: proxy_cache_min_uses lacks a value
      proxy_cache other; | line 4: proxy_cache names a zone that no
      proxy_set_header A "SECRET; | line 4: a quote that starts here is not closed
      proxy_set_header A SECRET | line 4: this directive lacks its ';'
      location /a { | line 2: the block that starts here lacks its '}'
      } | line 5: this '}' closes nothing
      include nginx.conf; | line 4: this include makes a loop
      include missing.conf; | line 4: missing.conf does not exist
      include .; | is not a file
      proxy_cache off; | line 1: this config has no cache
      """)
  void aFaultHasItsFileAndLine(String directive, String message) {
    assertThat(refusal(site(directive)))
        .startsWith("nginx.conf: line ")
        .contains(message)
        .doesNotContain("SECRET");
  }

  @Test
  void limitsAreKept() {
    write("large.conf", "#".repeat((10 << 20) + 1));
    assertThat(refusal(site("include large.conf;"))).contains("line 4: large.conf is above 10 MB");
    assertThat(refusal("http { server { listen 80; } }"))
        .contains("nginx.conf: line 1: this config has no cache");
    assertThat(refusal("http {" + "a {".repeat(5000))).contains("nested deeper");
    assertThat(refusal(site("").replace("max_size", "maxsize")))
        .contains("line 1", "does not know");
    for (int level = 0; level < 20; level++) {
      write(level + ".inc", ("include " + (level + 1) + ".inc;").repeat(level < 19 ? 2 : 0));
    }
    assertThat(refusal(site("include 0.inc;"))).contains("beyond the limits");
  }
}
