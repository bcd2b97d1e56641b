package org.cachesim.internal.policy.ideal;

import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.Recipe;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.Request;

/** For each request, when its object is requested next. It lies outside the heap. */
final class NextRequests {
  private record Scan() implements Recipe<NextRequests> {
    @Override
    public NextRequests build(Models models) {
      Trace trace = models.trace();
      Column column = models.workspace().scratch().column(trace.requests(), Long.BYTES);
      long[] next = new long[trace.objects()];
      for (long i = trace.requests() - 1; i >= 0; i--) {
        column.putLong(i, next[trace.object(i)]);
        next[trace.object(i)] = i;
      }
      return new NextRequests(column);
    }
  }

  /** Holds 0, which is no request's successor, for never. */
  private final Column column;

  private NextRequests(Column column) {
    this.column = column;
  }

  static NextRequests of(Models models) {
    models.needWholeTrace("looking ahead");
    return models.get(new Scan());
  }

  /** The next request's index, or infinity. Not for a prefetch, whose index is another object's. */
  double after(Request request) {
    long next = column.getLong(request.index());
    return next == 0 ? Double.POSITIVE_INFINITY : (double) next;
  }
}
