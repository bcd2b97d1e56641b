package org.cachesim.internal.trace.compile;

import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.file.Folders;
import org.cachesim.internal.support.file.Mappings;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.draft.ColumnFile;
import org.cachesim.internal.trace.draft.Draft;
import org.cachesim.internal.trace.intern.Interner;
import org.cachesim.internal.trace.intern.Keys;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.scan.Joiner;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;
import org.cachesim.spi.ContentType;

/**
 * Finds the URL that each referrer names. A referrer is absolute, but a server logs only paths, or
 * hosts and paths. For bare paths the site's own names are worked out: they are the hosts that most
 * often refer from a path which the log has. Policies see the outcome, so it rests on earlier
 * requests alone.
 */
final class Referrers {
  private static final Span WWW = Span.of("www.");
  private static final Span HTTPS = Span.of("https:");
  private static final Span HTTP_PORT = Span.of(":80");
  private static final Span HTTPS_PORT = Span.of(":443");
  private static final Span ROOT = Span.of("/");

  /** A host is the site's own if it has at least one vote for this many of the leading host. */
  private static final int OWN_SHARE = 10;

  private final Interner urls;
  private final Column texts;
  private final BitSet requested = new BitSet();
  private final Interner hosts = new Interner();
  private final Keys key = new Keys();
  private final Joiner text = new Joiner();
  private final Joiner candidate = new Joiner();
  private final Span whole = new Span();
  private final Span host = new Span();
  private final Span path = new Span();
  private final Span site = new Span();
  private long[] votes = new long[16];
  private long mostVotes;

  private Referrers(Interner urls, Column texts) {
    this.urls = urls;
    this.texts = texts;
  }

  /** In a sorted draft, replaces the place of each referrer in a file of texts by its URL's id. */
  @SuppressWarnings("EnumOrdinal") // The column holds ordinals.
  static void resolve(Draft draft, Path file, Interner urls, Mappings mappings) {
    Referrers referrers = new Referrers(urls, mappings.map(file, FileChannel.MapMode.READ_ONLY));
    Column places = draft.read(Field.REFERRER);
    Column requests = draft.read(Field.OBJECT);
    Column types = draft.has(Field.TYPE) ? draft.read(Field.TYPE) : null;
    try (ColumnFile column = draft.write(Field.REFERRER)) {
      for (long row = 0; row < draft.rows(); row++) {
        int url = Trace.NO_REFERRER;
        if (referrers.read(places.getLong(row))) {
          if (types != null) {
            referrers.vote(types.getByte(row) == ContentType.HTML.ordinal());
          }
          url = referrers.url();
        }
        column.add(url, Integer.BYTES);
        referrers.requested.set(requests.getInt(row));
      }
    }
    Folders.deleteIfPossible(file);
  }

  /** Every site has the path "/", and search engines refer from it: that counts only for parts. */
  private void vote(boolean forPage) {
    if (!host.isEmpty() && !(forPage && path.is(ROOT)) && earlier(path) != Interner.ABSENT) {
      int id = hosts.intern(keyOf(site()), 0);
      votes = id < votes.length ? votes : Arrays.copyOf(votes, 2 * id);
      mostVotes = Math.max(mostVotes, ++votes[id]);
    }
  }

  /** Moves to a referrer, less any fragment, and tells whether there is one at that place. */
  private boolean read(long place) {
    long position = place;
    text.clear();
    for (long left = texts.getLong(position++); left > 0; left -= Long.BYTES) {
      text.addWord(texts.getLong(position++), (int) Math.min(left, Long.BYTES));
    }
    byte[] bytes = text.span().bytes();
    int end = Scan.find(bytes, 0, text.span().end(), '#');
    int start = Entry.afterScheme(whole.set(bytes, 0, end));
    host.clear();
    if (start >= 0) {
      host.set(bytes, start, Scan.find(bytes, start, end, '/'));
      path.set(host.end() == end ? ROOT : path.set(bytes, host.end(), end));
    }
    return !text.span().isEmpty();
  }

  private int url() {
    int id = Interner.ABSENT;
    if (!host.isEmpty()) {
      int voted = hosts.find(keyOf(site()), 0);
      if (voted != Interner.ABSENT && votes[voted] * OWN_SHARE >= mostVotes) {
        id = earlier(path);
      }
      id = id == Interner.ABSENT ? withHost(false) : id;
      id = id == Interner.ABSENT ? withHost(true) : id;
    }
    id = id == Interner.ABSENT ? earlier(whole) : id;
    return id == Interner.ABSENT ? Trace.OTHER_REFERRER : id;
  }

  private int withHost(boolean withPort) {
    candidate.clear();
    candidate.add(host);
    if (withPort) {
      candidate.add(whole.startsWith(HTTPS) ? HTTPS_PORT : HTTP_PORT);
    }
    candidate.add(path);
    return earlier(candidate.span());
  }

  /** The id of a URL, if it has been requested by now. */
  private int earlier(Span url) {
    int id = urls.find(keyOf(url), 0);
    return id != Interner.ABSENT && requested.get(id) ? id : Interner.ABSENT;
  }

  private Span site() {
    return site.set(
        host.bytes(), host.start() + (host.startsWith(WWW) ? WWW.length() : 0), host.end());
  }

  private Keys keyOf(Span span) {
    key.clear();
    key.add(span);
    return key;
  }
}
