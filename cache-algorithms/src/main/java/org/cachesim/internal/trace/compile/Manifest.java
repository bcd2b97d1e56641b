package org.cachesim.internal.trace.compile;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.io.function.IOSupplier;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.file.AtomicFile;
import org.cachesim.internal.support.file.Checksums;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.file.Mappings;
import org.cachesim.internal.support.file.Sha256;
import org.cachesim.internal.support.thread.Workers;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.SampleLine;
import org.cachesim.internal.trace.Skipped;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.TraceSummary;
import org.cachesim.internal.trace.http.PurgeRows;

/**
 * Describes a compiled trace. It is written last, so a folder without one is unfinished.
 *
 * @param edges as {@link Trace#edges}
 * @param columns the file of each column
 * @param checksums that of each file
 */
public record Manifest(
    TraceSummary summary,
    List<String> edges,
    Map<Field, String> columns,
    SortedMap<String, String> checksums) {
  public static final String FILE = "manifest";

  private static final int DIGEST_BYTES = 32;

  /** Maps the trace in a folder. */
  public Trace open(Path folder, Mappings mappings) {
    Map<Field, Column> mapped = new EnumMap<>(Field.class);
    columns.forEach(
        (field, file) ->
            mapped.put(field, mappings.map(folder.resolve(file), FileChannel.MapMode.READ_ONLY)));
    Column stored = mappings.map(folder.resolve(ObjectTable.SIZES), FileChannel.MapMode.READ_ONLY);
    long[] sizes = new long[summary.objects()];
    Arrays.setAll(sizes, stored::getLong);
    return new Trace(
        summary,
        mapped,
        sizes,
        UrlTable.open(folder, mappings)::url,
        PurgeRows.open(folder, mappings, FileChannel.MapMode.READ_ONLY),
        SampleRows.open(folder, summary, mappings).orElse(null),
        edges);
  }

  static SortedMap<String, String> checksums(Path folder, Collection<String> files, Workers workers)
      throws IOException {
    SortedMap<String, String> checksums = new TreeMap<>();
    for (String name : files) {
      Path file = folder.resolve(name);
      checksums.put(name, Checksums.of(file, Files.size(file), workers));
    }
    return checksums;
  }

  public void write(Path folder) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeUTF(summary.format());
    out.writeUTF(summary.source());
    out.writeUTF(summary.fingerprint());
    out.writeLong(summary.requests());
    out.writeInt(summary.objects());
    out.writeInt(summary.users());
    out.writeLong(summary.bytes());
    out.writeLong(summary.footprintBytes());
    for (long count : summary.skipped().byReason().values()) {
      out.writeLong(count);
    }
    out.writeInt(summary.samples().size());
    for (SampleLine sample : summary.samples()) {
      writeTexts(out, sample.cells());
    }
    out.writeInt(summary.warnings().size());
    for (Warning warning : summary.warnings()) {
      out.writeUTF(warning.code().name());
      out.writeUTF(warning.message());
      writeTexts(out, warning.quotes());
    }
    writeTexts(out, edges);
    for (Field field : Field.values()) {
      out.writeUTF(columns.getOrDefault(field, ""));
    }
    for (Map.Entry<String, String> checksum : checksums.entrySet()) {
      out.writeUTF(checksum.getKey());
      out.writeUTF(checksum.getValue());
    }
    out.write(Sha256.start().digest(bytes.toByteArray()));
    AtomicFile.write(folder.resolve(FILE), bytes::writeTo);
  }

  /** The manifest of a folder, after checking it and every file that it names. */
  public static Manifest read(Path folder, Workers workers) throws IOException {
    byte[] bytes = Files.readAllBytes(folder.resolve(FILE));
    byte[] body = Arrays.copyOf(bytes, Math.max(0, bytes.length - DIGEST_BYTES));
    if (!Arrays.equals(
        Sha256.start().digest(body), Arrays.copyOfRange(bytes, body.length, bytes.length))) {
      throw new IOException("Damaged manifest");
    }
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(body));
    TraceSummary summary =
        new TraceSummary(
            in.readUTF(),
            in.readUTF(),
            in.readUTF(),
            in.readLong(),
            in.readInt(),
            in.readInt(),
            in.readLong(),
            in.readLong(),
            new Skipped(
                in.readLong(),
                in.readLong(),
                in.readLong(),
                in.readLong(),
                in.readLong(),
                in.readLong(),
                in.readLong()),
            readList(in, () -> SampleLine.of(readTexts(in))),
            readList(
                in,
                () ->
                    new Warning(Warning.Code.valueOf(in.readUTF()), in.readUTF(), readTexts(in))));
    List<String> edges = readTexts(in);
    Map<Field, String> columns = new EnumMap<>(Field.class);
    for (Field field : Field.values()) {
      columns.put(field, in.readUTF());
    }
    columns.values().removeIf(String::isEmpty);
    SortedMap<String, String> checksums = new TreeMap<>();
    while (in.available() > 0) {
      checksums.put(in.readUTF(), in.readUTF());
    }
    if (!checksums.equals(checksums(folder, checksums.keySet(), workers))) {
      throw new IOException("Damaged column");
    }
    return new Manifest(summary, edges, columns, checksums);
  }

  private static void writeTexts(DataOutputStream out, List<String> texts) throws IOException {
    out.writeInt(texts.size());
    for (String text : texts) {
      out.writeUTF(text);
    }
  }

  private static List<String> readTexts(DataInputStream in) throws IOException {
    return readList(in, in::readUTF);
  }

  private static <T> List<T> readList(DataInputStream in, IOSupplier<T> item) throws IOException {
    List<T> items = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      items.add(item.get());
    }
    return List.copyOf(items);
  }
}
