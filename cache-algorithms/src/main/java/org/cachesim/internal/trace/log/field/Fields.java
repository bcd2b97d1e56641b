package org.cachesim.internal.trace.log.field;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cachesim.internal.trace.Exchange;
import org.cachesim.internal.trace.Logged;
import org.cachesim.internal.trace.log.line.CacheResults;
import org.cachesim.internal.trace.log.line.Doubt;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.line.Header;
import org.cachesim.internal.trace.log.line.Headers;
import org.cachesim.internal.trace.log.line.Verdict;
import org.cachesim.internal.trace.log.scan.Cells;
import org.cachesim.internal.trace.log.scan.Numbers;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;
import org.cachesim.internal.trace.log.scan.Times;
import org.jspecify.annotations.Nullable;

/** The values of one line by role, and how they make an entry. It is reused from line to line. */
@SuppressWarnings("EnumOrdinal") // Arrays by role, on a hot path.
public final class Fields implements Headers {
  private static final int ROLES = Role.values().length;

  /** Ranks up to this one are URLs with their query; a request line beats the others. */
  private static final int WHOLE_URL = 0;

  private static final int MOST_COUNT = 1_000_000;

  private static final Span NO_STATUS = Span.of("-1");
  private static final Span HAPROXY_CACHE = Span.of("<CACHE>");

  private final Span[] values = new Span[ROLES];
  private final @Nullable Meaning[] meanings = new Meaning[ROLES];
  private final Conventions conventions;
  private final Stamps stamps = new Stamps();
  private final CacheResults results = new CacheResults();
  private final Span number = new Span();
  private final ArrQuery arr = new ArrQuery();

  public Fields(Conventions conventions) {
    this.conventions = conventions;
    Arrays.setAll(values, role -> new Span());
  }

  /** Forgets a role's value. */
  public void clear(Role role) {
    meanings[role.ordinal()] = null;
    values[role.ordinal()].clear();
  }

  public void clear() {
    Arrays.fill(meanings, null);
    for (Span value : values) {
      value.clear();
    }
  }

  public void set(Meaning meaning, Span value) {
    meanings[meaning.role().ordinal()] = meaning;
    values[meaning.role().ordinal()].set(value);
  }

  /** Takes the bound cells of a row. */
  public void set(List<Binding.Bound> bound, Cells cells) {
    for (int i = 0; i < bound.size(); i++) {
      set(bound.get(i).meaning(), cells.get(bound.get(i).index()));
    }
  }

  Span value(Role role) {
    return values[role.ordinal()];
  }

  @Nullable Meaning meaning(Role role) {
    return meanings[role.ordinal()];
  }

  private boolean has(Role role) {
    return meaning(role) != null;
  }

  private Unit unit(Role role, Unit otherwise) {
    Meaning meaning = meaning(role);
    return meaning == null || meaning.unit() == Unit.UNKNOWN ? otherwise : meaning.unit();
  }

  /** Tells which roles the last line had. */
  public void show(Leftovers leftovers) {
    // The name of HAProxy's server tells of its own cache, and there may be another behind it.
    Stream.of(Role.values())
        .filter(role -> has(role) && unit(role, Unit.UNKNOWN) != Unit.SERVER)
        .forEach(leftovers::read);
  }

  /** Fills a cleared entry. */
  public Verdict into(Entry entry) {
    entry.bytes = Amounts.size(value(Role.SIZE), conventions.size());
    long keyBytes = Amounts.size(value(Role.KEY_SIZE), conventions.size());
    if ((entry.bytes | keyBytes) < 0) {
      return entry.malformed("its size is no whole number");
    }
    entry.bytes += keyBytes;
    if (!readStatus(entry)) {
      return entry.malformed("its status is no HTTP status");
    }
    if (has(Role.COUNT)) {
      long count = Amounts.size(value(Role.COUNT), conventions.size());
      if (count < 1 || count > MOST_COUNT) {
        return entry.malformed("its count is no whole number from 1 to 1,000,000");
      }
      entry.count = (int) count;
    }
    if (conventions.timed()) {
      Unit unit = unit(Role.TIME, unit(Role.DATE, conventions.time()));
      entry.timeMicros = stamps.read(value(Role.DATE), value(Role.TIME), unit);
      if (entry.timeMicros == Times.INVALID || entry.timeMicros == Entry.NO_TIME) {
        return entry.malformed("its time is in no known form");
      }
    }
    number.set(value(Role.DURATION));
    long millis = Amounts.millis(number, unit(Role.DURATION, conventions.duration()));
    if (millis < 0) {
      entry.doubt(Doubt.DURATION, value(Role.DURATION));
    }
    entry.durationMillis = (int) Math.max(0, Math.min(millis, Integer.MAX_VALUE));
    readRequest(entry);
    readVerdict(entry);
    readParties(entry);
    entry.headers = this;
    return Verdict.REQUEST;
  }

  @Override
  public Span get(Header header) {
    return value(
        switch (header) {
          case RANGE -> Role.RANGE;
          case RANGE_END -> Role.RANGE_END;
          case CONTENT_RANGE -> Role.CONTENT_RANGE;
          case CONTENT_LENGTH -> Role.CONTENT_LENGTH;
          case CACHE_CONTROL -> Role.CACHE_CONTROL;
          case EXPIRES -> Role.EXPIRES;
          case HEADER_SIZE -> Role.HEADER_SIZE;
          case SENT -> Role.SENT;
          case VERDICT -> has(Role.ENDING) ? Role.ENDING : Role.CACHE;
        });
  }

  @Override
  public boolean lackStatus() {
    return !has(Role.STATUS);
  }

  @Override
  public boolean areCounted() {
    return unit(Role.SIZE, Unit.UNKNOWN) == Unit.GROSS;
  }

  private boolean readStatus(Entry entry) {
    if (!has(Role.STATUS)) {
      boolean part =
          unit(Role.RANGE, Unit.UNKNOWN) != Unit.HEADER && Numbers.whole(value(Role.RANGE)) >= 0;
      entry.status = part ? Exchange.PARTIAL : Entry.OK;
      return true;
    }
    // HAProxy writes -1 where no response was sent.
    Span written = value(Role.STATUS);
    long status = written.is(NO_STATUS) ? 0 : Amounts.size(written, Unit.DECIMAL);
    entry.status = (int) status;
    return status >= 0 && status <= 999;
  }

  private void readRequest(Entry entry) {
    Span request = value(Role.REQUEST);
    Meaning url = meaning(Role.URL);
    boolean isLine = Scan.blank(request.bytes(), request.start(), request.end()) < request.end();
    if (isLine) {
      entry.setRequestLine(request.bytes(), request.start(), request.end());
    } else if (!request.isEmpty() && (request.at(0) == '/' || Entry.afterScheme(request) >= 0)) {
      entry.url.set(request);
    }
    if (url != null && (!isLine || url.rank() <= WHOLE_URL)) {
      entry.url.set(value(Role.URL));
    }
    if (entry.url.isMissing()) {
      entry.url.clear();
    }
    if (has(Role.METHOD)) {
      Span method = value(Role.METHOD);
      method.trim();
      boolean leased = unit(Role.METHOD, Unit.UNKNOWN) == Unit.OPERATION; // GET_LEASE
      boolean get = method.startsWithAnyCase(Entry.GET) && (method.length() == 3 || leased);
      entry.method.set(get ? Entry.GET : method);
    }
    entry.host.set(value(Role.HOST));
    if (unit(Role.REQUEST, unit(Role.URL, Unit.UNKNOWN)) == Unit.TARGET
        && !entry.host.isMissing()) {
      entry.dropOrigin();
    }
    entry.query.set(value(Role.QUERY));
    entry.contentType.set(value(Role.TYPE));
  }

  private void readVerdict(Entry entry) {
    Span verdict = value(Role.CACHE);
    Unit kind = unit(Role.CACHE, Unit.UNKNOWN);
    if (arr.strip(entry.query) && verdict.isMissing()) {
      results.read(arr.verdict(), entry);
    } else if (kind == Unit.SERVER) {
      entry.logged = verdict.is(HAPROXY_CACHE) ? Logged.HIT : Logged.MISS;
    } else if (kind == Unit.FLAG && verdict.isMissing()) {
      entry.logged = Logged.MISS;
    } else if (kind == Unit.STATUS_HEADER) {
      entry.logged = Objects.requireNonNullElse(results.of(verdict), Logged.MISS);
    } else if (has(Role.CACHE)) {
      results.read(verdict, entry);
      entry.dropIfNoRequest(verdict);
    }
    // Its words are those of a verdict, of which a miss means no.
    if (has(Role.CACHEABLE)
        && entry.logged != Logged.HIT
        && results.of(value(Role.CACHEABLE)) == Logged.MISS) {
      entry.logged = Logged.UNCACHEABLE;
    }
  }

  private void readParties(Entry entry) {
    Span client = value(Role.CLIENT);
    int clientEnd = unit(Role.CLIENT, Unit.UNKNOWN) == Unit.PORT ? last(':', client) : client.end();
    entry.setClient(client.bytes(), client.start(), clientEnd);
    Span edge = value(Role.EDGE);
    entry.edge.set(edge);
    if (unit(Role.EDGE, Unit.UNKNOWN) == Unit.POP
        && last('-', edge) == edge.end() - "-LCY".length()) {
      entry.edge.set(edge.bytes(), last('-', edge) + 1, edge.end());
    }
    if (has(Role.FROM_CLIENT) && results.of(value(Role.FROM_CLIENT)) == Logged.MISS) {
      entry.doubt(Doubt.SHIELD, entry.edge);
    }
    entry.agent.set(value(Role.AGENT));
    entry.referrer.set(value(Role.REFERRER));
  }

  /** The last position of a character in a text; else its end. */
  private static int last(char wanted, Span text) {
    int at = text.end() - 1;
    while (at >= text.start() && text.bytes()[at] != wanted) {
      at--;
    }
    return at < text.start() ? text.end() : at;
  }
}
