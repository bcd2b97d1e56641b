package org.cachesim.internal.trace.filter;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cachesim.internal.trace.Trace;
import org.cachesim.testing.Logs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code include}, {@code exclude} and {@code objectSize}. */
class SelectionTest {
  private static final List<String> URLS =
      List.of(
          "http://WWW.a.test:8080/img/x.png?v=1",
          "https://b.test/img/deep/y.jpg",
          "http://b.test/api?f=x.png",
          "/img/z.png");

  @TempDir Path directory;

  private static String log() {
    return URLS.stream().map(url -> "1 " + url + " 5\n").collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /img/* | '' | 013
      *.png | '' | 03
      *.a.test/*, B.test/api | '' | 02
      *.A.test/* | '' | 0
      B.Test*, *IMG/* | '' | 12
      www.a.test:8080/* | '' | 0
      '' | b.test/* | 03
      /img/* | */deep/*, /*/z.png | 0
      """)
  void globsChooseTheRequests(String include, String exclude, String kept) {
    Trace trace = new Logs(directory).read(log(), "include", include, "exclude", exclude);
    assertThat(
            String.join("", Logs.each(trace, i -> "" + URLS.indexOf(trace.url(trace.object(i))))))
        .isEqualTo(kept);
    assertThat(trace.summary().skipped().excluded()).isEqualTo(URLS.size() - kept.length());
    assertThat(Logs.codes(trace)).doesNotContain("mostly-dropped");
  }

  @Test
  void aGlobThatCanMatchNothingIsRefused() {
    assertThat(new Logs(directory).refusal(log(), "include", "https://b.test/*"))
        .contains("include", "no scheme");
    assertThat(new Logs(directory).refusal(log(), "include", "c.test/*"))
        .contains("4 excluded", "globs on host/path");
  }

  static Stream<List<String>> sizeless() {
    return Stream.of(
        List.of("a\n17\na\n"),
        List.of("1 a\n2 17\n3 a\n"),
        List.of("key\na\n17\na\n"),
        List.of("time,key\n1,a\n2,17\n3,a\n"),
        List.of("1 a 0\n2 17 500\n3 a 9\n"),
        List.of("1;a\n2;17\n3;a\n", "columns", "time=1, url=2"),
        List.of("{\"key\":\"a\"}\n{\"key\":17}\n{\"key\":\"a\"}\n"),
        List.of(
            "#Fields: date time cs-uri-stem\n2024-09-01 10:00:00 a\n2024-09-01 10:00:00 17\n2024-09-01 10:00:00 a\n"),
        List.of("[1] a\n[2] 17\n[3] a\n", "logFormat", "[$msec] $uri"));
  }

  @ParameterizedTest
  @MethodSource("sizeless")
  void objectSizeLetsInLogsWithoutSizes(List<String> given) {
    String[] options =
        Stream.concat(given.stream().skip(1), Stream.of("objectSize", "7")).toArray(String[]::new);
    assertThat(Logs.requests(new Logs(directory).read(given.get(0), options)))
        .containsExactly("a 7", "17 7", "a 7");
  }

  @Test
  void withoutItTheErrorNamesIt() {
    assertThat(new Logs(directory).refusal("a\nb\n")).contains("set objectSize");
    assertThat(new Logs(directory).refusal("time,key\n1,a\n")).contains("set objectSize");
  }
}
