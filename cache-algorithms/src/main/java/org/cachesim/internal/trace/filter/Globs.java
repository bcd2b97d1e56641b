package org.cachesim.internal.trace.filter;

import java.util.List;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.scan.Joiner;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;

/** Matches URLs with globs, in which a star stands for any text. For one thread. */
final class Globs {
  private final List<Span> globs;
  private final Joiner text = new Joiner();
  private final Span path = new Span();

  Globs(List<String> written) {
    globs = written.stream().map(Span::of).toList();
  }

  /** Whether any matches. A host counts in any case, and with or without its port. */
  boolean match(Span key, boolean hosted) {
    byte[] bytes = key.bytes();
    int end = Scan.find(bytes, key.start(), key.end(), '?');
    int host = Math.min(end, Math.max(key.start(), Entry.afterScheme(key)));
    path.set(bytes, hosted ? Scan.find(bytes, host, end, '/') : key.start(), end);
    int port = path.start();
    while (port > host && Scan.isDigit(bytes[port - 1])) {
      port--;
    }
    return match(host, path.start())
        || (port > host && bytes[port - 1] == ':' && match(host, port - 1));
  }

  private boolean match(int hostStart, int hostEnd) {
    text.clear();
    text.add(path.bytes(), hostStart, hostEnd);
    text.add(path);
    for (int i = 0; i < globs.size(); i++) {
      Span glob = globs.get(i);
      if (glob.at(0) == '/'
          ? matches(glob, path, 0)
          : matches(glob, text.span(), hostEnd - hostStart)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSame(byte one, byte other, boolean anyCase) {
    return one == other || (anyCase && Character.toLowerCase(one) == Character.toLowerCase(other));
  }

  /** After a mismatch, only the last star need take more. */
  private static boolean matches(Span glob, Span text, int hostLength) {
    int star = -1;
    int taken = 0;
    int inGlob = 0;
    for (int at = 0; at < text.length(); ) {
      if (inGlob < glob.length() && glob.at(inGlob) == '*') {
        star = inGlob++;
        taken = at;
      } else if (inGlob < glob.length() && isSame(glob.at(inGlob), text.at(at), at < hostLength)) {
        inGlob++;
        at++;
      } else if (star >= 0) {
        inGlob = star + 1;
        at = ++taken;
      } else {
        return false;
      }
    }
    while (inGlob < glob.length() && glob.at(inGlob) == '*') {
      inGlob++;
    }
    return inGlob == glob.length();
  }
}
