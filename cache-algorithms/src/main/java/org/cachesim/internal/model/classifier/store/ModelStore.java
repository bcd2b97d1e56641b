package org.cachesim.internal.model.classifier.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.cachesim.internal.model.classifier.feature.Example;
import org.cachesim.internal.support.file.AtomicFile;
import org.cachesim.internal.support.file.Sha256;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.support.thread.Journal;

/**
 * A folder of trained models. A file appears whole or not at all, and its name settles its content,
 * so builds may share the folder without a lock.
 */
public record ModelStore(Path directory, Journal journal) {
  private static final int KEY_BYTES = 16;

  /**
   * The key of the model that these settings make of these examples. The examples stand for the log
   * and for every option that shaped them, so none can be forgotten.
   */
  public static String key(String settings, List<Example> examples) {
    MessageDigest digest = Sha256.start();
    digest.update((settings + "\n").getBytes(StandardCharsets.UTF_8));
    for (Example example : examples) {
      ByteBuffer row = ByteBuffer.allocate(example.values().length * Double.BYTES);
      row.asDoubleBuffer().put(example.values());
      digest.update(row);
      digest.update((byte) (example.label() ? 1 : 0));
    }
    return HexFormat.of().formatHex(digest.digest(), 0, KEY_BYTES);
  }

  /** The saved model, if there is one. One that cannot be used earns a warning. */
  public Optional<SavedModel> find(String classifier, String key) {
    Path file = file(classifier, key);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    try {
      SavedModel saved = SavedModel.read(Files.readAllBytes(file));
      if (!saved.key().equals(key) || !saved.classifier().equals(classifier)) {
        throw new IOException("it holds another model");
      }
      return Optional.of(saved);
    } catch (IOException e) {
      journal.warn(
          Printable.of("Cannot use the saved model " + file + ": " + e.getMessage())
              + ". Training it again.");
      return Optional.empty();
    }
  }

  public void save(SavedModel model) {
    AtomicFile.write(file(model.classifier(), model.key()), model::writeTo);
  }

  private Path file(String classifier, String key) {
    return directory.resolve(classifier + "-" + key + ".model");
  }
}
