package org.cachesim.internal.trace.intern;

import org.cachesim.internal.trace.log.scan.Span;

/** A hash that is the same on every machine and in every release, so results may depend on it. */
public final class StableHash {
  private StableHash() {}

  public static long of(Span key, long seed) {
    long hash = mix(seed);
    long word = 0;
    for (int i = 0; i < key.length(); i++) {
      word = word << Byte.SIZE | (key.at(i) & 0xff);
      if (word >>> (Long.SIZE - Byte.SIZE) != 0) {
        hash = mix(hash ^ word);
        word = 0;
      }
    }
    return mix(hash ^ word);
  }

  public static long of(long number, long seed) {
    return mix(mix(seed) ^ number);
  }

  /** A step of SplitMix64. */
  private static long mix(long value) {
    long bits = value + 0x9e3779b97f4a7c15L;
    bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }
}
