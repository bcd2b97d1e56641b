package org.cachesim.internal.trace;

import java.io.Serializable;
import java.util.List;

/**
 * What reading a log found.
 *
 * @param format the format's name; those of several, joined by {@code +}, if the files differ
 * @param fingerprint a hash of the filtered requests, which the files' names, compression, encoding
 *     and line ends do not change
 * @param users the number of user ids, at least 1
 * @param bytes the sum of the requests' logged bytes
 * @param footprintBytes the sum of the objects' sizes
 * @param warnings what the user should know about the log, ready to print
 */
public record TraceSummary(
    String format,
    String fingerprint,
    long requests,
    int objects,
    int users,
    long bytes,
    long footprintBytes,
    Skipped skipped,
    List<String> warnings)
    implements Serializable {}
