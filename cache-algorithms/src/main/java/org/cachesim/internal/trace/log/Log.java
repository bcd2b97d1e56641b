package org.cachesim.internal.trace.log;

import org.cachesim.internal.trace.log.file.LogFile;
import org.cachesim.internal.trace.log.format.Reading;
import org.cachesim.internal.trace.log.line.Entry;

/** A file whose format is known. */
public record Log(LogFile file, Reading reading, Preview preview) {
  public String format() {
    return reading.format();
  }

  /** Whether it has requests, but no times. */
  public boolean untimed() {
    return preview.any() && preview.firstTime() == Entry.NO_TIME;
  }
}
