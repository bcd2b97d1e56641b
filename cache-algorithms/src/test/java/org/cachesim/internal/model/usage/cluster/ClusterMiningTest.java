package org.cachesim.internal.model.usage.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.usage.sparse.Rankings;
import org.cachesim.internal.model.usage.visit.Steps;
import org.cachesim.internal.model.usage.visit.Usage;
import org.cachesim.testing.Shared;
import org.cachesim.testing.Visits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class ClusterMiningTest {
  @Test
  void findsTheEdgesOfBaskaransExample() throws IOException {
    Models models = example();
    Steps steps = new Steps(Usage.of(models), 0, 1);
    Map<String, String> edges = new TreeMap<>();
    for (int step = 0; step < steps.size(); step++) {
      long arrivals = Math.round(steps.support(step) / steps.confidence(step));
      edges.put(
          url(models, steps.from(step)) + " " + url(models, steps.to(step)),
          steps.support(step) + " " + arrivals);
    }
    assertThat(edges.entrySet().stream().map(edge -> edge.getKey() + " " + edge.getValue()))
        .containsExactlyElementsOf(lines("edge"));
  }

  @Test
  void findsTheClustersOfBaskaransExample() throws IOException {
    assertThat(lines("clusters")).hasSize(3);
    for (String line : lines("clusters")) {
      List<String> words = List.of(line.split(" ", -1));
      ClusterMining mining =
          new ClusterMining(
              Scope.USER, Integer.parseInt(words.get(0)), Double.parseDouble(words.get(1)));
      Models models = example();
      assertThat(clusters(models, mining))
          .as(line)
          .containsExactlyElementsOf(words.subList(2, words.size()));
      assertThat(Visits.finding(models, ClusterMining.Found.class).clusters())
          .isEqualTo(words.size() - 2);
    }
  }

  @Test
  void reloadsAndTheGapBetweenVisitsAreNoSteps() {
    Models models = new Visits().times(2, "u", "a a a a a b").times(2, "u", "c").models();
    assertThat(clusters(models, new ClusterMining(Scope.USER, 1, 1))).containsExactly("ab");
  }

  @Test
  void onlyTheScopeAllAddsUpUsers() {
    Models models = new Visits().by("u", "a b").by("v", "a b").models();
    assertThat(clusters(models, new ClusterMining(Scope.USER, 2, 0.3))).isEmpty();
    assertThat(clusters(models, new ClusterMining(Scope.ALL, 2, 0.3))).containsExactly("ab");
  }

  @Test
  void theScopeSiteCutsEdgesBetweenHosts() {
    Models models = new Visits().times(2, "u", "x/1 x/2 y/1 y/2").models();
    assertThat(clusters(models, new ClusterMining(Scope.USER, 2, 0.3)))
        .containsExactly("x/1x/2y/1y/2");
    assertThat(clusters(models, new ClusterMining(Scope.SITE, 2, 0.3)))
        .containsExactly("x/1x/2", "y/1y/2");
  }

  @ParameterizedTest
  @CsvSource({
    "http://A.example/x, a.example",
    "https://a.example?q=/, a.example",
    "a.example/x, a.example",
    "/go?to=http://a.example/, ''",
    "12345, ''"
  })
  void readsTheHostOfAUrl(String url, String host) {
    assertThat(Hosts.host(url)).isEqualTo(host);
  }

  private static Set<String> clusters(Models models, ClusterMining mining) {
    Rankings graphs = models.get(mining).graphs();
    ClusterWalk walk = new ClusterWalk(graphs, Integer.MAX_VALUE);
    Set<String> found = new TreeSet<>();
    for (int member = 0; !graphs.isEmpty(member); member++) {
      found.add(
          IntStream.range(0, walk.from(member))
              .mapToObj(rank -> models.trace().url(walk.object(rank)))
              .sorted()
              .collect(Collectors.joining()));
    }
    return found;
  }

  private static String url(Models models, int page) {
    return models.trace().url(Usage.of(models).pages().object(page));
  }

  private static Models example() throws IOException {
    return new Visits().by("u", lines("visit").get(0)).models();
  }

  private static List<String> lines(String kind) throws IOException {
    return Files.readAllLines(Shared.file("cases/navigation.txt")).stream()
        .filter(line -> line.startsWith(kind + " "))
        .map(line -> line.substring(kind.length() + 1))
        .toList();
  }
}
