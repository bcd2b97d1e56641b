package org.cachesim.internal.simulation.server.varnish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.Map;
import org.cachesim.internal.simulation.catalog.Servers;
import org.cachesim.internal.simulation.server.ServerConfig;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VarnishConfigTest {
  @TempDir Path directory;

  /** A tilde stands for a line's end. */
  private ServerConfig read(String text) {
    return Servers.read(new Runs(directory).write("varnish.service", text.replace('~', '\n')));
  }

  private String refusal(String text) {
    return assertThrows(BadInputException.class, () -> read(text)).getMessage();
  }

  @Test
  void readsAUnitsLastCommandOverItsLines() {
    ServerConfig config =
        read(
            """
        [Unit]
        Description=runs varnishd -s malloc,1k
        [Service]
        Environment="SIZE=1.5G" "MORE=-p nuke_limit=7"
        ExecStart=/usr/sbin/varnishd -s malloc,1m
        ExecStart=
        ExecStart=/usr/sbin/varnishd -F \\
          -S /etc/SECRET \\
        # -t 1 \\
          -f /etc/varnish/default.vcl \\
          -t 1h -pdefault_grace=0.5 -p "default_keep=2m" $MORE \\
          -s main=malloc,${SIZE}
        ExecReload=/usr/sbin/varnishd -s malloc,9m
        SyslogIdentifier=varnishd
        """);

    assertThat(config.bytes()).isEqualTo(3L << 29);
    assertThat(config.options())
        .isEqualTo(
            Map.of(
                "default-ttl",
                "3600000ms",
                "default-grace",
                "500ms",
                "default-keep",
                "120000ms",
                "nuke-limit",
                "7"));
    assertThat(config.notModelled())
        .singleElement()
        .asString()
        .startsWith("varnish.service: line 10: VCL is not modelled");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      varnishd -b 127.0.0.1:80 # 104857600 # 0
      exec varnishd -Fs malloc,2M; echo -s malloc,9m # 2097152 # 0
      varnishd -s malloc # 9223372036854775807 # 0
      varnishd -s default,${SIZE:-1k} -s Transient=malloc # 1024 # 0
      varnishd -s malloc,1k -s Transient=malloc,1m # 1024 # 1
      varnishd -s a=malloc,1k -s b=file,/store,2k # 3072 # 2
      DAEMON_OPTS="-a :6081 -s malloc,3k" # 3072 # 0
      DAEMON_OPTS="-a :6081~ -s malloc,3k~ -t 5" # 3072 # 0
      Environment=S=1k~ExecStart=/bin/varnishd -s malloc,${S}~Environment=S=2k # 2048 # 0
      ExecStart=/bin/varnishd # 104857600 # 0
      echo hi; varnishd -C -f a && exec varnishd -s malloc,5k # 5120 # 0
      size=4k~varnishd -s malloc,$size~pgrep varnishd -a~echo started varnishd~varnishd -C -f x # 4096 # 0
      """)
  void addsUpTheStores(String command, long bytes, int notes) {
    assertThat(read(command).bytes()).isEqualTo(bytes);
    assertThat(read(command).notModelled()).hasSize(notes);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      varnishd -s malloc,${SIZE} | '${SIZE}' in varnishd is not a size
      varnishd $OPTIONS | a variable that this file does not set
      varnishd -p default_ttl=soon | 'soon' in varnishd is not a duration
      varnishd -s | varnishd lacks a value
      VARNISH_STORAGE=malloc,4M~DAEMON_OPTS="-p thread_pool_min=5" | is not on varnishd's command line
      - varnishd~- -s~- malloc,4m | has no cache
      vcl 4.1; | this is VCL
      hello | has no cache of nginx, Squid or Varnish
      """)
  void aFaultHasItsFileAndLine(String text, String message) {
    assertThat(refusal(text)).startsWith("varnish.service: line 1: ").contains(message);
  }
}
