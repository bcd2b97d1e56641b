package org.cachesim.internal.simulation.profile;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.cachesim.internal.simulation.http.Demand;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.ContentType;

/** Counts a trace's lookups by object and size, and its requests by type. */
final class Census {
  private static final List<ContentType> TYPES = List.of(ContentType.values());

  /** The first band ends at 2 to this power, and each further one is four times as wide. */
  private static final int FIRST_BAND_BITS = 10;

  private static final int BANDS = (Long.SIZE - FIRST_BAND_BITS) / 2 + 1;

  private final Trace trace;
  private final Trace asked;
  private final long[] requests;
  private final long[] typeRequests = new long[TYPES.size()];
  private final long[] typeBytes = new long[TYPES.size()];
  private final long[] bandObjects = new long[BANDS];
  private final long[] bandRequests = new long[BANDS];
  private final long[] bandBytes = new long[BANDS];
  private long oneTimeObjects;
  private long oneTimeBytes;

  Census(Demand demand) {
    trace = demand.lookups();
    asked = demand.requests();
    requests = new long[trace.objects()];
  }

  /** Does all the work, and must come before the other calls. */
  void count() {
    countRequests();
    if (trace.has(Field.TYPE)) {
      countTypes();
    }
    countObjects();
    Arrays.sort(requests);
  }

  private void countRequests() {
    int[] objects = new int[1024];
    for (long first = 0; first < trace.requests(); first += objects.length) {
      int count = (int) Math.min(objects.length, trace.requests() - first);
      trace.objects(first, objects, count);
      for (int i = 0; i < count; i++) {
        requests[objects[i]]++;
      }
    }
  }

  @SuppressWarnings("EnumOrdinal") // A map would cost more than the rest of the loop.
  private void countTypes() {
    for (long i = 0; i < asked.requests(); i++) {
      int type = asked.type(i).ordinal();
      typeRequests[type]++;
      typeBytes[type] += asked.bytes(i);
    }
  }

  private void countObjects() {
    for (int object = 0; object < requests.length; object++) {
      long size = trace.size(object);
      int bits = Long.SIZE - Long.numberOfLeadingZeros(size);
      int band = Math.max(0, bits - FIRST_BAND_BITS + 1) / 2;
      bandObjects[band]++;
      bandRequests[band] += requests[object];
      bandBytes[band] += size;
      if (requests[object] == 1) {
        oneTimeObjects++;
        oneTimeBytes += size;
      }
    }
  }

  Popularity popularity() {
    return Popularity.of(requests, oneTimeObjects, oneTimeBytes);
  }

  List<SizeBand> sizes() {
    IntSummaryStatistics used =
        IntStream.range(0, BANDS).filter(band -> bandObjects[band] > 0).summaryStatistics();
    return IntStream.rangeClosed(used.getMin(), used.getMax())
        .mapToObj(
            band ->
                new SizeBand(
                    band == 0 ? 0 : end(band - 1),
                    end(band),
                    bandObjects[band],
                    bandRequests[band],
                    bandBytes[band]))
        .toList();
  }

  private static long end(int band) {
    return band == BANDS - 1 ? Long.MAX_VALUE : 1L << (FIRST_BAND_BITS + 2 * band);
  }

  List<TypeShare> types() {
    return IntStream.range(0, TYPES.size())
        .filter(type -> typeRequests[type] > 0)
        .mapToObj(type -> new TypeShare(TYPES.get(type), typeRequests[type], typeBytes[type]))
        .toList();
  }
}
