package org.cachesim.internal.experiment.spark;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Optional;

/**
 * Carries messages over the pipes between the caller and its driver, a line each. A JVM may print
 * lines of its own there, which are passed over.
 */
public final class Wire {
  private static final String MARK = "cachesim-message:";

  private final BufferedReader in;
  private final OutputStream out;

  public Wire(InputStream in, OutputStream out) {
    this.in = new BufferedReader(new InputStreamReader(in, StandardCharsets.ISO_8859_1));
    this.out = out;
  }

  /** Drops the message if the other side has gone, which {@link #receive} then shows. */
  public synchronized void send(Message message) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream objects = new ObjectOutputStream(bytes)) {
      objects.writeObject(message);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String line = MARK + Base64.getEncoder().encodeToString(bytes.toByteArray()) + "\n";
    try {
      out.write(line.getBytes(StandardCharsets.ISO_8859_1));
      out.flush();
    } catch (IOException e) {
      // Nobody is left to tell.
    }
  }

  /** The next message, or nothing once the other side has gone. */
  public Optional<Message> receive() {
    try {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        int mark = line.indexOf(MARK);
        if (mark >= 0) {
          byte[] bytes = Base64.getDecoder().decode(line.substring(mark + MARK.length()));
          return Optional.of(
              (Message) new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject());
        }
      }
      return Optional.empty();
    } catch (IOException | ClassNotFoundException | IllegalArgumentException e) {
      return Optional.of(
          new Message.Failed(
              "A message between Maven and the Spark driver cannot be read ("
                  + e
                  + "). Install the plugin and cachesim-spark from the same sources."));
    }
  }
}
