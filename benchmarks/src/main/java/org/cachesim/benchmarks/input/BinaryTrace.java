package org.cachesim.benchmarks.input;

import java.nio.file.Path;

/** Requests to write in the format {@code oracle-general}, which both simulators read fastest. */
public interface BinaryTrace {
  /** The same requests, for objects of one byte. */
  BinaryTrace withEqualSizes();

  /** What it holds, for people. */
  String description();

  /** A name that no other requests have. */
  String fileName();

  /** Writes the file, which appears only once it is whole. */
  void write(Path file);
}
