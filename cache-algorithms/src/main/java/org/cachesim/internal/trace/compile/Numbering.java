package org.cachesim.internal.trace.compile;

import java.util.Arrays;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.trace.Exchange;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Purges;
import org.cachesim.internal.trace.draft.Draft;
import org.cachesim.internal.trace.intern.Interner;
import org.cachesim.internal.trace.intern.Keys;
import org.cachesim.internal.trace.log.scan.Joiner;

/** Turns the ids given while reading into the final ones: in order of first appearance in time. */
final class Numbering {
  private static final int NONE = -1;

  private Numbering() {}

  /**
   * Replaces ids of URLs by ids of objects, in the columns of objects and of referrers and among
   * the purges. A referrer or a purge gets the object last requested under its URL, or -1.
   */
  static ObjectTable objects(Draft draft, int urls, SizeChange sizeChange, Purges purges) {
    Column objects = draft.edit(Field.OBJECT);
    Column sizes = draft.read(draft.has(Field.SIZE) ? Field.SIZE : Field.BYTES);
    Column exchanges = draft.has(Field.EXCHANGE) ? draft.read(Field.EXCHANGE) : null;
    Column referrers = draft.has(Field.REFERRER) ? draft.edit(Field.REFERRER) : null;
    Versions versions = sizeChange == SizeChange.NEW_OBJECT ? new Versions(urls) : null;
    int[] latest = filled(urls);
    int[] urlOf = new int[urls];
    long[] sizeOf = new long[urls];
    int count = 0;
    long purge = 0;
    for (long row = 0; row < draft.rows(); row++) {
      for (; purges.before(purge) == row; purge++) {
        int url = purges.object(purge);
        purges.pairs().putLong(2 * purge + 1, latest[url]);
        if (versions != null) {
          versions.purged(url);
        }
      }
      if (referrers != null && referrers.getInt(row) >= 0) {
        referrers.putInt(row, latest[referrers.getInt(row)]);
      }
      int url = objects.getInt(row);
      int object = versions != null ? versions.of(url, sizes.getLong(row)) : latest[url];
      if (object == NONE || object == count) {
        object = count++;
        if (object == urlOf.length) {
          urlOf = Arrays.copyOf(urlOf, 2 * object);
          sizeOf = Arrays.copyOf(sizeOf, 2 * object);
        }
        urlOf[object] = url;
      }
      if (exchanges == null || Exchange.hasStorableStatus(exchanges.getInt(row))) {
        sizeOf[object] = Math.max(sizeOf[object], sizes.getLong(row));
      }
      latest[url] = object;
      objects.putInt(row, object);
    }
    return ObjectTable.of(count, urlOf, sizeOf);
  }

  /** Gives the number of users. */
  static int users(Draft draft, int users) {
    Column column = draft.edit(Field.USER);
    int[] ids = filled(users);
    int count = 0;
    for (long row = 0; row < draft.rows(); row++) {
      int user = column.getInt(row);
      if (ids[user] == NONE) {
        ids[user] = count++;
      }
      column.putInt(row, ids[user]);
    }
    return count;
  }

  private static int[] filled(int length) {
    int[] ids = new int[length];
    Arrays.fill(ids, NONE);
    return ids;
  }

  /**
   * Dense ids for pairs of a URL and a size. After a purge, no earlier one of its URL comes again.
   */
  private static final class Versions {
    private final Interner pairs = new Interner();
    private final Keys key = new Keys();
    private final Joiner pair = new Joiner();

    private final int[] purges;

    Versions(int urls) {
      purges = new int[urls];
    }

    void purged(int url) {
      purges[url]++;
    }

    int of(int url, long bytes) {
      pair.clear();
      pair.addWord(bytes, Long.BYTES);
      pair.addWord(url, Integer.BYTES);
      pair.addWord(purges[url], Integer.BYTES);
      key.clear();
      key.add(pair.span());
      return pairs.intern(key, 0);
    }
  }
}
