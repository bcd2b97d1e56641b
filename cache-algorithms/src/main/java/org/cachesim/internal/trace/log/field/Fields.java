package org.cachesim.internal.trace.log.field;

import java.util.Arrays;
import java.util.List;
import org.cachesim.internal.trace.log.line.CacheResults;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.line.Verdict;
import org.cachesim.internal.trace.log.scan.Cells;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;
import org.cachesim.internal.trace.log.scan.Times;
import org.jspecify.annotations.Nullable;

/** The values of one line by role, and how they make an entry. It is reused from line to line. */
@SuppressWarnings("EnumOrdinal") // Arrays by role, on a hot path.
public final class Fields {
  private static final int ROLES = Role.values().length;

  /** Ranks up to this one are URLs with their query; a request line beats the others. */
  private static final int WHOLE_URL = 0;

  private final Span[] values = new Span[ROLES];
  private final @Nullable Meaning[] meanings = new Meaning[ROLES];
  private final Conventions conventions;
  private final Stamps stamps = new Stamps();
  private final CacheResults results = new CacheResults();
  private final Span number = new Span();

  public Fields(Conventions conventions) {
    this.conventions = conventions;
    Arrays.setAll(values, role -> new Span());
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

  /** Fills a cleared entry. */
  public Verdict into(Entry entry) {
    entry.bytes = Amounts.size(value(Role.SIZE), conventions.size());
    if (entry.bytes < 0) {
      return entry.malformed("its size is no whole number");
    }
    if (has(Role.STATUS)) {
      long status = Amounts.size(value(Role.STATUS), Unit.DECIMAL);
      if (status < 0 || status > 999) {
        return entry.malformed("its status is no HTTP status");
      }
      entry.status = (int) status;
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
      return entry.malformed("its duration is no number");
    }
    entry.durationMillis = (int) Math.min(millis, Integer.MAX_VALUE);
    readRequest(entry);
    readParties(entry);
    return Verdict.REQUEST;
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
      entry.method.set(
          method.length() == 3 && method.startsWithAnyCase(Entry.GET) ? Entry.GET : method);
    }
    entry.host.set(value(Role.HOST));
    entry.query.set(value(Role.QUERY));
    entry.contentType.set(value(Role.TYPE));
    if (has(Role.CACHE)) {
      entry.logged = results.of(value(Role.CACHE));
      entry.dropIfNoRequest(value(Role.CACHE));
    }
  }

  private void readParties(Entry entry) {
    Span client = value(Role.CLIENT);
    entry.setClient(client.bytes(), client.start(), client.end());
    entry.agent.set(value(Role.AGENT));
    entry.referrer.set(value(Role.REFERRER));
  }
}
