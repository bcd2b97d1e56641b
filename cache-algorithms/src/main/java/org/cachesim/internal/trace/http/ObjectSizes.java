package org.cachesim.internal.trace.http;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.trace.Exchange;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.draft.Draft;
import org.jspecify.annotations.Nullable;

/** Gives every request of a sorted draft its object's size, and a range that lies within that. */
public final class ObjectSizes {
  private final long rows;
  private final Column urls;
  private final Column bytes;
  private final Column exchanges;
  private final Column sizes;
  private final @Nullable Column firsts;
  private final @Nullable Column lasts;

  /**
   * For each URL, the size that a line without one takes, or 0; and whether that has headers in it.
   */
  private final long[] known;

  private final BitSet gross = new BitSet();
  private final long[] furthest;
  private long guessed;
  private long unranged;

  private ObjectSizes(Draft draft, int count) {
    rows = draft.rows();
    urls = draft.read(Field.OBJECT);
    bytes = draft.read(Field.BYTES);
    exchanges = draft.edit(Field.EXCHANGE);
    sizes = draft.edit(Field.SIZE);
    firsts = draft.has(Field.FIRST_BYTE) ? draft.edit(Field.FIRST_BYTE) : null;
    lasts = draft.has(Field.LAST_BYTE) ? draft.edit(Field.LAST_BYTE) : null;
    known = new long[count];
    furthest = new long[firsts == null ? 0 : count];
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

  private void learn(long row) {
    int exchange = exchanges.getInt(row);
    int url = urls.getInt(row);
    // The size of an error page says nothing of the object.
    if (sizes.getLong(row) > 0 && Exchange.hasStorableStatus(exchange)) {
      known[url] = Math.max(1, sizes.getLong(row) - 1);
      gross.set(url, Exchange.is(exchange, Exchange.GROSS));
    }
    if (first(row) != 0) {
      furthest[url] = Math.max(furthest[url], reach(row));
    }
  }

  private long first(long row) {
    return firsts == null ? 0 : firsts.getLong(row);
  }

  /** One more than the furthest byte that a range is known to ask for. */
  private long reach(long row) {
    long last = lasts == null ? 0 : lasts.getLong(row);
    return last > 0 ? last : Math.max(0, first(row) - 1) + Math.max(1, bytes.getLong(row));
  }

  private void settle(long row, long median) {
    learn(row);
    int exchange = exchanges.getInt(row);
    int url = urls.getInt(row);
    long size;
    if (sizes.getLong(row) > 0 || !Exchange.hasStorableStatus(exchange)) {
      size = Math.max(1, sizes.getLong(row) - 1);
    } else if (known[url] > 0) {
      size = known[url];
      exchanges.putInt(row, exchange | (gross.get(url) ? Exchange.GROSS : 0));
    } else if (firsts != null && furthest[url] > 0) {
      size = furthest[url];
    } else {
      size = median > 0 ? median : Math.max(1, bytes.getLong(row));
      guessed++;
    }
    sizes.putLong(row, fitRange(row, size));
    unranged += Exchange.status(exchange) == Exchange.PARTIAL && first(row) == 0 ? 1 : 0;
  }

  /** Gives the size, which is larger than it seemed if a range starts beyond it. */
  private long fitRange(long row, long seeming) {
    long first = first(row);
    long size = first > seeming ? reach(row) : seeming;
    if (firsts != null && first < 0) {
      firsts.putLong(row, Math.max(0, size + first) + 1);
    }
    if (lasts != null) {
      lasts.putLong(row, Math.min(size, lasts.getLong(row)));
    }
    return size;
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
    List<Warning> warnings = new ArrayList<>();
    if (Warning.isLarge((double) guessed, (double) rows)) {
      warnings.add(
          new Warning(
              Warning.Code.ASSUMED,
              Human.percent((double) guessed / (double) rows)
                  + " of the requests are for objects whose size the log never shows, since it has only HEAD, 206 or 304 for them. They get "
                  + (median > 0 ? "the median, " + Human.bytes(median) : "their logged bytes")
                  + ". Log Content-Length and Content-Range, or use a longer log."));
    }
    if (Warning.isLarge((double) unranged, (double) rows)) {
      warnings.add(
          new Warning(
              Warning.Code.ASSUMED,
              Human.percent((double) unranged / (double) rows)
                  + " of the requests are for a part of an object (status 206), and the log does not say which. Where objects are stored in slices, that makes the results wrong."
                  + " Log Range or Content-Range, and give the format string as logFormat."));
    }
    return warnings;
  }
}
