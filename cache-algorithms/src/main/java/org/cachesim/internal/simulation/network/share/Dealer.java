package org.cachesim.internal.simulation.network.share;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;
import org.cachesim.internal.simulation.http.Demand;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.file.Scratch;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Ids;
import org.cachesim.internal.trace.PurgeList;
import org.cachesim.internal.trace.Purges;
import org.cachesim.internal.trace.Trace;

/** Deals a log's requests out to the edges, column by column, and gives every edge every purge. */
public final class Dealer {
  /** No cache reads these. */
  private static final Set<Field> LEFT_OUT = EnumSet.of(Field.LOGGED, Field.EDGE, Field.CLIENT);

  private final Trace log;
  private final Assignment edges;
  private final Scratch scratch;
  private final Map<Field, Column[]> columns = new ConcurrentHashMap<>();
  private final long[] firstMeasured;

  /** The index in the log of each edge's requests, if there are purges to place among them. */
  private final Column[] positions;

  private Dealer(Demand whole, Assignment edges, Workspace workspace) {
    log = whole.requests();
    this.edges = edges;
    scratch = workspace.scratch();
    List<Field> fields =
        Stream.of(Field.values())
            .filter(field -> !LEFT_OUT.contains(field) && (log.has(field) || needsTimes(field)))
            .toList();
    workspace
        .workers()
        .forEach(fields.size(), i -> columns.put(fields.get(i), deal(fields.get(i))));
    positions = log.purges().count() == 0 ? new Column[0] : deal(Long.BYTES, request -> request);
    firstMeasured = new long[edges.slots()];
    for (long request = 0; request < whole.firstMeasured(); request++) {
      firstMeasured[edges.edge(request)]++;
    }
  }

  /** By edge, for those that get a request. */
  public static Map<Integer, EdgeTrace> of(Demand whole, Assignment edges, Workspace workspace) {
    Dealer dealer = new Dealer(whole, edges, workspace);
    List<Integer> used = edges.used();
    int lots = Math.min(used.size(), workspace.workers().threads());
    Map<Integer, EdgeTrace> traces = new ConcurrentHashMap<>();
    workspace
        .workers()
        .forEach(
            lots,
            lot -> {
              Ids objects = new Ids(dealer.log.objects());
              Ids users = new Ids(dealer.log.users());
              for (int i = lot; i < used.size(); i += lots) {
                traces.put(used.get(i), dealer.number(used.get(i), objects, users));
              }
            });
    return traces;
  }

  /** Without times, a log's clock counts its requests. Lifetimes must keep to that one. */
  private boolean needsTimes(Field field) {
    return field == Field.TIME && log.has(Field.LIFETIME);
  }

  private Column[] deal(Field field) {
    Column from = log.column(field).orElse(null);
    int width = field.width();
    return deal(width, from == null ? log::timeMicros : request -> from.get(request, width));
  }

  private Column[] deal(int width, LongUnaryOperator values) {
    Column[] parts = new Column[edges.slots()];
    Arrays.setAll(parts, edge -> scratch.column(edges.requests(edge), width));
    long[] rows = new long[parts.length];
    for (long request = 0; request < log.requests(); request++) {
      int edge = edges.edge(request);
      parts[edge].put(rows[edge]++, width, values.applyAsLong(request));
    }
    return parts;
  }

  /** Replaces the log's ids in an edge's columns by its own. */
  private EdgeTrace number(int edge, Ids objects, Ids users) {
    Map<Field, Column> own = new EnumMap<>(Field.class);
    columns.forEach((field, parts) -> own.put(field, parts[edge]));
    long rows = edges.requests(edge);
    objects.clear();
    users.clear();
    Purges purges = numberObjects(edge, own, objects);
    Column userColumn = own.get(Field.USER);
    for (long row = 0; userColumn != null && row < rows; row++) {
      userColumn.putInt(row, users.add(userColumn.getInt(row)));
    }
    Column inLog = scratch.column(objects.count(), Integer.BYTES);
    long[] sizes = new long[objects.count()];
    for (int object = 0; object < sizes.length; object++) {
      inLog.putInt(object, objects.original(object));
      sizes[object] = log.size(objects.original(object));
    }
    Trace whole = log;
    Trace trace =
        new Trace(
            log.summary().ofLookups(rows, sizes.length, Math.max(1, users.count())),
            own,
            sizes,
            object -> whole.url(inLog.getInt(object)),
            purges,
            null,
            List.of());
    return new EdgeTrace(trace, firstMeasured[edge], inLog::getInt);
  }

  /** Referrers and purges name only objects that the edge has seen by then. */
  private Purges numberObjects(int edge, Map<Field, Column> own, Ids objects) {
    Column objectColumn = Objects.requireNonNull(own.get(Field.OBJECT));
    Column referrers = own.get(Field.REFERRER);
    Purges all = log.purges();
    PurgeList purges = new PurgeList(scratch);
    for (long row = 0, purge = 0; row < edges.requests(edge); row++) {
      for (; purge < all.count() && all.before(purge) <= positions[edge].getLong(row); purge++) {
        if (all.object(purge) >= 0 && objects.find(all.object(purge)) != Ids.UNKNOWN) {
          purges.add(row, objects.find(all.object(purge)));
        }
      }
      if (referrers != null) {
        referrers.putInt(row, objects.ofReferrer(referrers.getInt(row)));
      }
      objectColumn.putInt(row, objects.add(objectColumn.getInt(row)));
    }
    return purges.soFar();
  }
}
