package org.cachesim.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/** A web server on loopback, and a seeded load for its objects. */
public final class Origin implements AutoCloseable {
  private static final int OBJECTS = 4000;
  private static final int LARGEST = 900_000;

  private final int maxAge;
  private final HttpServer server;
  private final byte[] content = new byte[LARGEST];
  private final int[] sizes = new int[OBJECTS];
  private final AtomicLong served = new AtomicLong();

  /** What a client received. */
  public record Received(long requests, int objects, long bodyBytes, long headerBytes) {}

  /** Its responses stay fresh for so many seconds. */
  public Origin(int maxAge) throws IOException {
    this.maxAge = maxAge;
    Random random = new Random(1);
    Arrays.setAll(
        sizes, i -> (int) Math.min(LARGEST, 100 + StrictMath.exp(9 + 1.2 * random.nextGaussian())));
    System.setProperty("sun.net.httpserver.nodelay", "true");
    server = HttpServer.create(new InetSocketAddress(loopback(), 0), 0);
    server.createContext("/", this::serve);
    server.start();
  }

  static InetAddress loopback() throws IOException {
    return InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
  }

  private void serve(HttpExchange exchange) throws IOException {
    try (exchange) {
      served.incrementAndGet();
      int size = sizes[Integer.parseInt(exchange.getRequestURI().getPath().replaceAll("\\D", ""))];
      exchange.getResponseHeaders().add("Cache-Control", "public, max-age=" + maxAge);
      exchange.getResponseHeaders().add("Content-Type", "image/png");
      exchange.sendResponseHeaders(200, size);
      exchange.getResponseBody().write(content, 0, size);
    }
  }

  public int port() {
    return server.getAddress().getPort();
  }

  public long served() {
    return served.get();
  }

  /**
   * Asks a server for objects, one after the other, with Zipf's popularity for 0.8, and at most at
   * this rate.
   */
  public Received load(int port, String urlStart, int requests, double perSecond)
      throws IOException {
    return load(List.of(port), urlStart, requests, perSecond);
  }

  /** The same, asking one of several servers at random each time. */
  public Received load(List<Integer> ports, String urlStart, int requests, double perSecond)
      throws IOException {
    long start = System.nanoTime();
    Random random = new Random(2);
    BitSet seen = new BitSet();
    long bodyBytes = 0;
    long headerBytes = 0;
    Random choice = new Random(3);
    List<Socket> sockets = new ArrayList<>();
    List<InputStream> inputs = new ArrayList<>();
    try {
      for (int port : ports) {
        Socket socket = new Socket(loopback(), port);
        sockets.add(socket);
        socket.setSoTimeout(30_000);
        inputs.add(new BufferedInputStream(socket.getInputStream()));
      }
      for (int i = 0; i < requests; i++) {
        int asked = choice.nextInt(ports.size());
        InputStream in = inputs.get(asked);
        LockSupport.parkNanos(start + (long) (1e9 * i / perSecond) - System.nanoTime());
        int object =
            (int) StrictMath.pow(1 + random.nextDouble() * (StrictMath.pow(OBJECTS, 0.2) - 1), 5)
                - 1;
        String request =
            "GET "
                + urlStart
                + "/"
                + object
                + ".png HTTP/1.1\r\nHost: 127.0.0.1:"
                + port()
                + "\r\nUser-Agent: a \"quoted\" name\r\n\r\n";
        sockets.get(asked).getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
        String header = header(in);
        assertThat(header)
            .startsWith("HTTP/1.1 200")
            .containsIgnoringCase("Content-Length: " + sizes[object] + "\r\n");
        in.skipNBytes(sizes[object]);
        seen.set(object);
        bodyBytes += sizes[object];
        headerBytes += header.length();
      }
    } finally {
      for (Socket socket : sockets) {
        socket.close();
      }
    }
    return new Received(requests, seen.cardinality(), bodyBytes, headerBytes);
  }

  private static String header(InputStream in) throws IOException {
    StringBuilder header = new StringBuilder();
    while (header.indexOf("\r\n\r\n", header.length() - 4) < 0) {
      int next = in.read();
      if (next < 0) {
        throw new EOFException(header.toString());
      }
      header.append((char) next);
    }
    return header.toString();
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
