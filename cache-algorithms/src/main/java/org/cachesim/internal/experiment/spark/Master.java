package org.cachesim.internal.experiment.spark;

import java.io.IOException;
import java.io.Serializable;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Printable;

/** A Spark master's URL, as the user gave it. */
public record Master(String url) implements Serializable {
  private static final String STANDALONE = "spark://";
  private static final Pattern LOCAL = Pattern.compile("local(\\[([1-9]\\d{0,3}|\\*)])?");
  private static final Pattern ADDRESS =
      Pattern.compile("([\\w.-]+|\\[[\\p{XDigit}:.]+]):(\\d{1,5})");
  private static final int CONNECT_MILLIS = 15_000;

  /** Checks its form. */
  public static Master parse(String text) {
    Master master = new Master(text.strip());
    if (!master.isLocal() && master.addresses().isEmpty()) {
      throw new BadInputException(
          "sparkMaster: "
              + Printable.quote(master.url)
              + " is not a master. Write local[2], local[*] or spark://host:7077; YARN and Kubernetes are not supported.");
    }
    return master;
  }

  /** Whether Spark runs within the driver's JVM. */
  public boolean isLocal() {
    return LOCAL.matcher(url).matches();
  }

  /** Whether it is for this machine alone, so that the driver need not listen to the network. */
  public boolean isLoopback() {
    return addresses().stream()
        .map(address -> new InetSocketAddress(address.getHostString(), address.getPort()))
        .allMatch(address -> !address.isUnresolved() && address.getAddress().isLoopbackAddress());
  }

  /** Fails in seconds if nothing listens there. Spark itself would try for over a minute. */
  public void checkReachable() {
    List<InetSocketAddress> addresses = addresses();
    String cause = null;
    for (InetSocketAddress address : addresses) {
      try (Socket socket = new Socket()) {
        socket.connect(
            new InetSocketAddress(address.getHostString(), address.getPort()),
            CONNECT_MILLIS / addresses.size());
        return;
      } catch (IOException e) {
        cause = e instanceof UnknownHostException ? "unknown host" : String.valueOf(e.getMessage());
      }
    }
    if (cause != null) {
      throw unreachable(cause);
    }
  }

  BadInputException unreachable(String cause) {
    return new BadInputException(
        "Cannot reach the Spark master "
            + url
            + " ("
            + Printable.of(cause)
            + "). Check that it runs and that this is the URL in its log, or leave sparkMaster out to run on this machine.");
  }

  /** A master and its standbys; none if this is no well-formed list of them. */
  private List<InetSocketAddress> addresses() {
    if (!url.startsWith(STANDALONE)) {
      return List.of();
    }
    List<InetSocketAddress> addresses = new ArrayList<>();
    for (String part : url.substring(STANDALONE.length()).split(",", -1)) {
      Matcher address = ADDRESS.matcher(part);
      if (!address.matches() || Integer.parseInt(address.group(2)) > 0xffff) {
        return List.of();
      }
      addresses.add(
          InetSocketAddress.createUnresolved(address.group(1), Integer.parseInt(address.group(2))));
    }
    return addresses;
  }
}
