package org.cachesim.internal.model.classifier;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cachesim.internal.model.classifier.base.Model;
import org.cachesim.internal.model.classifier.feature.Scaling;
import org.cachesim.internal.model.classifier.store.SavedModel;
import org.cachesim.internal.support.file.Checksums;

/** A model, with the scaling that its rows must go through. */
public record Fitted(Scaling scaling, Model model) {
  static Fitted of(SavedModel saved) {
    return new Fitted(
        saved.scaling(), ClassifierKind.parse(saved.classifier()).restore(saved.parameters()));
  }

  /** The same for two only if they score alike. */
  String checksum() {
    double[] numbers =
        Stream.concat(Stream.of(scaling.lows(), scaling.highs()), Stream.of(model.parameters()))
            .flatMapToDouble(
                row -> DoubleStream.concat(DoubleStream.of(row.length), Arrays.stream(row)))
            .toArray();
    return Checksums.of(numbers.length, i -> Double.doubleToLongBits(numbers[(int) i]))
        + scaling.scale();
  }
}
