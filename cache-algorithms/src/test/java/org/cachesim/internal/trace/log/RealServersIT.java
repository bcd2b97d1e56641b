package org.cachesim.internal.trace.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.net.ConnectException;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.testing.Logs;
import org.cachesim.testing.Runs;
import org.cachesim.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs Squid and nginx on loopback under a generated load, and reads the logs that they write. */
class RealServersIT {
  private static final String SQUID_FORMAT =
      "logformat own %>a [%tl] \"%rm %>ru HTTP/%rv\" %>Hs %<st %6tr \"%\"{User-Agent}>h\" %Ss:%Sh";
  private static final String NGINX_FORMAT =
      """
      log_format own '$remote_addr - $remote_user [$time_local] "$request" $status $body_bytes_sent '
                     '"$http_referer" "$http_user_agent" $upstream_cache_status $request_time';
      """;

  @TempDir Path directory;

  private static String program(String name) {
    Optional<Path> found =
        Stream.of(
                (System.getenv("PATH") + File.pathSeparator + "/usr/sbin")
                    .split(File.pathSeparator, -1))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst();
    Shared.require(found.isPresent(), name);
    return found.orElseThrow().toString();
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, Origin.loopback())) {
      return socket.getLocalPort();
    }
  }

  /** Starts a server, sends it a load, and stops it so that it finishes its logs. */
  private Origin.Received serve(int port, Callable<Origin.Received> load, String... command)
      throws Exception {
    // Started by root, a server changes to a user of its own.
    Files.setPosixFilePermissions(directory, PosixFilePermissions.fromString("rwxrwxrwx"));
    Path output = directory.resolve("output");
    Process server =
        new ProcessBuilder(command)
            .directory(directory.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      for (int tries = 0; !isListening(port); tries++) {
        assertThat(server.isAlive() && tries < 600).as(Files.readString(output)).isTrue();
        Thread.sleep(50);
      }
      return load.call();
    } finally {
      server.destroy();
      if (!server.waitFor(20, TimeUnit.SECONDS)) {
        server.destroyForcibly();
      }
    }
  }

  private static boolean isListening(int port) throws IOException {
    try (Socket socket = new Socket(Origin.loopback(), port)) {
      return socket.isConnected();
    } catch (ConnectException e) {
      return false;
    }
  }

  private String configure(String text, int port, Origin origin) {
    String filled =
        text.replace("FOLDER", directory.toString())
            .replace("PORT", "" + port)
            .replace("ORIGIN", "" + origin.port());
    return new Logs(directory).write("server.conf", filled).toString();
  }

  private JsonNode check(Declaration experiment, Origin.Received received, long bytes) {
    JsonNode json = new Runs(directory).json(experiment);
    assertThat(json.at("/trace/requests").asLong()).isEqualTo(received.requests());
    assertThat(json.at("/trace/objects").asInt()).isEqualTo(received.objects());
    assertThat(json.at("/trace/bytes").asLong()).isEqualTo(bytes);
    assertThat(json.at("/trace/skipped/malformed").asLong()).isZero();
    return json;
  }

  @Test
  void readsEachOfSquidsLogs() throws Exception {
    String squid = program("squid");
    try (Origin origin = new Origin()) {
      int port = freePort();
      String configuration =
          configure(
              SQUID_FORMAT
                  + """

          http_port 127.0.0.1:PORT
          acl origin_address dst 127.0.0.1
          acl origin_port port ORIGIN
          http_access allow origin_address origin_port
          http_access deny all
          cache_mem 8 MB
          maximum_object_size_in_memory 1 MB
          memory_replacement_policy lru
          access_log stdio:FOLDER/native.log squid
          access_log stdio:FOLDER/own.log own
          cache_log FOLDER/cache.log
          pid_filename none
          netdb_filename none
          visible_hostname localhost
          dns_nameservers 127.0.0.1
          udp_incoming_address 127.0.0.1
          pinger_enable off
          shutdown_lifetime 0 seconds
          """,
              port,
              origin);
      Origin.Received received =
          serve(
              port,
              () -> origin.load(port, "http://127.0.0.1:" + origin.port(), 15_000),
              squid,
              "-N",
              "-d1",
              "-n",
              "cachesim" + port,
              "-f",
              configuration);

      for (Declaration log :
          List.of(
              Runs.on(directory.resolve("native.log")),
              Runs.on(directory.resolve("own.log")).with(Element.LOG_FORMAT, SQUID_FORMAT))) {
        JsonNode json = check(log, received, received.bodyBytes() + received.headerBytes());
        assertThat(json.at("/trace/observedHitRatio").asDouble())
            .isCloseTo(1 - origin.served() / 15_000.0, within(1e-9))
            .isBetween(0.2, 0.7);
      }
    }
  }

  @Test
  void readsEachOfNginxsLogs() throws Exception {
    String nginx = program("nginx");
    try (Origin origin = new Origin()) {
      int port = freePort();
      String configuration =
          configure(
              """
          daemon off;
          master_process off;
          pid FOLDER/nginx.pid;
          events {}
          http {
          """
                  + NGINX_FORMAT
                  + """
            log_format json escape=json '{"msec":$msec,"remote_addr":"$remote_addr","request":"$request",'
                '"status":"$status","body_bytes_sent":$body_bytes_sent,"http_user_agent":"$http_user_agent",'
                '"upstream_cache_status":"$upstream_cache_status","request_time":$request_time}';
            access_log FOLDER/combined.log combined;
            access_log FOLDER/own.log own;
            access_log FOLDER/json.log json;
            client_body_temp_path FOLDER/body;
            proxy_temp_path FOLDER/proxy;
            fastcgi_temp_path FOLDER/fastcgi;
            uwsgi_temp_path FOLDER/uwsgi;
            scgi_temp_path FOLDER/scgi;
            proxy_cache_path FOLDER/objects keys_zone=objects:1m;
            keepalive_requests 10000;
            server {
              listen 127.0.0.1:PORT;
              location / {
                proxy_pass http://127.0.0.1:ORIGIN;
                proxy_cache objects;
              }
            }
          }
          """,
              port,
              origin);
      Origin.Received received =
          serve(
              port,
              () -> origin.load(port, "", 2000),
              nginx,
              "-p",
              directory.toString(),
              "-e",
              "stderr",
              "-c",
              configuration);

      check(Runs.on(directory.resolve("combined.log")), received, received.bodyBytes());
      for (Declaration log :
          List.of(
              Runs.on(directory.resolve("json.log")),
              Runs.on(directory.resolve("own.log")).with(Element.LOG_FORMAT, NGINX_FORMAT))) {
        JsonNode json = check(log, received, received.bodyBytes());
        // Neither cache is ever full, so both miss each object just once.
        assertThat(json.at("/trace/observedHitRatio").asDouble())
            .isEqualTo(json.at("/results/0/hitRatio").asDouble())
            .isCloseTo(1 - origin.served() / 2000.0, within(1e-9));
      }
    }
  }
}
