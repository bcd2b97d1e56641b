package org.cachesim.internal.trace;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.LongUnaryOperator;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.thread.Workers;
import org.cachesim.spi.ContentType;
import org.jspecify.annotations.Nullable;

/**
 * The requests to replay, in order. Object and user ids are dense and in order of first appearance,
 * so an id tells nothing about the future. Immutable, and safe to share between threads.
 *
 * <p>A column is absent where the log has nothing for it; its accessor then gives a neutral value.
 */
public final class Trace {
  /** The request has no referrer. */
  public static final int NO_REFERRER = -1;

  /** The referrer is no object that was requested earlier in this trace. */
  public static final int OTHER_REFERRER = -2;

  /** The log does not say how long a response stays fresh. */
  public static final long NO_LIFETIME = -1;

  /** The response says that a shared cache must not store it. */
  public static final long NEVER_STORED = -2;

  private static final ContentType[] TYPES = ContentType.values();
  private static final Logged[] OUTCOMES = Logged.values();

  private final TraceSummary summary;
  private final Map<Field, Column> columns;
  private final Purges purges;
  private final @Nullable Population population;
  private final List<String> edges;
  private final long[] sizes;
  private final IntFunction<String> urls;
  private final Column objects;
  private final Column bytes;
  private final @Nullable Column times;
  private final @Nullable Column users;
  private final @Nullable Column durations;
  private final @Nullable Column fetches;
  private final @Nullable Column types;
  private final @Nullable Column referrers;
  private final @Nullable Column outcomes;
  private final @Nullable Column sizesByRequest;
  private final @Nullable Column exchanges;
  private final @Nullable Column firstBytes;
  private final @Nullable Column lastBytes;
  private final @Nullable Column lifetimes;
  private final @Nullable Column graces;
  private @Nullable Boolean loggedWhole;

  /**
   * Takes over its arguments, which must not change afterwards.
   *
   * @param columns {@link Field#OBJECT}, {@link Field#BYTES} and those that the log has
   * @param sizes the bytes that each object takes up in a cache
   * @param urls each object's URL or key
   */
  public Trace(
      TraceSummary summary, Map<Field, Column> columns, long[] sizes, IntFunction<String> urls) {
    this(summary, columns, sizes, urls, Purges.NONE, null, List.of());
  }

  /** The same with purges, the names of edges and, for a sample, what it was drawn from. */
  public Trace(
      TraceSummary summary,
      Map<Field, Column> columns,
      long[] sizes,
      IntFunction<String> urls,
      Purges purges,
      @Nullable Population population,
      List<String> edges) {
    this.edges = edges;
    this.purges = purges;
    this.population = population;
    this.summary = summary;
    this.sizes = sizes;
    this.urls = urls;
    this.columns = Map.copyOf(columns);
    objects = Objects.requireNonNull(columns.get(Field.OBJECT));
    bytes = Objects.requireNonNull(columns.get(Field.BYTES));
    times = columns.get(Field.TIME);
    users = columns.get(Field.USER);
    durations = columns.get(Field.DURATION);
    fetches = columns.getOrDefault(Field.FETCH, durations);
    types = columns.get(Field.TYPE);
    referrers = columns.get(Field.REFERRER);
    outcomes = columns.get(Field.LOGGED);
    sizesByRequest = columns.get(Field.SIZE);
    exchanges = columns.get(Field.EXCHANGE);
    firstBytes = columns.get(Field.FIRST_BYTE);
    lastBytes = columns.get(Field.LAST_BYTE);
    lifetimes = columns.get(Field.LIFETIME);
    graces = columns.get(Field.GRACE);
  }

  public TraceSummary summary() {
    return summary;
  }

  /** Whether the log has anything for this column. For fetch times, ask for durations. */
  public boolean has(Field field) {
    return columns.containsKey(field);
  }

  public Optional<Column> column(Field field) {
    return Optional.ofNullable(columns.get(field));
  }

  public Purges purges() {
    return purges;
  }

  /** The names of the caches that logged it, if those were read. One may have only purges. */
  public List<String> edges() {
    return edges;
  }

  /** What it was drawn from, if it is a sample. */
  public Optional<Population> population() {
    return Optional.ofNullable(population);
  }

  /** The trace that it is a sample of, or itself. */
  public Trace whole() {
    return population == null ? this : population.whole();
  }

  /** How many of its requests are among so many at the start of the {@link #whole}. */
  public long requestsAmongFirst(long count) {
    return population == null ? count : firstFrom(count, population.positions()::getLong);
  }

  /** The same requests with another column. */
  public Trace with(Field field, Column column) {
    Map<Field, Column> changed = new EnumMap<>(columns);
    changed.put(field, column);
    return new Trace(summary, changed, sizes, urls, purges, population, edges);
  }

  public long requests() {
    return summary.requests();
  }

  public int objects() {
    return sizes.length;
  }

  public int users() {
    return summary.users();
  }

  /** The most bytes that an object takes up in a cache. */
  public long size(int object) {
    return sizes[object];
  }

  /** Those of all objects, which the caller must not change. */
  public long[] sizes() {
    return sizes;
  }

  /** The size of a request's object at that time. */
  public long sizeAt(long request) {
    return sizeAt(request, object(request));
  }

  /** The same for a caller that knows the object. */
  public long sizeAt(long request, int object) {
    return sizesByRequest == null ? sizes[object] : sizesByRequest.getLong(request);
  }

  /** An object's URL or key, as logged. It is other people's text, and each call allocates. */
  public String url(int object) {
    return urls.apply(object);
  }

  public int object(long request) {
    return objects.getInt(request);
  }

  public long bytes(long request) {
    return bytes.getLong(request);
  }

  /** Copies the objects of so many requests, from one on, to the start of an array. */
  public void objects(long request, int[] into, int count) {
    objects.getInts(request, into, count);
  }

  /** The same for their bytes. */
  public void bytes(long request, long[] into, int count) {
    bytes.getLongs(request, into, count);
  }

  /** The same for their fetch times. Without any, the array is left as it is. */
  public void fetchMillis(long request, int[] into, int count) {
    if (fetches != null) {
      fetches.getInts(request, into, count);
    }
  }

  /** The same for their {@link #sizeAt sizes}, given their objects. */
  public void sizesAt(long request, int[] theirObjects, long[] into, int count) {
    if (sizesByRequest == null) {
      sizes(theirObjects, into, count);
    } else {
      sizesByRequest.getLongs(request, into, count);
    }
  }

  /** The {@link #size} of each of the first objects in an array. The loads overlap. */
  public void sizes(int[] of, long[] into, int count) {
    for (int i = 0; i < count; i++) {
      into[i] = sizes[of[i]];
    }
  }

  /**
   * Whether every request's bytes are its object's {@link #size}, which then need not be looked up.
   * The first call may have the workers read them all.
   */
  public synchronized boolean isLoggedWhole(Workers workers) {
    if (loggedWhole == null) {
      loggedWhole = WholeSizes.areLogged(this, workers);
    }
    return loggedWhole;
  }

  /** The logged time; without one, a second for each request. */
  public long timeMicros(long request) {
    return times == null ? request * 1_000_000 : times.getLong(request);
  }

  public int user(long request) {
    return users == null ? 0 : users.getInt(request);
  }

  public int durationMillis(long request) {
    return durations == null ? 0 : durations.getInt(request);
  }

  public int fetchMillis(long request) {
    return fetches == null ? 0 : fetches.getInt(request);
  }

  public ContentType type(long request) {
    return types == null ? ContentType.OTHER : TYPES[types.getByte(request)];
  }

  public int referrer(long request) {
    return referrers == null ? NO_REFERRER : referrers.getInt(request);
  }

  public Logged logged(long request) {
    return outcomes == null ? Logged.UNKNOWN : OUTCOMES[outcomes.getByte(request)];
  }

  /** To be read with {@link Exchange}. Unless the filter is {@code http}, all is a GET with 200. */
  public int exchange(long request) {
    return exchanges == null ? Exchange.OK : exchanges.getInt(request);
  }

  /** The first byte that is asked for, from 0. */
  public long firstByte(long request) {
    return firstBytes == null ? 0 : Math.max(0, firstBytes.getLong(request) - 1);
  }

  /** One more than the last byte that is asked for. */
  public long endByte(long request) {
    long end = lastBytes == null ? 0 : lastBytes.getLong(request);
    return end == 0 ? sizeAt(request) : end;
  }

  /** How long the response is fresh, or {@link #NO_LIFETIME}, or {@link #NEVER_STORED}. */
  public long lifetimeMicros(long request) {
    return micros(lifetimes, request);
  }

  /** How long it may then be served while it is fetched anew, or {@link #NO_LIFETIME}. */
  public long graceMicros(long request) {
    return micros(graces, request);
  }

  private static long micros(@Nullable Column seconds, long request) {
    int stored = seconds == null ? 0 : seconds.getInt(request);
    return stored > 0 ? (stored - 1) * 1_000_000L : stored == 0 ? NO_LIFETIME : NEVER_STORED;
  }

  /** The first request at or after this time, or the number of requests if there is none. */
  public long firstRequestFrom(long timeMicros) {
    return firstFrom(timeMicros, this::timeMicros);
  }

  private long firstFrom(long value, LongUnaryOperator rising) {
    long low = 0;
    long high = requests();
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (rising.applyAsLong(middle) < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
