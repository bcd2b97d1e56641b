package org.cachesim.internal.experiment.spark;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.file.AtomicFile;
import org.cachesim.internal.support.text.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * How the driver's JVM is started.
 *
 * @param classPath {@code cachesim-spark} and all that it needs
 * @param log gets what Spark prints
 */
public record DriverJvm(List<Path> classPath, Path log) {
  private static final String MAIN = "org.cachesim.internal.spark.Driver";

  /** Beside the compiled traces, since /tmp may be small or in memory. */
  DriverFolder newFolder() {
    return DriverFolder.create(log.toAbsolutePath().resolveSibling(".cache").resolve("spark"));
  }

  /** Applies the settings that {@code spark-submit} would, which are too late once a JVM runs. */
  Process start(Master master, Map<String, String> settings, DriverFolder folder) {
    List<String> options = new ArrayList<>();
    options.add("-Dlog4j2.configurationFile=org/cachesim/internal/spark/log4j2.properties");
    options.add("-Djava.io.tmpdir=" + folder.path());
    String memory = settings.get("spark.driver.memory");
    if (memory != null) {
      options.add("-Xmx" + heap(memory));
    }
    options.addAll(words(settings.getOrDefault("spark.driver.defaultJavaOptions", "")));
    options.addAll(words(settings.getOrDefault("spark.driver.extraJavaOptions", "")));
    ProcessBuilder builder = java(options, MAIN).redirectError(log.toFile());
    builder.command().add(folder.path().toString());
    prepend(builder, "CLASSPATH", settings.get("spark.driver.extraClassPath"));
    prepend(builder, libraryPathVariable(), settings.get("spark.driver.extraLibraryPath"));
    if (master.isLoopback()) {
      builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    }
    try {
      return builder.start();
    } catch (IOException e) {
      throw AtomicFile.cannotWrite(log, e);
    }
  }

  private static void prepend(ProcessBuilder builder, String variable, @Nullable String entries) {
    if (entries != null && !entries.isBlank()) {
      builder
          .environment()
          .merge(variable, entries, (old, first) -> first + File.pathSeparator + old);
    }
  }

  private static String libraryPathVariable() {
    String system = System.getProperty("os.name", "");
    return system.startsWith("Windows")
        ? "PATH"
        : system.startsWith("Mac") ? "DYLD_LIBRARY_PATH" : "LD_LIBRARY_PATH";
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
