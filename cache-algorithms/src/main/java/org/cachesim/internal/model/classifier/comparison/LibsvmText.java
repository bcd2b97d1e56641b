package org.cachesim.internal.model.classifier.comparison;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import libsvm.svm;
import libsvm.svm_node;
import org.cachesim.internal.model.classifier.ClassifierSpec;
import org.cachesim.internal.model.classifier.base.Rows;
import org.cachesim.internal.model.classifier.feature.Scaling;
import org.cachesim.internal.model.classifier.svm.Libsvm;
import org.cachesim.internal.model.classifier.svm.SvmModel;
import org.cachesim.internal.support.file.AtomicFile;

/** Writes the text files that LIBSVM's own tools read. */
final class LibsvmText {
  private LibsvmText() {}

  /** A line for each row: +1 or -1, then {@code index:value} for each feature that is not 0. */
  static void writeRows(Path file, Rows rows) {
    AtomicFile.write(
        file,
        out -> {
          for (int i = 0; i < rows.size(); i++) {
            StringBuilder line = new StringBuilder(rows.label(i) ? "+1" : "-1");
            for (svm_node node : Libsvm.nodes(rows.row(i))) {
              line.append(' ')
                  .append(node.index)
                  .append(':')
                  .append(ClassifierSpec.text(node.value));
            }
            out.write(line.append('\n').toString().getBytes(StandardCharsets.US_ASCII));
          }
        });
  }

  /** What {@code svm-scale -r} reads. Like that tool, it leaves out a feature that never varied. */
  static void writeScaling(Path file, Scaling scaling) {
    StringBuilder text = new StringBuilder("x\n0 1\n");
    double[] lows = scaling.lows();
    double[] highs = scaling.highs();
    for (int i = 0; i < lows.length; i++) {
      if (highs[i] > lows[i]) {
        text.append(i + 1).append(' ').append(ClassifierSpec.text(lows[i]));
        text.append(' ').append(ClassifierSpec.text(highs[i])).append('\n');
      }
    }
    AtomicFile.write(file, text.toString());
  }

  /** LIBSVM writes only to a named file, which is then copied into place whole. */
  static void writeModel(Path file, SvmModel model) {
    AtomicFile.write(
        file,
        out -> {
          Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), ".svm", ".tmp");
          try {
            svm.svm_save_model(draft.toString(), model.toLibsvm());
            Files.copy(draft, out);
          } finally {
            Files.delete(draft);
          }
        });
  }
}
