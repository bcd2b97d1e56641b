package org.cachesim.internal.trace.intern;

import java.util.Arrays;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;

/**
 * A list of byte strings, packed and hashed for an {@link Interner}. Each is a word that holds its
 * length, then its bytes in words, the last one filled up with zeros.
 */
public final class Keys {
  /** Differs from run to run, so that no log can be made to collide. No id depends on it. */
  private static final long SEED = System.nanoTime();

  private long[] words = new long[1024];
  private int[] starts = new int[256];
  private int[] hashes = new int[256];
  private int used;
  private int count;

  /** The words that so many bytes take. */
  static int wordsFor(int length) {
    return (length + 7) >>> 3;
  }

  public void clear() {
    used = 0;
    count = 0;
  }

  public void add(Span key) {
    int length = key.length();
    if (used + wordsFor(length) + 2 > words.length || count == starts.length) {
      grow(length);
    }
    byte[] bytes = key.bytes();
    long[] packed = words;
    int to = used;
    starts[count] = to;
    packed[to++] = length;
    long hash = SEED + length;
    int at = key.start();
    for (int left = length; left > 0; left -= Long.BYTES, at += Long.BYTES) {
      long word = Scan.word(bytes, at) & (-1L >>> (8 * Math.max(0, Long.BYTES - left)));
      packed[to++] = word;
      hash = (hash ^ word) * 0x9e3779b97f4a7c15L;
      hash ^= hash >>> 29;
    }
    hashes[count++] = (int) ((hash * 0xbf58476d1ce4e5b9L) >>> 32);
    used = to;
  }

  private void grow(int length) {
    if (count == starts.length) {
      starts = Arrays.copyOf(starts, 2 * count);
      hashes = Arrays.copyOf(hashes, 2 * count);
    }
    if (used + wordsFor(length) + 2 > words.length) {
      words = Arrays.copyOf(words, 2 * (used + wordsFor(length) + 2));
    }
  }

  public int count() {
    return count;
  }

  public long[] words() {
    return words;
  }

  public int usedWords() {
    return used;
  }

  /** Where a key's length stands among the words. */
  public int start(int key) {
    return starts[key];
  }

  int length(int key) {
    return (int) words[starts[key]];
  }

  int hash(int key) {
    return hashes[key];
  }
}
