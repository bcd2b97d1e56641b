package org.cachesim.internal.model.usage.topic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.usage.sparse.Rankings;
import org.cachesim.internal.model.usage.sparse.RankingsEditor;
import org.cachesim.internal.model.usage.visit.Forecast;
import org.cachesim.internal.model.usage.visit.Pages;
import org.cachesim.internal.model.usage.visit.VisitRule;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.compile.ReadOptions;
import org.cachesim.internal.trace.generate.Workload;
import org.cachesim.internal.trace.store.TraceStore;
import org.cachesim.testing.Shared;
import org.cachesim.testing.Simulation;
import org.cachesim.testing.TraceBuilder;
import org.cachesim.testing.Visits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class OnlinePlsaTest {
  private static final Trace GENERATED =
      Visits.generated(new Workload(30_000, 400, 150, 0.8, 0.1, 1));
  private static final int TOPICS = 20;
  private static final int REQUESTS_A_REFIT = 40;

  @ParameterizedTest
  @CsvSource({
    "generated, false",
    "generated, true",
    "epa-1995.log.gz, false",
    "epa-1995.log.gz, true",
    "boston-1995.squid.log.gz, false",
    "boston-1995.squid.log.gz, true"
  })
  void fitsAsWellAsAFitFromScratch(String log, boolean bySimilarity) {
    Trace trace =
        log.equals("generated")
            ? GENERATED
            : new TraceStore(Simulation.workspace())
                .open(List.of(Shared.file("traces/" + log)), ReadOptions.DEFAULT);
    TopicMining mining = new TopicMining(TOPICS, bySimilarity);
    for (long window : new long[] {trace.requests(), trace.requests() / 4}) {
      OnlinePlsa online = new OnlinePlsa(mining, trace.users(), 1);
      follow(online, trace, window, () -> {});
      // Other seeds move a fit from scratch by about as much.
      assertThat(logLikelihood(online, trace, window))
          .as("the last %d", window)
          .isGreaterThan(1.01 * fromScratch(mining, trace, window));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 500})
  void theTopPagesAreThoseThatASortOfAllGives(int top) {
    OnlinePlsa online = new OnlinePlsa(new TopicMining(3, false), GENERATED.users(), 1);
    PageTopics pages = online.pages();
    TopPages ofTopic = new TopPages(pages, 1, top);
    RankingsEditor editor = new RankingsEditor(RankingsEditor.Watcher.NONE);
    Rankings rows = editor.rankings();
    follow(
        online,
        GENERATED,
        2_000,
        () -> {
          pages.forEachChanged(ofTopic::consider);
          ofTopic.publish(editor);
          double[] expected =
              IntStream.range(0, GENERATED.objects())
                  .map(pages::of)
                  .filter(page -> page != Pages.NONE)
                  .mapToDouble(page -> -pages.chance(page, 1))
                  .filter(chance -> chance < 0)
                  .sorted()
                  .limit(top)
                  .map(chance -> -chance)
                  .toArray();
          assertThat(
                  IntStream.range(rows.start(1), rows.end(1)).mapToDouble(rows::weight).toArray())
              .containsExactly(expected, within(1e-6));
        });
  }

  @Test
  void aUserAndAPageLeaveTheFitWithTheirLastView() {
    OnlinePlsa online = new OnlinePlsa(new TopicMining(2, true), 2, 1);
    online.count(0, 7, 1);
    online.count(1, 8, 1);
    assertThat(online.likeliest(0)).as("before the refit").isEqualTo(Forecast.NOTHING);
    online.refit();
    assertThat(List.of(online.likeliest(0), online.page(7))).allMatch(id -> id >= 0);
    online.count(0, 7, -1);
    online.refit();
    assertThat(List.of(online.likeliest(0), online.page(7)))
        .containsExactly(Forecast.NOTHING, Pages.NONE);
    assertThat(online.pages().chance(online.page(8), online.likeliest(1)))
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void aNewUserIsFoldedInByThePagesThatAreStillPartOfTheFit() {
    Trace trace = new Visits().by("new", "a b").by("old", "a").models().trace();
    OnlinePlsa online = new OnlinePlsa(new TopicMining(2, false), 2, 1);
    TopicForecast forecast = new TopicForecast(trace, online, VisitRule.IDLE);
    online.count(1, 0, 1);
    online.count(1, 1, 1);
    online.refit();
    assertThat(forecast.after(0)).isNotEqualTo(Forecast.NOTHING);
    online.count(1, 0, -1);
    online.refit();
    assertThat(forecast.after(1)).isNotEqualTo(Forecast.NOTHING);
  }

  /** Feeds it the trace, and takes back all but so many of the latest requests. */
  private static void follow(OnlinePlsa online, Trace trace, long window, Runnable afterRefit) {
    for (long request = 0; request < trace.requests(); request++) {
      count(online, trace, request, 1);
      count(online, trace, request - window, -1);
      if ((trace.requests() - 1 - request) % REQUESTS_A_REFIT == 0) {
        online.refit();
        afterRefit.run();
      }
    }
  }

  private static void count(OnlinePlsa online, Trace trace, long request, int times) {
    if (request >= 0 && Pages.hasPageType(trace, request)) {
      online.count(trace.user(request), trace.object(request), times);
    }
  }

  private static LongStream lastViews(Trace trace, long window) {
    return LongStream.range(trace.requests() - window, trace.requests())
        .filter(request -> Pages.hasPageType(trace, request));
  }

  private static double logLikelihood(OnlinePlsa online, Trace trace, long window) {
    return lastViews(trace, window)
        .mapToDouble(
            view ->
                IntStream.range(0, TOPICS)
                    .mapToDouble(
                        topic ->
                            online.chance(trace.user(view), topic)
                                * online.pages().chance(online.page(trace.object(view)), topic))
                    .sum())
        .map(StrictMath::log)
        .sum();
  }

  private static double fromScratch(TopicMining mining, Trace trace, long window) {
    TraceBuilder past = new TraceBuilder();
    lastViews(trace, window)
        .forEach(view -> past.request("p" + trace.object(view), 1).by("u" + trace.user(view)));
    Trace views = past.build();
    Models models = Simulation.of(views, views.requests(), Models.Mode.SHARED).models();
    models.get(mining);
    List<Double> steps = Visits.finding(models, TopicMining.Found.class).logLikelihood();
    return steps.get(steps.size() - 1);
  }
}
