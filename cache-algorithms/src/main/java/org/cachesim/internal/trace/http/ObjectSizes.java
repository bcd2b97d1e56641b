package org.cachesim.internal.trace.http;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.trace.Exchange;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.draft.Draft;
import org.jspecify.annotations.Nullable;

/** Gives every request of a sorted draft its object's size, and a range that lies within that. */
public final class ObjectSizes {
  /** Logged bytes may include headers, so a part can seem this much larger than it is. */
  private static final int LARGEST_HEADERS = 4096;

  private final long rows;
  private final Column urls;
  private final Column bytes;
  private final Column exchanges;
  private final Column sizes;
  private final @Nullable Column firsts;
  private final @Nullable Column lasts;

  /**
   * For each URL's content, and then its redirect, the size that a line without one takes, or 0;
   * and whether that has headers in it.
   */
  private final long[] known;

  private final BitSet gross = new BitSet();

  /** For each URL, one more than the furthest byte asked for; and whether a range shows that. */
  private final long[] furthest;

  private final BitSet ranged = new BitSet();
  private final Share guessed = new Share();
  private final Share unranged = new Share();
  private long allBytes;

  /** Some of the requests. */
  private final class Share {
    long requests;
    long theirBytes;

    void add(long row) {
      requests++;
      theirBytes += bytes.getLong(row);
    }

    /** A warning, if they are a large share of the requests or of the bytes. */
    Optional<Warning> warning(String rest) {
      if (!Warning.isLarge((double) requests, (double) rows)
          && !Warning.isLarge((double) theirBytes, (double) allBytes)) {
        return Optional.empty();
      }
      return Optional.of(
          new Warning(
              Warning.Code.ASSUMED,
              Human.percent((double) requests / (double) rows)
                  + " of the requests, with "
                  + Human.percent((double) theirBytes / (double) Math.max(1, allBytes))
                  + " of the bytes, "
                  + rest));
    }
  }

  private ObjectSizes(Draft draft, int count) {
    rows = draft.rows();
    urls = draft.read(Field.OBJECT);
    bytes = draft.read(Field.BYTES);
    exchanges = draft.edit(Field.EXCHANGE);
    sizes = draft.edit(Field.SIZE);
    firsts = draft.has(Field.FIRST_BYTE) ? draft.edit(Field.FIRST_BYTE) : null;
    lasts = draft.has(Field.LAST_BYTE) ? draft.edit(Field.LAST_BYTE) : null;
    known = new long[Math.multiplyExact(2, count)];
    furthest = new long[count];
  }

  /** Rewrites the columns, and warns if much had to be guessed. */
  public static List<Warning> resolve(Draft draft, int urls) {
    ObjectSizes all = new ObjectSizes(draft, urls);
    for (long row = 0; row < all.rows; row++) {
      all.learn(row);
    }
    long[] shown = Arrays.stream(all.known).filter(size -> size > 0).sorted().toArray();
    long median = shown.length == 0 ? 0 : shown[(shown.length - 1) / 2];
    // Backwards, so that a line takes the next size that is shown, and the last if none follows.
    for (long row = all.rows - 1; row >= 0; row--) {
      all.settle(row, median);
    }
    return all.warnings(median);
  }

  private int slot(long row) {
    return 2 * urls.getInt(row) + (Exchange.isSuccess(exchanges.getInt(row)) ? 0 : 1);
  }

  private void learn(long row) {
    int exchange = exchanges.getInt(row);
    // The size of an error page says nothing of the object.
    if (sizes.getLong(row) > 0 && Exchange.hasStorableStatus(exchange)) {
      known[slot(row)] = Math.max(1, sizes.getLong(row) - 1);
      gross.set(slot(row), Exchange.is(exchange, Exchange.GROSS));
    }
    if (Exchange.status(exchange) == Exchange.PARTIAL) {
      int url = urls.getInt(row);
      long last = lasts == null ? 0 : lasts.getLong(row);
      furthest[url] = Math.max(furthest[url], last > 0 ? last : sentUpTo(row));
      if (first(row) != 0) {
        ranged.set(url);
      }
    }
  }

  private long first(long row) {
    return firsts == null ? 0 : firsts.getLong(row);
  }

  /** The size that a 206 proves its object to have at least. */
  private long sentUpTo(long row) {
    return Math.max(0, first(row) - 1) + Math.max(1, bytes.getLong(row));
  }

  private void settle(long row, long median) {
    learn(row);
    int exchange = exchanges.getInt(row);
    boolean shown = sizes.getLong(row) > 0 || !Exchange.hasStorableStatus(exchange);
    long size =
        Math.max(first(row), shown ? Math.max(1, sizes.getLong(row) - 1) : unshown(row, median));
    sizes.putLong(row, size);
    if (firsts != null && first(row) < 0) {
      firsts.putLong(row, Math.max(0, size + first(row)) + 1);
    }
    if (lasts != null) {
      lasts.putLong(row, Math.min(size, lasts.getLong(row)));
    }
    allBytes += bytes.getLong(row);
    if (Exchange.status(exchange) == Exchange.PARTIAL && first(row) == 0) {
      unranged.add(row);
    }
  }

  /**
   * The size for a line that shows none. A part that does not fit a shown size proves that wrong.
   */
  private long unshown(long row, long median) {
    int exchange = exchanges.getInt(row);
    int url = urls.getInt(row);
    long size = known[slot(row)];
    if (size > 0
        && (Exchange.status(exchange) != Exchange.PARTIAL
            || sentUpTo(row) - size <= LARGEST_HEADERS)) {
      exchanges.putInt(row, exchange | (gross.get(slot(row)) ? Exchange.GROSS : 0));
      return size;
    }
    if (ranged.get(url)) {
      return Math.max(size, furthest[url]);
    }
    guessed.add(row);
    return Math.max(furthest[url], median > 0 ? median : Math.max(1, bytes.getLong(row)));
  }

  /** Makes every request that can be stored one for its object's largest size. */
  public static void takeLargest(Draft draft, IntToLongFunction largest) {
    Column objects = draft.read(Field.OBJECT);
    Column exchanges = draft.read(Field.EXCHANGE);
    Column sizes = draft.edit(Field.SIZE);
    for (long row = 0; row < draft.rows(); row++) {
      if (Exchange.hasStorableStatus(exchanges.getInt(row))) {
        sizes.putLong(row, largest.applyAsLong(objects.getInt(row)));
      }
    }
  }

  private List<Warning> warnings(long median) {
    return Stream.of(
            guessed.warning(
                "are for objects whose size the log never shows, since it has only HEAD, 206 or 304 for them. They get "
                    + (median > 0 ? "the median, " + Human.bytes(median) + ", or " : "")
                    + "the most that was sent of them. Log Content-Length and Content-Range, or use a longer log."),
            unranged.warning(
                "are for a part of an object (status 206), and the log does not say which. Where objects are stored in slices, that makes the results wrong."
                    + " Log Range or Content-Range, and give the format string as logFormat."))
        .flatMap(Optional::stream)
        .toList();
  }
}
