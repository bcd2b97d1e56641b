package org.cachesim.benchmarks.input;

/** The formats in which a {@link SampleLog} can be written: one for each of the parsers. */
public enum SampleFormat {
  SQUID,
  COMMON,
  EPA,
  W3C,
  JSON,
  CSV,
  TWITTER,
  PLAIN,
  ORACLE_GENERAL
}
