package org.cachesim.internal.model.usage.visit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.cachesim.internal.model.Finding;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.usage.embedded.EmbeddedObjects;
import org.cachesim.internal.model.usage.sparse.Rankings;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Workers;
import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.ContentType;
import org.cachesim.testing.Simulation;
import org.cachesim.testing.TraceBuilder;
import org.cachesim.testing.Visits;
import org.junit.jupiter.api.Test;

final class UsageTest {
  @Test
  void aVisitEndsAfterMoreThanThirtyMinutesWithoutAnyRequest() {
    TraceBuilder log = new TraceBuilder();
    page(log, "a", 0);
    log.request("b", 1).at(1).by("other").type(ContentType.HTML);
    image(log, "x", 1_800);
    page(log, "b", 3_600);
    image(log, "x", 5_400.001);
    page(log, "c", 5_401);
    page(log, "measured", 5_402);
    Models models = Simulation.of(log.build(), 6, Models.Mode.SHARED).models();
    Usage usage = Usage.of(models);
    assertThat(
            LongStream.range(0, usage.views())
                .mapToObj(
                    view ->
                        (usage.beginsVisit(view) ? "|" : "")
                            + models.trace().url(usage.pages().object(usage.page(view)))))
        .containsExactly("|a", "b", "|c", "|b");
    assertThat(models.findings()).containsExactly(new Usage.Found("usage", 2, 3, 3, 4, "idle"));
  }

  @Test
  void aVisitOfLimitedDurationEndsHoweverBusyAndOutlastsAnyGap() {
    TraceBuilder log = new TraceBuilder();
    DoubleStream.of(0, 3_000, 3_600, 3_600.001, 3_700, 7_201)
        .forEach(time -> page(log, "at" + time, time));
    Models models = Simulation.of(log.build(), 6, Models.Mode.SHARED).models();
    Usage usage = Usage.of(models, new VisitRule(Optional.of(Duration.ofHours(1))));
    assertThat(LongStream.range(0, usage.views()).filter(usage::beginsVisit))
        .containsExactly(0L, 3L, 5L);
    Usage.of(models);
    assertThat(models.findings())
        .extracting(Finding::describe)
        .containsExactly(
            "Mined 3 visits by 1 user: 6 views of 6 pages",
            "Mined 3 visits by 1 user: 6 views of 6 pages (visits of at most 1h)");
  }

  @Test
  void withoutTypesEveryObjectIsAPage() {
    Trace trace =
        new TraceBuilder().request("x.gif", 1).by("u").request("y.gif", 1).by("v").build();
    assertThat(Usage.of(Simulation.of(trace, 2, Models.Mode.SHARED).models()).pages().count())
        .isEqualTo(2);
  }

  @Test
  void anObjectIsEmbeddedInThePagesThatItMostlyComesWith() {
    Visits visits =
        new Visits()
            .times(3, "u", "a logo.gif b logo.gif c logo.gif")
            .times(2, "u", "a own.gif")
            .by("u", "a stray.gif")
            .by("u", "rare once.gif");
    visits.times(4, "u", "b");
    assertThat(embedded(visits.models()))
        .as("the logo follows only half of the views of a, and fewer of b")
        .containsExactly("a own.gif", "c logo.gif", "rare once.gif");
  }

  @Test
  void anObjectThatComesLongAfterAPageIsNotEmbedded() {
    TraceBuilder log = new TraceBuilder();
    page(log, "a", 0);
    image(log, "soon", 5);
    image(log, "late", 5.1);
    assertThat(embedded(Simulation.of(log.build(), 3, Models.Mode.SHARED).models()))
        .containsExactly("a soon");
  }

  @Test
  void theReferrerDecidesButADownloadIsNotEmbedded() {
    TraceBuilder log = new TraceBuilder();
    page(log, "a", 0);
    page(log, "b", 1);
    image(log, "of-a", 2).referredBy("a");
    image(log, "hotlinked", 2).referredBy("elsewhere");
    log.request("style", 1).at(2).by("u").type(ContentType.OTHER).referredBy("b");
    image(log, "background", 3).referredBy("style");
    image(log, "lazy", 60).referredBy("b");
    log.request("download", 1).at(61).by("u").type(ContentType.APPLICATION).referredBy("b");
    assertThat(embedded(Simulation.of(log.build(), 8, Models.Mode.SHARED).models()))
        .containsExactly("a of-a", "b style", "b background", "b lazy");
  }

  @Test
  void warnsOfALogWithoutPagesAndOfOneWithASingleClient() {
    assertThat(warnings(new Visits().by("u", "x.gif").by("v", "x.gif")))
        .singleElement()
        .asString()
        .contains("no HTML pages");
    assertThat(warnings(new Visits().by("u", "a b")))
        .singleElement()
        .asString()
        .contains("one client");
    assertThat(warnings(new Visits().by("u", "a").by("v", "b"))).isEmpty();
  }

  private static List<String> warnings(Visits visits) {
    List<String> warnings = new ArrayList<>();
    Journal journal =
        new Journal() {
          @Override
          public void info(String line) {}

          @Override
          public void warn(String line) {
            warnings.add(line);
          }
        };
    Trace trace = visits.models().trace();
    Workspace workspace =
        new Workspace(Simulation.workspace().directory(), new Workers(1), journal);
    Usage.of(new Models(trace, trace.requests(), 1, Models.Mode.SHARED, workspace));
    return warnings;
  }

  private static List<String> embedded(Models models) {
    Pages pages = Usage.of(models).pages();
    Rankings embedded = models.get(new EmbeddedObjects());
    List<String> pairs = new ArrayList<>();
    for (int page = 0; page < pages.knownObjects(); page++) {
      for (int entry = embedded.start(page); entry < embedded.end(page); entry++) {
        pairs.add(models.trace().url(page) + " " + models.trace().url(embedded.item(entry)));
      }
    }
    return pairs;
  }

  private static void page(TraceBuilder log, String url, double seconds) {
    log.request(url, 1).at(seconds).by("u").type(ContentType.HTML);
  }

  private static TraceBuilder image(TraceBuilder log, String url, double seconds) {
    return log.request(url, 1).at(seconds).by("u").type(ContentType.IMAGE);
  }
}
