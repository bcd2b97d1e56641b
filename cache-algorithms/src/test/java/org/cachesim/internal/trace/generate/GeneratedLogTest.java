package org.cachesim.internal.trace.generate;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.cachesim.internal.support.error.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class GeneratedLogTest {
  private static final List<Line> LOG = lines(Workload.DEFAULTS);
  private static final List<Line> VIEWS = LOG.stream().filter(Line::isPage).toList();

  private record Line(
      double time, int elapsed, String client, long bytes, String url, String type) {
    boolean isPage() {
      return type.equals("text/html");
    }

    String host() {
      return url.substring(0, url.indexOf(".example"));
    }
  }

  @Test
  void writesSquidLinesWithReservedNamesOnly() {
    Pattern squid =
        Pattern.compile(
            "\\d{10}\\.\\d{3} [ \\d]{5}\\d+ (192\\.0\\.2\\.\\d+|198\\.51\\.100\\.\\d+|2001:db8::[0-9a-f:]+)"
                + " TCP_MISS/200 \\d+ GET http://site\\d+\\.example/\\w+/\\d+\\.\\w+ -"
                + " HIER_DIRECT/203\\.0\\.113\\.\\d+ \\w+/\\w+");
    assertThat(text(new Workload(5_000, 100, 2_000, 0.8, 0.1, 1)).lines())
        .hasSize(5_000)
        .allMatch(squid.asMatchPredicate());
  }

  @Test
  void bytesDependOnTheSettingsAlone() {
    String log = text(new Workload(5_000, 500, 1_000, 0.8, 0.1, 1));
    CRC32 checksum = new CRC32();
    checksum.update(log.getBytes(StandardCharsets.US_ASCII));
    assertThat(checksum.getValue()).isEqualTo(1666576798L);
    assertThat(text(new Workload(5_000, 500, 1_000, 0.8, 0.1, 2))).isNotEqualTo(log);
  }

  @Test
  void timeNeverFallsAndAnObjectKeepsItsSize() {
    assertThat(LOG.stream().mapToDouble(Line::time).toArray()).isSorted();
    Map<String, Long> sizes = new HashMap<>();
    assertThat(LOG)
        .allMatch(line -> sizes.computeIfAbsent(line.url(), url -> line.bytes()) == line.bytes());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.7, 1.1})
  void pagePopularityHasTheSlopeAskedFor(double zipf) {
    List<Long> counts =
        lines(new Workload(100_000, 2_000, 1_000, zipf, 0, 1)).stream()
            .filter(Line::isPage)
            .collect(groupingBy(Line::url, counting()))
            .values()
            .stream()
            .sorted(Comparator.reverseOrder())
            .toList();
    SimpleRegression fit = new SimpleRegression();
    for (int rank = 1; rank <= 500; rank++) {
      fit.addData(StrictMath.log(rank), StrictMath.log(counts.get(rank - 1)));
    }
    assertThat(-fit.getSlope()).isCloseTo(zipf, within(0.05));
    assertThat(fit.getRSquare()).isGreaterThan(0.95);
  }

  @Test
  void oneTimersTakeTheirShareAndNeverReturn() {
    List<String> once = LOG.stream().map(Line::url).filter(url -> url.contains("/once/")).toList();
    assertThat(once.size() / (double) LOG.size()).isCloseTo(0.1, within(0.005));
    assertThat(new HashSet<>(once)).hasSameSizeAs(once);
  }

  @Test
  void sizesHaveAParetoTail() {
    long[] sizes =
        LOG.stream()
            .filter(line -> line.type().equals("image/png"))
            .collect(Collectors.toMap(Line::url, Line::bytes, Math::max))
            .values()
            .stream()
            .mapToLong(Long::longValue)
            .sorted()
            .toArray();
    int tail = sizes.length / 100;
    double logExcess = 0;
    for (int i = 1; i <= tail; i++) {
      logExcess +=
          StrictMath.log(sizes[sizes.length - i] / (double) sizes[sizes.length - tail - 1]);
    }
    assertThat(tail / logExcess).as("Hill's estimate of the index").isBetween(0.9, 1.6);
  }

  @Test
  void pagesReturnSoonerThanInTheSameLogShuffled() {
    List<Line> shuffled = new ArrayList<>(VIEWS);
    Collections.shuffle(shuffled, new Random(1));
    assertThat(quickReturns(VIEWS)).isGreaterThan(1.5 * quickReturns(shuffled));
  }

  @Test
  void usersKeepToTheirInterests() {
    Map<String, Map<String, Long>> hostsByUser =
        VIEWS.stream().collect(groupingBy(Line::client, groupingBy(Line::host, counting())));
    long atFavourite =
        hostsByUser.values().stream().mapToLong(hosts -> Collections.max(hosts.values())).sum();
    long atLargest =
        Collections.max(VIEWS.stream().collect(groupingBy(Line::host, counting())).values());
    assertThat(hostsByUser.size()).isBetween(900, 1_000);
    assertThat(atFavourite).isGreaterThan(VIEWS.size() / 2).isGreaterThan(3 * atLargest);
  }

  @Test
  void usersRepeatEachOthersSteps() {
    List<Line> walks = VIEWS.stream().sorted(Comparator.comparing(Line::client)).toList();
    List<Line> shuffled = new ArrayList<>(walks);
    Collections.shuffle(shuffled, new Random(1));
    assertThat(repeatedSteps(walks)).isGreaterThan(4 * repeatedSteps(shuffled));
  }

  @Test
  void anEmbeddedPictureAlwaysFollowsTheSamePage() {
    Map<String, String> lastPage = new HashMap<>();
    Map<String, Set<String>> pagesByPicture = new HashMap<>();
    for (Line line : LOG) {
      if (line.isPage()) {
        lastPage.put(line.client(), line.url());
      } else if (line.url().contains("/image/")) {
        pagesByPicture
            .computeIfAbsent(line.url(), url -> new HashSet<>())
            .add(lastPage.get(line.client()));
      }
    }
    assertThat(pagesByPicture.values())
        .hasSizeGreaterThan(1_000)
        .allMatch(pages -> pages.size() == 1);
  }

  @Test
  void largeObjectsTakeLonger() {
    Map<Boolean, Double> mean =
        LOG.stream()
            .collect(
                Collectors.partitioningBy(
                    line -> line.bytes() > 1 << 20, Collectors.averagingInt(Line::elapsed)));
    assertThat(mean.get(true)).isGreaterThan(5 * mean.get(false));
  }

  @Test
  void theSmallestAndTheMostExtremeSettingsWork() {
    assertThat(lines(new Workload(1, 1, 1, 0, 0, 0))).hasSize(1);
    assertThat(lines(new Workload(500, 1, 1, 3, 1, -1))).hasSize(500).noneMatch(Line::isPage);
  }

  @Test
  void namesEverySettingThatIsOutOfRange() {
    assertThatThrownBy(() -> new Workload(0, 2_000_000, -1, Double.NaN, 10, 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(
            "requests is 0",
            "pages is 2,000,000, but must be from 1 to 1,000,000",
            "users is -1",
            "zipf is NaN",
            "oneTimers is 10.0");
  }

  private static long repeatedSteps(List<Line> views) {
    return views.size()
        - IntStream.range(1, views.size())
            .mapToObj(i -> views.get(i - 1).url() + views.get(i).url())
            .distinct()
            .count();
  }

  private static double quickReturns(List<Line> views) {
    Map<String, Integer> lastSeen = new HashMap<>();
    int quick = 0;
    for (int i = 0; i < views.size(); i++) {
      Integer last = lastSeen.put(views.get(i).url(), i);
      quick += last != null && i - last <= 50 ? 1 : 0;
    }
    return quick;
  }

  private static List<Line> lines(Workload workload) {
    return text(workload)
        .lines()
        .map(line -> List.of(line.split(" +", -1)))
        .map(
            f ->
                new Line(
                    Double.parseDouble(f.get(0)),
                    Integer.parseInt(f.get(1)),
                    f.get(2),
                    Long.parseLong(f.get(4)),
                    f.get(6),
                    f.get(9)))
        .toList();
  }

  private static String text(Workload workload) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      GeneratedLog.write(workload, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(StandardCharsets.US_ASCII);
  }
}
