package org.cachesim.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.ConnectException;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.cachesim.internal.support.file.Folders;

/**
 * Runs a real server on loopback in front of an origin, sends it a load, and stops it. Its config
 * is {@code server.conf} in the folder, for which a setting can say {@code FOLDER}.
 */
public final class RealServer {
  public static final String VARNISH_FORMAT =
      "%h %{usec}t \"%r\" %s %b \"%{Content-Length}o\" \"%{Cache-Control}o\" %{Varnish:handling}x";

  private final Path directory;
  private final Origin origin;
  private final int port;
  private Launch last;

  /** Starts the server with a config, and sends it the load. */
  private interface Launch {
    Origin.Received with(String config) throws Exception;
  }

  public RealServer(Path directory, Origin origin) throws IOException {
    this.directory = directory;
    this.origin = origin;
    try (ServerSocket socket = new ServerSocket(0, 1, Origin.loopback())) {
      port = socket.getLocalPort();
    }
  }

  /** Takes directives for {@code http}, which must declare the zone {@code objects}. */
  public Origin.Received nginx(String settings, int requests, double perSecond) throws Exception {
    return nginx(settings, origin.port(), () -> origin.load(port, "", requests, perSecond));
  }

  public int port() {
    return port;
  }

  /** The same in front of another port on loopback, for as long as a load of the caller's takes. */
  public Origin.Received nginx(String settings, int behind, Callable<Origin.Received> load)
      throws Exception {
    String config =
        configure(
            "daemon off; pid FOLDER/nginx.pid; events {}\nhttp {\n"
                + settings
                + """
          client_body_temp_path FOLDER/body;
          proxy_temp_path FOLDER/proxy;
          fastcgi_temp_path FOLDER/fastcgi;
          uwsgi_temp_path FOLDER/uwsgi;
          scgi_temp_path FOLDER/scgi;
          keepalive_requests 100000;
          server {
            listen 127.0.0.1:PORT;
            location / { proxy_pass http://127.0.0.1:BEHIND; proxy_cache objects; }
          }
        }
        """
                    .replace("BEHIND", "" + behind));
    last =
        file ->
            serve(load, program("nginx"), "-p", directory.toString(), "-e", "stderr", "-c", file);
    return last.with(config);
  }

  /** Runs the last server and its load again under another config, with an empty cache and log. */
  public Origin.Received again(Path config) throws Exception {
    Stream.of("objects", "work", "access.log")
        .map(directory::resolve)
        .forEach(Folders::deleteIfPossible);
    return last.with(config.toString());
  }

  public Origin.Received squid(String settings, int requests, double perSecond) throws Exception {
    String config =
        configure(
            settings
                + """
        http_port 127.0.0.1:PORT
        acl origin_address dst 127.0.0.1
        acl origin_port port ORIGIN
        http_access allow origin_address origin_port
        http_access deny all
        cache_log FOLDER/cache.log
        pid_filename none
        netdb_filename none
        visible_hostname localhost
        dns_nameservers 127.0.0.1
        udp_incoming_address 127.0.0.1
        pinger_enable off
        digest_generation off
        shutdown_lifetime 0 seconds
        """);
    last =
        file -> {
          String[] command = {program("squid"), "-N", "-d1", "-n", "cachesim" + port, "-f", file};
          if (settings.contains("cache_dir")) {
            finish(Stream.concat(Stream.of(command), Stream.of("-z")).toArray(String[]::new));
          }
          return serve(
              () -> origin.load(port, "http://127.0.0.1:" + origin.port(), requests, perSecond),
              command);
        };
    return last.with(config);
  }

  /**
   * Takes options for {@code varnishd}. The log is {@code access.log}, in {@link #VARNISH_FORMAT}.
   */
  public Origin.Received varnish(String options, int requests, double perSecond) throws Exception {
    return varnish(options, origin.port(), () -> origin.load(port, "", requests, perSecond));
  }

  /** The same in front of another port on loopback, for as long as a load of the caller's takes. */
  public Origin.Received varnish(String options, int behind, Callable<Origin.Received> load)
      throws Exception {
    String work = directory.resolve("work").toString();
    String config =
        configure(
            program("varnishd")
                + " -F -j none -T none -n "
                + work
                + " -a 127.0.0.1:PORT -b 127.0.0.1:"
                + behind
                + " "
                + options);
    last =
        file ->
            serve(
                () -> {
                  Origin.Received received = load.call();
                  // The last record is written after its response. All are still in the shared
                  // memory.
                  Thread.sleep(500);
                  finish(
                      program("varnishncsa"),
                      "-d",
                      "-n",
                      work,
                      "-w",
                      "access.log",
                      "-F",
                      VARNISH_FORMAT);
                  return received;
                },
                Files.readString(Path.of(file)).split(" ", -1));
    return last.with(config);
  }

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

  private String configure(String text) {
    String filled =
        text.replace("PORT", "" + port)
            .replace("ORIGIN", "" + origin.port())
            .replace("FOLDER", directory.toString());
    return new Logs(directory).write("server.conf", filled).toString();
  }

  private Process start(String... command) throws IOException {
    // Started by root, a server changes to a user of its own.
    Files.setPosixFilePermissions(directory, PosixFilePermissions.fromString("rwxrwxrwx"));
    return new ProcessBuilder(command)
        .directory(directory.toFile())
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.appendTo(directory.resolve("output").toFile()))
        .start();
  }

  private void finish(String... command) throws Exception {
    Process process = start(command);
    try {
      assertThat(process.waitFor(60, TimeUnit.SECONDS)).isTrue();
    } finally {
      process.destroy();
    }
  }

  /** Stopping the server makes it finish its logs. */
  private Origin.Received serve(Callable<Origin.Received> load, String... command)
      throws Exception {

    Process server = start(command);
    try {
      for (int tries = 0; !isListening(); tries++) {
        assertThat(server.isAlive() && tries < 3000)
            .as(Files.readString(directory.resolve("output")))
            .isTrue();
        Thread.sleep(10);
      }
      return load.call();
    } finally {
      server.destroy();
      if (!server.waitFor(20, TimeUnit.SECONDS)) {
        server.destroyForcibly();
      }
    }
  }

  private boolean isListening() throws IOException {
    try (Socket socket = new Socket(Origin.loopback(), port)) {
      return socket.isConnected();
    } catch (ConnectException e) {
      return false;
    }
  }
}
