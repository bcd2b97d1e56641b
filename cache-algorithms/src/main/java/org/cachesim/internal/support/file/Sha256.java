package org.cachesim.internal.support.file;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The hash that names and checks what is stored. */
public final class Sha256 {
  private Sha256() {}

  public static MessageDigest start() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256", e);
    }
  }
}
