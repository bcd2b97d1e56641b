package org.cachesim.internal.trace.log.wrap;

import org.cachesim.internal.trace.log.scan.Span;

/** Takes one wrapper off line after line. One thread uses it. */
abstract class Peeler {
  /** What was inside. This and the rest are valid until the next line. */
  final Span inner = new Span();

  final Span time = new Span();
  final Span sender = new Span();

  /** Whether the line goes on in the next one of the same stream. */
  boolean partial;

  boolean errorStream;
  boolean remark;

  /** Whether it splits long lines. */
  abstract boolean splits();

  /** Whether the wrapper has a time. */
  abstract boolean isTimed();

  /** Fills the fields, and tells whether the line had the wrapper. */
  abstract boolean peel(Span line);
}
