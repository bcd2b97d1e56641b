package org.cachesim.internal.trace;

import java.io.Serializable;
import java.util.List;
import org.cachesim.internal.support.error.Warning;

/**
 * What reading a log found.
 *
 * @param format the format's name; those of several, joined by {@code +}, if the files differ
 * @param source what wrote the log, and what was around its lines, for people
 * @param fingerprint a hash of the filtered requests, which the files' names, compression, encoding
 *     and line ends do not change
 * @param users the number of user ids, at least 1
 * @param bytes the sum of the requests' logged bytes
 * @param footprintBytes the sum of the objects' sizes
 * @param samples a few lines as they were understood, whether replayed or not
 * @param warnings what the user should know about the log
 */
public record TraceSummary(
    String format,
    String source,
    String fingerprint,
    long requests,
    int objects,
    int users,
    long bytes,
    long footprintBytes,
    Skipped skipped,
    List<SampleLine> samples,
    List<Warning> warnings)
    implements Serializable {
  /** Whether every size is 1, so that a cache's size counts its entries. */
  public boolean countsEntries() {
    return bytes == requests;
  }

  /** The same, counting only these objects. */
  public TraceSummary withObjects(int count, long footprint) {
    return new TraceSummary(
        format,
        source,
        fingerprint,
        requests,
        count,
        users,
        bytes,
        footprint,
        skipped,
        samples,
        warnings);
  }

  /** The same with so many requests, of so many bytes. */
  public TraceSummary withRequests(long count, long theirBytes) {
    return new TraceSummary(
        format,
        source,
        fingerprint,
        count,
        objects,
        users,
        theirBytes,
        footprintBytes,
        skipped,
        samples,
        warnings);
  }

  /** The same for the lookups that the requests make. */
  public TraceSummary ofLookups(long lookups, int slices, int theirUsers) {
    return new TraceSummary(
        format,
        source,
        fingerprint,
        lookups,
        slices,
        theirUsers,
        bytes,
        footprintBytes,
        skipped,
        samples,
        warnings);
  }
}
