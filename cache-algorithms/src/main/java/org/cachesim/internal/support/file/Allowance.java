package org.cachesim.internal.support.file;

import java.util.HashSet;
import java.util.Set;

/**
 * The disk that one run may use for what it keeps. What comes first is granted, so a run that wants
 * too much does not push out its own files, and the next run finds them. Safe for many threads.
 */
public final class Allowance {
  public static final Allowance NONE = new Allowance(0);

  public static final int MOST_FILES = 128;

  private final long bytes;
  private final Set<String> granted = new HashSet<>();
  private long used;

  public Allowance(long bytes) {
    this.bytes = bytes;
  }

  public long bytes() {
    return bytes;
  }

  /** Whether there is room for a file. One that has been granted before takes no more. */
  public synchronized boolean grant(String key, long length) {
    if (!granted.contains(key) && granted.size() < MOST_FILES && length <= bytes - used) {
      granted.add(key);
      used += length;
    }
    return granted.contains(key);
  }
}
