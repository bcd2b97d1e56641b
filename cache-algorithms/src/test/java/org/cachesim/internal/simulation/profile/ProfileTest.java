package org.cachesim.internal.simulation.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.text.Redaction;
import org.cachesim.internal.support.thread.Workers;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Skipped;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.TraceSummary;
import org.cachesim.spi.ContentType;
import org.cachesim.testing.Simulation;
import org.cachesim.testing.TraceBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProfileTest {
  private static Profile profile(Trace trace, long training, long cacheBytes) {
    Simulation simulation = Simulation.of(trace, training, Models.Mode.SHARED);
    return Profile.of(
        simulation.demand(),
        new Profile.Subject(simulation.design("lru"), cacheBytes, cacheBytes, null),
        Workers.onAllCores());
  }

  @Test
  void countsPopularityAndSizes() {
    Profile profile = profile(TraceBuilder.of("a:1023 b:1024 a c:4095 a b d:16384"), 0, 1);

    assertThat(profile.popularity().ranks())
        .extracting(Popularity.Rank::requests)
        .containsExactly(3L, 2L, 1L, 1L);
    assertThat(profile.popularity().oneTimeObjects()).isEqualTo(2);
    assertThat(profile.popularity().oneTimeBytes()).isEqualTo(4095 + 16384);
    assertThat(profile.popularity().zipf()).isNull();
    assertThat(profile.sizes())
        .containsExactly(
            new SizeBand(0, 1024, 1, 3, 1023),
            new SizeBand(1024, 4096, 2, 3, 5119),
            new SizeBand(4096, 16384, 0, 0, 0),
            new SizeBand(16384, 65536, 1, 1, 16384));
    assertThat(profile.types()).isEmpty();
    assertThat(profile.timeline()).isNull();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.6, 1.0})
  void recoversAPlantedZipfSlope(double slope) {
    TraceBuilder builder = new TraceBuilder();
    for (int rank = 1; rank <= 400; rank++) {
      for (long i = Math.round(1000 * StrictMath.pow(rank, -slope)); i > 0; i--) {
        builder.request("popular" + rank, 1);
      }
      builder.request("once" + rank, 1);
    }
    assertThat(profile(builder.build(), 0, 1).popularity().zipf().slope())
        .isCloseTo(slope, within(0.01));
  }

  @Test
  void sumsLoggedBytesByTypeAndNotesTimes() {
    TraceBuilder builder = new TraceBuilder();
    builder.request("a", 10).type(ContentType.HTML).at(100);
    builder.request("b", 5).type(ContentType.IMAGE).at(101);
    builder.request("a", 7).type(ContentType.HTML).at(104);
    Profile profile = profile(builder.build(), 1, 1);

    assertThat(profile.types())
        .containsExactly(
            new TypeShare(ContentType.HTML, 2, 17), new TypeShare(ContentType.IMAGE, 1, 5));
    assertThat(profile.timeline())
        .isEqualTo(new Timeline(Duration.ofSeconds(1), Duration.ofSeconds(3)));
  }

  @Test
  void listsTheMissesOfTheMeasuredPartOnly() {
    Trace trace = TraceBuilder.of("big:9 a:1 big a big b:2 c:3 /d?key=secret:1");
    assertThat(profile(trace, 2, 4).mostMissed().objects())
        .containsExactly(
            new MostMissed.Missed("big", 9, 2),
            new MostMissed.Missed("c", 3, 1),
            new MostMissed.Missed("b", 2, 1),
            new MostMissed.Missed("/d?key=…", 1, 1));
  }

  @Test
  void listsTheMissesOfOnlyTheStartOfALongTrace() {
    int requests = 2_000_000;
    Column bytes = Column.inMemory(requests * Long.BYTES);
    TraceSummary summary =
        new TraceSummary("plain", "", "", requests, 1, 1, 0, 9, Skipped.NONE, List.of(), List.of());
    Map<Field, Column> columns =
        Map.of(Field.OBJECT, Column.inMemory(requests * Integer.BYTES), Field.BYTES, bytes);
    Trace trace = new Trace(summary, columns, new long[] {9}, object -> "big");

    assertThat(profile(trace, 1_500_000, 4).mostMissed())
        .isEqualTo(
            new MostMissed(
                "lru", 4, 750_000, 1_000_000, List.of(new MostMissed.Missed("big", 9, 250_000))));
  }

  @Test
  void staysSmall() {
    TraceBuilder builder = new TraceBuilder();
    IntStream.rangeClosed(1, 20_000).forEach(i -> builder.request("o" + i, i));
    Profile profile = profile(builder.build(), 0, 100);

    assertThat(profile.popularity().ranks()).hasSizeLessThan(60);
    assertThat(profile.mostMissed().objects())
        .hasSize(10)
        .first()
        .isEqualTo(new MostMissed.Missed("o20000", 20_000, 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      textBlock =
          """
          http://h/a.gif http://h/a.gif
          http://ann:secret@h/a http://h/a
          ftp://ann@mail:secret@h ftp://h
          ann:secret@h/a h/a
          /via/http://ann:secret@h/a /via/http://h/a
          /img/logo@2x.png /img/logo@2x.png
          /a?token=secret&b=2 /a?token=…&b=…
          /a?secret /a?…
          /a?c2VjcmV0== /a?…
          http://h?to=ann@secret http://h?to=…
          /a#token=secret /a#token=…
          /a;jsessionid=secret?b=secret /a;jsessionid=…?b=…
          /a%3Ftoken=secret /a%3F…
          """)
  void showsNoUserInfoAndNoQueryValue(String url, String shown) {
    assertThat(Redaction.of(url)).isEqualTo(shown);
  }
}
