package org.cachesim.internal.experiment.plan;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/**
 * Names the traces of a study by their paths below the folder where the glob starts, so that a name
 * stays the same when other files come and go. A name is fit for a folder and a link.
 */
record FileLabels(Path root) {
  /** The experiment's own files lie beside the traces' folders. */
  private static final Pattern TAKEN =
      Pattern.compile("(?i)(results|timings|summary|junit|report)\\.(json|csv|md|xml|html)(/.*)?");

  static FileLabels of(Path baseDirectory, String trace) {
    // Not a Path, which on Windows cannot hold a wildcard.
    File folder = new File(trace);
    if (!folder.isAbsolute()) {
      folder = new File(baseDirectory.toAbsolutePath().toFile(), trace);
    }
    while (!folder.isDirectory() && folder.getParentFile() != null) {
      folder = folder.getParentFile();
    }
    return new FileLabels(folder.toPath().normalize());
  }

  /** A name that has to be changed ends in a checksum, which keeps it apart from the others. */
  String label(Path file) {
    String path =
        root.relativize(file.toAbsolutePath().normalize())
            .toString()
            .replace(File.separatorChar, '/');
    String safe = path.replaceAll("[^A-Za-z0-9._/-]", "_");
    if (TAKEN.matcher(safe).matches()) {
      safe = "_" + safe;
    }
    if (safe.equals(path)) {
      return path;
    }
    CRC32 checksum = new CRC32();
    checksum.update(path.getBytes(StandardCharsets.UTF_8));
    return safe + "-" + HexFormat.of().toHexDigits((int) checksum.getValue());
  }
}
