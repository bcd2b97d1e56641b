package org.cachesim.internal.spark;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.SparkEnv;
import org.cachesim.internal.experiment.run.TraceRun;
import org.cachesim.internal.experiment.spark.TraceOrder;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Printable;

/**
 * What an executor can fetch from the driver.
 *
 * @param ownClasses the addresses of the jars with the user's policies, in the class path's order
 * @param logs the address of each log, by its path on the caller's machine
 * @param always whether to fetch even the logs that an executor can read in place
 */
record Cargo(List<String> ownClasses, Map<String, String> logs, boolean always)
    implements Serializable {

  /** The user's policies, behind our own classes as in the plugin. */
  ClassLoader loadOwnClasses(Path folder) throws IOException {
    List<URL> jars = new ArrayList<>();
    for (String address : ownClasses) {
      jars.add(fetch(address, folder.resolve(jars.size() + ".jar")).toUri().toURL());
    }
    return new URLClassLoader(jars.toArray(URL[]::new), TraceRun.class.getClassLoader());
  }

  /** Whether this machine has the caller's very files: the same paths, lengths and times. */
  boolean isShared(TraceOrder trace) {
    return !always
        && trace.logs().stream()
            .allMatch(
                log ->
                    new File(log.path()).canRead()
                        && TraceOrder.Log.of(new File(log.path())).equals(log));
  }

  /** Copies the logs as long as the caller saw them, under their own names, which warnings use. */
  List<Path> fetch(TraceOrder trace, Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    for (TraceOrder.Log log : trace.logs()) {
      String relative = log.path().replace('\\', '/').replaceFirst("^(\\w:)?/+", "");
      Path file = fetch(Objects.requireNonNull(logs.get(log.path())), folder.resolve(relative));
      try (FileChannel copy = FileChannel.open(file, StandardOpenOption.WRITE)) {
        if (copy.size() < log.length()) {
          throw new BadInputException(
              Printable.of(log.path())
                  + ": the file was rewritten or rotated during the run. Run again.");
        }
        copy.truncate(log.length());
      }
      files.add(file);
    }
    return files;
  }

  private static Path fetch(String address, Path file) throws IOException {
    Files.createDirectories(Objects.requireNonNull(file.getParent()));
    try (InputStream in = Channels.newInputStream(SparkEnv.get().rpcEnv().openChannel(address))) {
      Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
    }
    return file;
  }
}
