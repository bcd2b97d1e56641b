package org.cachesim.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.spark.DriverJvm;
import org.cachesim.internal.experiment.spark.Master;

/** A standalone master and two workers on loopback. They have Spark's jars, and none of ours. */
final class Cluster implements AutoCloseable {
  private static final String HOST = "127.0.0.1";

  private final Path home;
  private final List<Process> processes = new ArrayList<>();
  private final int port;

  Cluster(Path home) throws IOException {
    this.home = home;
    try (ServerSocket free =
        new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
      port = free.getLocalPort();
    }
  }

  /** The test's class path without the test's own classes, which have to be shipped. */
  static List<Path> classPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(entry -> !entry.isEmpty() && !entry.endsWith("test-classes"))
        .map(Path::of)
        .toList();
  }

  static void await(String what, BooleanSupplier condition) throws InterruptedException {
    long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(4);
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime() - end).as("waiting for " + what).isNegative();
      Thread.sleep(100);
    }
  }

  Master master() {
    return Master.parse("spark://" + HOST + ":" + port);
  }

  void start() throws IOException, InterruptedException {
    Path jars = Files.createDirectories(home.resolve("jars"));
    List<Path> spark = new ArrayList<>();
    for (Path jar : classPath()) {
      if (!jar.getFileName().toString().matches("(cache|libsvm|jspecify|classes).*")) {
        spark.add(Files.copy(jar, jars.resolve(jar.getFileName())));
      }
    }
    launch(spark, "master", "master.Master", "--port", Integer.toString(port));
    await("the master", () -> logs("master", "I have been elected leader"));
    for (String worker : List.of("first", "second")) {
      launch(
          spark,
          worker,
          "worker.Worker",
          "--cores",
          "1",
          "--memory",
          "1g",
          "--work-dir",
          home.resolve(worker).toString(),
          master().url());
    }
    await(
        "the workers",
        () ->
            logs("first", "Successfully registered") && logs("second", "Successfully registered"));
  }

  /** Spark cannot turn off the pages of a master or a worker, so they are bound to loopback. */
  private void launch(List<Path> spark, String name, String main, String... arguments)
      throws IOException {
    Path log = home.resolve(name + ".log");
    List<String> options =
        List.of(
            "-Xmx256m",
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-Dspark.master.rest.enabled=false",
            "-Dspark.ui.enabled=false",
            "-Dspark.local.dir=" + home);
    ProcessBuilder builder =
        new DriverJvm(spark, log).java(options, "org.apache.spark.deploy." + main);
    builder.command().addAll(List.of("--host", HOST, "--webui-port", "0"));
    builder.command().addAll(List.of(arguments));
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                HOST,
                "JAVA_HOME",
                System.getProperty("java.home")));
    processes.add(builder.redirectErrorStream(true).redirectOutput(log.toFile()).start());
  }

  private boolean logs(String name, String text) {
    try {
      String log = Files.readString(home.resolve(name + ".log"), StandardCharsets.ISO_8859_1);
      assertThat(processes).as(log).allMatch(Process::isAlive);
      return log.contains(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Kills a worker with its executor, as a power cut would. */
  void killWorkerOf(long executor) {
    kill(
        processes.stream()
            .filter(worker -> worker.descendants().anyMatch(child -> child.pid() == executor))
            .findFirst()
            .orElseThrow());
  }

  private static void kill(Process process) {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
  }

  @Override
  public void close() {
    processes.forEach(Cluster::kill);
  }
}
