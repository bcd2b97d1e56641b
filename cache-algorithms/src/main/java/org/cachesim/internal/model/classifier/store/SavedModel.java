package org.cachesim.internal.model.classifier.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.cachesim.internal.model.classifier.feature.Scale;
import org.cachesim.internal.model.classifier.feature.Scaling;
import org.cachesim.internal.support.text.Names;

/**
 * A model and its scaling as a file holds them. Big-endian, as {@link DataOutputStream} writes:
 *
 * <pre>
 * "cachesim model\n", int version, UTF key, UTF classifier, UTF scale,
 * array lows, array highs, int count, that many arrays of parameters, int CRC-32 of all before it
 * </pre>
 *
 * An array is its length as an int, then its doubles.
 *
 * @param key a hash of all that the model depends on
 * @param classifier the name of its kind
 */
public record SavedModel(
    String key, String classifier, Scaling scaling, List<double[]> parameters) {
  private static final byte[] MAGIC = "cachesim model\n".getBytes(StandardCharsets.US_ASCII);
  private static final int VERSION = 1;

  void writeTo(OutputStream file) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.write(MAGIC);
    out.writeInt(VERSION);
    out.writeUTF(key);
    out.writeUTF(classifier);
    out.writeUTF(Names.of(scaling.scale()));
    write(out, scaling.lows());
    write(out, scaling.highs());
    out.writeInt(parameters.size());
    for (double[] array : parameters) {
      write(out, array);
    }
    out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
    bytes.writeTo(file);
  }

  /** Reads a file's content, or says in an exception what is wrong with it. */
  public static SavedModel read(byte[] bytes) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    int end = bytes.length - Integer.BYTES;
    if (!Arrays.equals(in.readNBytes(MAGIC.length), MAGIC) || in.available() < Long.BYTES) {
      throw new IOException("it is not a saved model");
    }
    int version = in.readInt();
    if (version != VERSION) {
      throw new IOException("it has format version " + version + ", not " + VERSION);
    }
    if (ByteBuffer.wrap(bytes).getInt(end) != checksum(bytes, end)) {
      throw new IOException("it is damaged");
    }
    String key = in.readUTF();
    String classifier = in.readUTF();
    Scale scale = Names.choose("scale", in.readUTF(), Scale.class);
    Scaling scaling = new Scaling(scale, array(in), array(in));
    List<double[]> parameters = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      parameters.add(array(in));
    }
    return new SavedModel(key, classifier, scaling, parameters);
  }

  private static void write(DataOutputStream out, double[] array) throws IOException {
    out.writeInt(array.length);
    for (double value : array) {
      out.writeDouble(value);
    }
  }

  private static double[] array(DataInputStream in) throws IOException {
    int length = in.readInt();
    if (length < 0 || length > in.available() / Double.BYTES) {
      throw new IOException("it is damaged");
    }
    double[] array = new double[length];
    for (int i = 0; i < length; i++) {
      array[i] = in.readDouble();
    }
    return array;
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }
}
