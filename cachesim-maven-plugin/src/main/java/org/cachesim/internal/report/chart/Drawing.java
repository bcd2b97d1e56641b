package org.cachesim.internal.report.chart;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import org.cachesim.internal.support.file.AtomicFile;

/**
 * A plot in each of its forms.
 *
 * @param inline an SVG element with no legend, for a page that has its own
 */
record Drawing(Plot plot, String inline, String svg, ByteArrayOutputStream png) {
  void write(Path folder) {
    AtomicFile.write(folder.resolve(plot.name() + ".svg"), svg);
    AtomicFile.write(folder.resolve(plot.name() + ".png"), png::writeTo);
  }
}
