package org.cachesim.internal.trace.generate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.EnumeratedIntegerDistribution;
import org.apache.commons.math3.distribution.GeometricDistribution;
import org.apache.commons.math3.distribution.IntegerDistribution;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * The hosts, pages and links that generated users walk. Each host is one topic. Pages are numbered
 * by popularity and dealt out to the hosts in turn.
 *
 * <p>A host's pages lie round a circle, each on an arc as long as it is popular, and a link is a
 * fixed turn of that circle. So a page has few successors, a popular one more, and following links
 * leaves every page exactly its share of the traffic.
 */
final class Web {
  private static final int MOST_HOSTS = 20;
  private static final int FEWEST_PAGES_A_HOST = 10;
  private static final int MOST_EMBEDDED = 12;
  private static final double[] LINK_SHARES = {0.55, 0.25, 0.12, 0.08};
  private static final List<Kind> KINDS = List.of(Kind.values());
  private static final List<Kind> HOST_WIDE = List.of(Kind.STYLE, Kind.SCRIPT, Kind.PICTURE);

  private final RandomGenerator random;
  private final RandomSizes sizes;
  private final int hosts;
  private final IntegerDistribution anyHost;
  private final double[][] arcEnds;
  private final IntegerDistribution anyLink;
  private final IntegerDistribution oneTimeKind;
  private final double[] linkTurns;
  private final Resource[][] pages;
  private final Resource[][] hostWide;
  private long oneTimers;

  Web(Workload workload, RandomGenerator random) {
    this.random = random;
    sizes = new RandomSizes(random);
    hosts = Math.max(1, Math.min(MOST_HOSTS, workload.pages() / FEWEST_PAGES_A_HOST));
    arcEnds = new double[hosts][];
    hostWide = new Resource[hosts][];
    double[] hostWeights = new double[hosts];
    for (int host = 0; host < hosts; host++) {
      arcEnds[host] = new double[(workload.pages() - host - 1) / hosts + 1];
      for (int i = 0; i < arcEnds[host].length; i++) {
        hostWeights[host] += StrictMath.pow(i * hosts + host + 1, -workload.zipf());
        arcEnds[host][i] = hostWeights[host];
      }
      hostWide[host] = buildHostWide(host);
    }
    anyHost = byWeight(hostWeights);
    anyLink = byWeight(LINK_SHARES);
    oneTimeKind = byWeight(KINDS.stream().mapToDouble(Web::oneTimeShare).toArray());
    linkTurns = new double[hosts * LINK_SHARES.length];
    Arrays.setAll(linkTurns, link -> random.nextDouble());
    IntegerDistribution embedded = new GeometricDistribution(random, 1.0 / 3);
    pages = new Resource[workload.pages()][];
    Arrays.setAll(pages, page -> buildPage(page, Math.min(MOST_EMBEDDED, embedded.sample())));
  }

  int hostOf(int page) {
    return page % hosts;
  }

  int popularHost() {
    return anyHost.sample();
  }

  int popularPage(int host) {
    return pageAt(host, 0, random.nextDouble());
  }

  int followLink(int page) {
    int host = hostOf(page);
    int arc = page / hosts;
    double start = arc == 0 ? 0 : arcEnds[host][arc - 1];
    double point = start + random.nextDouble() * (arcEnds[host][arc] - start);
    return pageAt(host, point, linkTurns[host * LINK_SHARES.length + anyLink.sample()]);
  }

  /** A page, and then the pictures that it alone embeds. */
  Resource[] page(int page) {
    return pages[page];
  }

  /** The style, script and logo that all pages of a host embed. */
  Resource[] hostWide(int host) {
    return hostWide[host];
  }

  /** A new object, which no other call returns. */
  Resource oneTimer(int host) {
    return resource(host, "once", oneTimers++, KINDS.get(oneTimeKind.sample()));
  }

  /** The page that lies this share of a full turn on from a point of a host's circle. */
  private int pageAt(int host, double point, double turn) {
    double[] ends = arcEnds[host];
    double circle = ends[ends.length - 1];
    int found = Arrays.binarySearch(ends, (point + turn * circle) % circle);
    return (found < 0 ? -found - 1 : found) * hosts + host;
  }

  private static double oneTimeShare(Kind kind) {
    return switch (kind) {
      case PICTURE, PHOTO -> 0.42;
      case DOCUMENT -> 0.12;
      case SOUND, FILM -> 0.02;
      case PAGE, STYLE, SCRIPT -> 0;
    };
  }

  private Resource[] buildHostWide(int host) {
    Resource[] parts = new Resource[HOST_WIDE.size()];
    Arrays.setAll(parts, i -> resource(host, "static", i, HOST_WIDE.get(i)));
    return parts;
  }

  private Resource[] buildPage(int page, int embedded) {
    Resource[] parts = new Resource[1 + embedded];
    parts[0] = resource(hostOf(page), "page", page, Kind.PAGE);
    for (int i = 0; i < embedded; i++) {
      Kind kind = random.nextInt(3) == 0 ? Kind.PHOTO : Kind.PICTURE;
      parts[1 + i] = resource(hostOf(page), "image", (long) page * MOST_EMBEDDED + i, kind);
    }
    return parts;
  }

  private Resource resource(int host, String folder, long number, Kind kind) {
    return new Resource(host, folder, number, kind, sizes.draw(kind));
  }

  private IntegerDistribution byWeight(double[] weights) {
    return new EnumeratedIntegerDistribution(
        random, IntStream.range(0, weights.length).toArray(), weights);
  }
}
