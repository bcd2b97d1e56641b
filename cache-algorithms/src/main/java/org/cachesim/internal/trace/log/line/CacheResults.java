package org.cachesim.internal.trace.log.line;

import org.cachesim.internal.trace.Logged;
import org.cachesim.internal.trace.log.scan.Span;
import org.jspecify.annotations.Nullable;

/** Reads the verdicts of line after line. It remembers the few words that it meets. */
public final class CacheResults {
  private static final int MOST_REMEMBERED = 32;

  private final Span[] words = new Span[MOST_REMEMBERED];
  private final @Nullable Logged[] outcomes = new Logged[MOST_REMEMBERED];
  private int count;

  /** Notes in an entry what a word means, or that it is not known. */
  public void read(Span word, Entry entry) {
    entry.verdict.set(word);
    Logged outcome = of(word);
    if (outcome == null) {
      entry.doubt(Doubt.VERDICT, word);
    } else {
      entry.logged = outcome;
    }
  }

  /** What a word means; null if it is not known. */
  public @Nullable Logged of(Span word) {
    for (int i = 0; i < count; i++) {
      if (word.is(words[i])) {
        return outcomes[i];
      }
    }
    Logged outcome = CacheWords.meaning(word.toString()).orElse(null);
    if (count < MOST_REMEMBERED) {
      words[count] = word.copy();
      outcomes[count++] = outcome;
    }
    return outcome;
  }
}
