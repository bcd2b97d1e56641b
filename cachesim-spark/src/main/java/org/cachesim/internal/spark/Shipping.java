package org.cachesim.internal.spark;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import libsvm.svm;
import org.apache.spark.api.java.JavaSparkContext;
import org.cachesim.internal.experiment.run.TraceRun;
import org.cachesim.internal.experiment.spark.TraceOrder;

/**
 * Offers code and logs to the executors. Logs are put on the driver's file server, from where only
 * an executor that needs one fetches it: {@code addFile} would send every log to every executor.
 */
final class Shipping {
  private final JavaSparkContext spark;
  private final List<String> ownClasses = new ArrayList<>();
  private int offered;

  Shipping(JavaSparkContext spark, List<String> ownClassPath) {
    this.spark = spark;
    if (!spark.isLocal()) {
      // Every other library that a replay needs is part of Spark.
      for (Class<?> type : List.of(Driver.class, TraceRun.class, svm.class)) {
        spark.addJar(jar(origin(type)).toUri().toString());
      }
    }
    for (String entry : ownClassPath) {
      ownClasses.add(offer(jar(Path.of(entry)).toString()));
    }
  }

  Cargo manifest(List<TraceOrder> traces) {
    Map<String, String> logs = new HashMap<>();
    traces.forEach(trace -> trace.logs().forEach(log -> logs.put(log.path(), offer(log.path()))));
    return new Cargo(
        ownClasses, logs, spark.getConf().getBoolean("spark.cachesim.shipTraces", false));
  }

  private String offer(String path) {
    return spark.env().rpcEnv().fileServer().addFile(new Renamed(path, "cachesim-" + offered++));
  }

  private static Path origin(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** A class path's entry as one file. */
  private static Path jar(Path entry) {
    if (!Files.isDirectory(entry)) {
      return entry;
    }
    try (Stream<Path> files = Files.walk(entry, FileVisitOption.FOLLOW_LINKS)) {
      Path jar = Files.createTempFile("classes", ".jar");
      jar.toFile().deleteOnExit();
      try (ZipOutputStream zip =
          new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          zip.putNextEntry(
              new ZipEntry(entry.relativize(file).toString().replace(File.separatorChar, '/')));
          Files.copy(file, zip);
        }
      }
      return jar;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The server knows a file by its name alone, and a study may have many an access.log. */
  private static final class Renamed extends File {
    private static final long serialVersionUID = 1;

    private final String name;

    Renamed(String path, String name) {
      super(path);
      this.name = name;
    }

    @Override
    public String getName() {
      return name;
    }
  }
}
