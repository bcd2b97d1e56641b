package org.cachesim.internal.model.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.Function;
import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.ContentType;
import org.cachesim.testing.TraceBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputsTest {
  private static float[] lastRow(Trace trace, int requests) {
    return lastRow(trace, requests, Forecasts.WHOLE_HISTORY).inputs;
  }

  private static Row lastRow(Trace trace, int requests, int history) {
    Inputs inputs = new Inputs(trace, new UrlTraits(trace), history);
    Row row = new Row();
    for (int index = 0; index < requests; index++) {
      inputs.next(index, row);
    }
    return row;
  }

  @ParameterizedTest
  @CsvSource({
    "http://a.example/x/y/z.gif, http://a.example/x/y, http://a.example, .gif",
    "/x/y/, /x/y, /x, /",
    "/v1.2/readme, /v1.2, /v1.2, ''",
    "/find.php?in=/a/b.c, /find.php?, '', .php?",
    "/, '', '', /",
    "42932745, 42932, 429, ''",
    "7, '', '', ''"
  })
  void groupsAUrl(String url, String directory, String top, String extension) {
    assertThat(UrlTraits.groupNames(url)).containsExactly(directory, top, extension);
  }

  @Test
  void describesAnObjectsPast() {
    ObjectHistory history = new ObjectHistory(1, Forecasts.WHOLE_HISTORY);
    Row row = new Row();
    float[] inputs = row.inputs;
    for (int[] request : new int[][] {{10, 0}, {17, 1}, {80, 1}}) {
      row.clear();
      history.observe(request[0], 0, request[1], row);
    }

    // Not first, not second; 3 requests over 70; 35 apart; the same user, the second; gaps 63, 7.
    // Between powers of two, the logarithm is a straight line.
    assertThat(Arrays.copyOf(inputs, 10))
        .containsExactly(new float[] {0, 0, 1.5f, 6.109f, 5.094f, 1, 1, 6, 3, 0}, within(0.003f));
    // 1 + 2^(-63/32) + 2^(-70/32) = 1.475
    assertThat(inputs[10]).isCloseTo(0.475f, within(0.003f));
    assertThat(row.lastBin).isEqualTo(3);
  }

  @Test
  void describesAGroupsPast() {
    GroupHistory history = new GroupHistory(1, Forecasts.WHOLE_HISTORY);
    Row row = new Row();
    for (int index = 0; index < 3; index++) {
      history.observe(index, 0, true, row);
      row.clear();
    }
    history.returned(0);
    history.observe(2 + 8_192, 0, false, row);

    // The 3 earlier requests have halved. Repeats are at 1.5 to 3.5, returns at 1.5 to 2.5.
    assertThat(Arrays.copyOf(row.inputs, GroupHistory.INPUTS))
        .containsExactly(new float[] {13, 2, 1.25f, -1.286f, -0.8f}, within(0.003f));
  }

  @Test
  void whatIsForgottenLooksAsIfItHadNeverCome() {
    Function<String, Trace> endingIn =
        name -> {
          TraceBuilder builder = new TraceBuilder();
          builder.request("/old/a.old", 1).by("old").type(ContentType.HTML);
          builder.request("/old/a.old", 1).by("old");
          for (int i = 0; i < 20; i++) {
            builder.request("/d" + i + "/a." + i, 1).by("u" + i);
          }
          return builder.request("/" + name + "/a." + name, 1).by(name).build();
        };
    Trace old = endingIn.apply("old");
    Trace fresh = endingIn.apply("new");

    assertThat(lastRow(old, 23, 8).inputs).isEqualTo(lastRow(fresh, 23, 8).inputs);
    assertThat(lastRow(old, 23, 8).count).isEqualTo(1);
    assertThat(lastRow(old, 23, 4 * 21).inputs).isEqualTo(lastRow(old, 23));
    assertThat(lastRow(old, 23, 4 * 21).count).isEqualTo(3);
  }

  @Test
  void aReturnToAForgottenGroupIsNotCounted() {
    GroupHistory history = new GroupHistory(2, 1);
    Row row = new Row();
    history.observe(0, 0, true, row);
    history.observe(1, 1, true, row);
    history.returned(0);
    history.observe(2, 0, false, row);
    history.returned(0);
    row.clear();
    history.observe(3, 0, false, row);

    assertThat(row.inputs[GroupHistory.INPUTS - 1]).as("even odds").isZero();
  }

  @Test
  void fillsEveryInput() {
    assertThat(lastRow(TraceBuilder.of("/d/a /d/b"), 2)[Inputs.COUNT - 1])
        .as("the same directory as before")
        .isEqualTo(1);
  }

  @Test
  void theReferrerIsThePageWhereThereIsOne() {
    Function<String, float[]> referredBy =
        page ->
            lastRow(
                new TraceBuilder()
                    .request("/often", 1)
                    .request("/often", 1)
                    .request("/once", 1)
                    .request("/image", 1)
                    .referredBy(page)
                    .build(),
                4);

    assertThat(referredBy.apply("/often")[Inputs.COUNT - 5]).isEqualTo(1);
    assertThat(referredBy.apply("/once")[Inputs.COUNT - 5]).isEqualTo(0);
  }

  @Test
  void aLargerResponseLaterOnDoesNotShow() {
    assertThat(lastRow(TraceBuilder.of("a:10 a:5000"), 1))
        .isEqualTo(lastRow(TraceBuilder.of("a:10"), 1));
  }
}
