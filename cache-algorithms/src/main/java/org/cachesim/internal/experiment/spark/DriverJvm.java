package org.cachesim.internal.experiment.spark;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.file.AtomicFile;
import org.cachesim.internal.support.text.Quantities;

/**
 * How the driver's JVM is started.
 *
 * @param classPath {@code cachesim-spark} and all that it needs
 * @param log gets what Spark prints
 */
public record DriverJvm(List<Path> classPath, Path log) {
  private static final String MAIN = "org.cachesim.internal.spark.Driver";

  Process start(Master master, Map<String, String> settings) {
    List<String> options = new ArrayList<>();
    String memory = settings.get("spark.driver.memory");
    if (memory != null) {
      options.add("-Xmx" + heap(memory));
    }
    options.addAll(words(settings.getOrDefault("spark.driver.extraJavaOptions", "")));
    // Local executors keep compiled traces here, and /tmp may be small or in memory.
    Path scratch = log.toAbsolutePath().resolveSibling(".cache").resolve("spark");
    options.add(0, "-Djava.io.tmpdir=" + scratch);
    options.add(0, "-Dlog4j2.configurationFile=org/cachesim/internal/spark/log4j2.properties");
    ProcessBuilder builder = java(options, MAIN).redirectError(log.toFile());
    if (master.isLoopback()) {
      builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    }
    try {
      Files.createDirectories(scratch);
      return builder.start();
    } catch (IOException e) {
      throw AtomicFile.cannotWrite(log, e);
    }
  }

  /** This JDK's {@code java} on the class path, with the options that Spark needs and these. */
  public ProcessBuilder java(List<String> options, String mainClass) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(sparkOptions());
    command.addAll(options);
    command.add(mainClass);
    ProcessBuilder builder = new ProcessBuilder(command);
    builder
        .environment()
        .put(
            "CLASSPATH",
            classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
    return builder;
  }

  /** Spark's launcher knows them, for each release of Spark and of Java. */
  private List<String> sparkOptions() {
    try {
      List<URL> urls = new ArrayList<>();
      for (Path entry : classPath) {
        urls.add(entry.toUri().toURL());
      }
      try (URLClassLoader spark =
          new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
        Class<?> options = spark.loadClass("org.apache.spark.launcher.JavaModuleOptions");
        return words((String) options.getMethod("defaultModuleOptions").invoke(null));
      }
    } catch (IOException | ReflectiveOperationException e) {
      throw new BadInputException(
          "Spark's jars are damaged ("
              + e
              + "). Delete org/apache/spark from the local Maven repository.",
          e);
    }
  }

  /** As Spark reads it: a bare number is of megabytes. */
  private static long heap(String memory) {
    try {
      return Quantities.bytes(memory.matches("\\d+") ? memory + "m" : memory);
    } catch (BadInputException e) {
      throw e.in("spark.driver.memory");
    }
  }

  private static List<String> words(String text) {
    return Stream.of(text.split("\\s+", -1)).filter(word -> !word.isEmpty()).toList();
  }
}
