package org.cachesim.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cachesim.internal.report.Reported.TEN;
import static org.cachesim.internal.report.Reported.experiment;
import static org.cachesim.internal.report.Reported.minimumHitRatio;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.cachesim.internal.experiment.gate.Baseline;
import org.cachesim.internal.experiment.gate.BaselineFile;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.internal.experiment.run.Runner;
import org.cachesim.internal.report.compare.Verdict;
import org.cachesim.internal.support.file.AtomicFile;
import org.cachesim.internal.support.text.Csv;
import org.cachesim.internal.support.thread.Workers;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReportsTest {
  @TempDir Path directory;

  private static String xpath(Path file, String path) throws Exception {
    return XPathFactory.newInstance()
        .newXPath()
        .evaluate(
            path, DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile()));
  }

  @Test
  void csvHasARowForEachCellAndNoFormula() throws IOException {
    Reported report = Reported.run(directory, TEN, experiment("a", "lru, lfu", "2KB"));
    assertThat(report.read("results.csv").lines())
        .containsExactly(
            "experiment,policy,cacheSize,cacheBytes,requests,hits,bytes,hitBytes,evictions,hitRatio,byteHitRatio,trafficRatio,latencySavedRatio,prefetchPrecision,prefetchRecall,boundHitRatio,boundByteHitRatio,prefetchPredicted,prefetchFetched,prefetchUsed,prefetchWasted,prefetchLate,prefetchBytes",
            "a,lru,2KB,2048,10,4,10240,4096,4,0.4,0.4,0.6,,,,0.5,0.5,,,,,,",
            "a,lfu,2KB,2048,10,5,10240,5120,3,0.5,0.5,0.5,,,,0.5,0.5,,,,,,");
    assertThat(
            Stream.of("-a", " =1", "@a", "a;=1", "a,\"b\"", "a\nb", "lru+markov").map(Csv::field))
        .containsExactly(
            "'-a", "' =1", "'@a", "\"a;'=1\"", "\"a,\"\"b\"\"\"", "a\\x0ab", "lru+markov");
  }

  @ParameterizedTest
  @ValueSource(strings = {"200 100", "304 0", "404 90"})
  void aServersReportSaysThatItCanPassTheBoundWhateverItsLogHas(String response)
      throws IOException {
    String line =
        "192.0.2.1 - - [01/Sep/2024:10:00:00 +0000] \"GET /a HTTP/1.1\" " + response + "\n";
    Reported report =
        Reported.run(
            directory,
            line.repeat(4),
            experiment("a", "lru, varnish", "2KB, 10%").with(Element.FILTER, "http"));
    assertThat(report.read("report.html"))
        .contains("varnish is the model of a real server", "can pass the upper bound")
        .doesNotContain("NaN", "Infinity");
  }

  @Test
  void warnsOfASizeThatSeemsToLackItsUnit() throws IOException {
    Reported report = Reported.run(directory, TEN, experiment("a", "lru, lfu", "1,5GB"));
    assertThat(report.read("summary.md")).containsOnlyOnce("has no unit");
    assertThat(report.read("report.html")).containsOnlyOnce("has no unit");
  }

  @Test
  void junitHasACaseForEachThresholdAndCell() throws Exception {
    Declaration gated = experiment("a", "lru, lfu", "2KB, 8KB").with(minimumHitRatio("0.45"));
    Path junit = Reported.run(directory, TEN, gated).folder().resolve("junit.xml");

    assertThat(xpath(junit, "concat(count(//testcase), //testsuite/@tests)")).isEqualTo("44");
    assertThat(xpath(junit, "concat(count(//failure), //testsuite/@failures)")).isEqualTo("11");
    assertThat(xpath(junit, "//testcase[failure]/@classname")).isEqualTo("cachesim.a");
    assertThat(xpath(junit, "//testcase[failure]/@name"))
        .isEqualTo("threshold 1: hitRatio of lru at 2KB");
    assertThat(xpath(junit, "//failure/@message"))
        .isEqualTo("lru at 2KB: hitRatio 0.4 is below the minimum 0.45");
  }

  @Test
  void otherPeoplesTextIsEscaped() throws Exception {
    Verdict verdict =
        new Verdict(
            List.of(new Verdict.Line(1, "\"'<&", false, "<b>|*[x](http://h)\n\uffff")), List.of());
    Opening opening = new Opening("a_b", "", List.of(), verdict, List.of());
    Path junit = directory.resolve("junit.xml");
    AtomicFile.write(junit, Templates.markup("junit.xml", opening));

    assertThat(xpath(junit, "concat(//testcase/@name, //failure)"))
        .isEqualTo("\"'<&<b>|*[x](http://h)\\x0a?");
    assertThat(Templates.markdown("summary.md", new Summary(opening, List.of(), "")))
        .contains("## cachesim: a\\_b", "- \\<b\\>\\|\\*\\[x\\](http\\://h)\\\\x0a");
  }

  @Test
  void showsTheChangeOnTheBaselineAndTheLeadInPoints() throws IOException {
    Declaration before = experiment("a", "lru, lfu", "2KB");
    AtomicFile.write(directory.resolve("trace.log"), TEN);
    Runner runner = Reported.runner(directory);
    new BaselineFile(directory, "a")
        .write(Baseline.of(runner.measure(runner.plan(List.of(before)).get(0))));
    Reported report =
        Reported.run(
            directory,
            TEN,
            before.with(Element.TTL, "3s").with(Element.POLICIES, "lru, lfu, fifo"));

    assertThat(report.read("summary.md"))
        .contains(
            "| lru | **40.00%** (0.00) |",
            "| lfu | **40.00%** (−10.00) |", "| fifo | **40.00%** (new) |");
    assertThat(report.read("report.html")).contains("class=\"worse\">−10.00<");
    assertThat(Reported.run(directory, TEN, before).read("report.html"))
        .contains(">+10.00<", ">80.0%<");
  }

  @Test
  void aSampleIsMarkedEverywhereWithItsLikelyError() throws IOException {
    String log =
        Reported.plain(
            IntStream.range(0, 4000).mapToObj(i -> "k" + i % 1000).toArray(String[]::new));

    Reported report =
        Reported.run(directory, log, experiment("a", "lru", "2MB").with(Element.SAMPLE, "50%"));

    assertThat(report.read("summary.md"))
        .contains(
            "All results are estimates, from a sample of 50.00%",
            "The likely error is up to 0.8 points");
    assertThat(report.read("report.html")).contains("All results are estimates", "<small>±0.");
    assertThat(report.read("results.csv"))
        .contains(",sample,hitRatioError,byteHitRatioError\n", ",0.5,0.00");
  }

  @Test
  void theTargetsComeFirstAndAreDrawn() throws IOException {
    Machine.requireFonts();

    Reported report =
        Reported.run(
            directory,
            TEN,
            experiment("a", "lru, lfu", "1KB..4KB")
                .with(Element.TARGET, "hitRatio:50%, hitRatio:90%"));

    assertThat(report.read("report.html"))
        .containsSubsequence(
            "lfu reaches hitRatio 50.00% with 2 KB.",
            "No real policy reaches hitRatio 90.00% at any size.",
            "<dt>Hits",
            "smallest cache for a target",
            "out of reach");
  }

  @Test
  void aPrefetchersHitsComeWithItsTraffic() throws IOException {
    Machine.requireFonts();
    String log =
        IntStream.range(0, 300)
            .mapToObj(
                i ->
                    (1000 + i)
                        + ".0 50 10.0.0."
                        + i / 30
                        + " TCP_MISS/200 1024 GET http://h/"
                        + i % 6
                        + ".html - DIRECT/- text/html\n")
            .collect(Collectors.joining());
    Declaration gated =
        experiment("a", "lru, lru+markov, fifo+markov, nb-gdsf, pn-gram:topics=2", "3KB")
            .with(Element.TRAINING, "30%")
            .with(minimumHitRatio("0"));
    Reported report = Reported.run(directory, log, gated);

    assertThat(report.warnings()).isEmpty();
    for (String file : List.of("summary.md", "junit.xml")) {
      assertThat(
              report
                  .read(file)
                  .lines()
                  .filter(line -> line.contains("+markov") && !line.contains("<testcase")))
          .isNotEmpty()
          .allMatch(line -> line.contains("traffic"));
    }
    assertThat(report.read("report.html"))
        .containsSubsequence(
            "id=\"sizes\"",
            "id=\"results\"",
            "<small>traffic ",
            "id=\"time\"",
            "training part",
            "id=\"prefetching\"",
            "To see the gain of fifo+markov,",
            "id=\"classifiers\"",
            "Convergence of PLSA",
            "id=\"workload\"")
        .doesNotContain("10.0.0.");
  }

  @ParameterizedTest
  @CsvSource({"a, 1", "a a a a, 0.01%", "a b c, '1, 1000000TB'", "a b a c a, '4KB, 4097, 4096'"})
  void drawsEveryChartOfTheOddestResults(String keys, String sizes) throws Exception {
    Machine.requireFonts();
    Reported report =
        Reported.run(
            directory,
            Reported.plain(keys.split(" ", -1)),
            experiment("a", "lru, infinite", sizes));

    assertThat(report.warnings()).isEmpty();
    assertThat(report.read("report.html")).doesNotContain("NaN", "Infinity");
    for (String chart :
        List.of("hit-ratio", "byte-hit-ratio", "hit-ratio-over-time", "popularity")) {
      Path charts = report.folder().resolve("charts");
      assertThat(xpath(charts.resolve(chart + ".svg"), "count(/svg[@aria-label != '']/path) > 5"))
          .isEqualTo("true");
      assertThat(ImageIO.read(charts.resolve(chart + ".png").toFile()).getWidth())
          .isGreaterThan(1000);
    }
  }

  @Test
  void aLargeSweepStillFitsAComment() throws IOException {
    Machine.requireFonts();
    String policies =
        IntStream.rangeClosed(1, 40)
            .mapToObj(i -> "slru:protected=" + i + "%")
            .collect(Collectors.joining(","));
    String sizes =
        IntStream.rangeClosed(1, 12).mapToObj(i -> i + "KB").collect(Collectors.joining(","));
    Reported report =
        Reported.run(directory, TEN, experiment("a", policies, sizes).with(minimumHitRatio("0.9")));

    assertThat(report.read("summary.md"))
        .hasSizeLessThan(20_000)
        .contains("- and 460 more", "Only some of the policies", "| 12 KB |");
    assertThat(report.read("report.html")).contains("The charts show 24 of the 40 policies");
  }

  @Test
  void malformedLinesAreCountedButNotQuoted() throws IOException {
    String line = "10.1.2.3 - - [01/Aug/1995:00:00:01 -0400] \"GET /a HTTP/1.0\" 200 100\n";
    Reported report =
        Reported.run(
            directory, line.repeat(9) + "10.1.2.3 cut off\n", experiment("a", "lru", "1KB"));

    for (String file : List.of("report.html", "summary.md")) {
      assertThat(report.read(file))
          .contains("Skipped 1 malformed line at", "line 10", "malformed-lines")
          .doesNotContain("10.1.2.3");
    }
  }

  @Test
  void showsHowTheLogWasReadAndFailsOnAWarning() throws IOException {
    String line =
        "web-1 | 10.1.2.3 - - [01/Aug/1995:00:00:01 -0400] \"GET /<b>?t=s3cr3t HTTP/1.0\" 200 100 pass\n";
    Reported report =
        Reported.run(
            directory,
            line.repeat(9),
            experiment("a", "lru", "1KB").with(Element.FAIL_ON_WARNING, "uncacheable"));

    assertThat(report.read("report.html"))
        .contains(
            "Combined Log Format, after Compose",
            "1995-08-01 04:00:01",
            "<td>not cacheable</td>",
            "/&lt;b&gt;?t")
        .contains("Failed: 1 of 1 check", "the run raised uncacheable")
        .doesNotContain("10.1.2.3", "s3cr3t", "threshold 0", "Real cache");
  }

  @Test
  void theIndexListsOneRunAndSparesAPageOfTheUsers() throws IOException {
    Machine.requireFonts();
    Path index = directory.resolve("out/index.html");
    Declaration a = experiment("a", "lru", "2KB");
    Declaration b = experiment("b", "lru", "2KB").with(minimumHitRatio("0.9"));

    Reported.run(directory, TEN, a, b);
    assertThat(index)
        .content()
        .contains("href=\"a/report.html\">a<", "href=\"b/report.html\">b (failed)<");
    Reported.run(directory, TEN, a);
    assertThat(index).doesNotExist();

    Files.writeString(index, "mine");
    assertThat(Reported.run(directory, TEN, a, b).warnings())
        .singleElement()
        .asString()
        .contains("not ours to replace");
    assertThat(index).hasContent("mine");
  }

  @Test
  void goalsThatRunAtOnceWriteTheSameBytes() throws IOException {
    Machine.requireFonts();
    Declaration experiment = experiment("a", "lru, lfu", "1KB, 2KB");
    List<Reported> reports =
        new Workers(2)
            .map(List.of("x", "y"), name -> Reported.run(directory.resolve(name), TEN, experiment));

    assertThat(reports.get(0).read("report.html"))
        .contains("role=\"img\"")
        .isEqualTo(reports.get(1).read("report.html"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--limit-modules=java.base", "-Dno.fonts"})
  void aMachineThatCannotDrawGetsEverythingElse(String option) throws Exception {
    Assumptions.assumeTrue(
        System.getProperty("os.name").equals("Linux"), "Fonts are hidden through fontconfig");
    Path fonts = Files.writeString(directory.resolve("fonts.conf"), "<fontconfig/>");
    ProcessBuilder java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                option,
                "-XX:TieredStopAtLevel=1",
                "-Duser.home=" + directory,
                "-cp",
                System.getProperty("java.class.path"),
                Reported.class.getName(),
                directory.toString())
            .redirectErrorStream(true);
    java.environment().put("FONTCONFIG_FILE", fonts.toString());
    Process process = java.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    Reported report = new Reported(directory.resolve("out/test"), List.of());

    assertThat(process.waitFor()).as(output).isZero();
    assertThat(output).contains("No charts, since Java cannot draw", "fonts-dejavu-core");
    assertThat(report.read("report.html"))
        .contains("No charts", "Failed: 1 of 2 checks", ">50.00%<")
        .doesNotContain("<figure");
    assertThat(report.read("junit.xml")).contains("<failure");
    assertThat(report.folder().resolve("charts")).doesNotExist();
  }

  @Test
  void severalCachesHaveTheirTiersTrafficAndEdges() throws IOException {
    Reported reported =
        Reported.run(
            directory,
            "url,size,edge\n/a,1024,<i>\n/a,1024,<i>\n/a,1024,<i>\n/a,1024,ams\n/b,4096,ams\n",
            Reported.experiment("test", "lru", "8KB")
                .with(Element.EDGES, "logged")
                .with(Element.PARENT, "gdsf@1MB"));

    String page = reported.read("report.html");
    assertThat(page).doesNotContain("<i>", "Why lru");
    assertThat(page.replaceAll("<[^>]+>", " ").replaceAll("\\s+", " "))
        .contains(
            "Edges Parent Origin lru 40.00% 20.00% 40.00%",
            "Edges Parent Origin lru 25.00% 12.50% 62.50%",
            "lru 8 KB 6 KB 5 KB 33.33%",
            "Lowest Median Highest lru 0.00% 33.33% 66.67%",
            "&lt;i&gt; 3 3 KB 66.67% 66.67% ams 2 5 KB 0.00% 0.00%");
    assertThat(reported.read("summary.md"))
        .contains(
            "2 edges as logged, in front of a parent (gdsf, 1 MB).",
            "the edges serve 40.00% and the parent 20.00%.");
    assertThat(reported.read("results.csv"))
        .contains(",edgeHits,edgeHitBytes,siblingHits,siblingHitBytes,parentHits,parentHitBytes\n")
        .endsWith(",2,2048,0,0,1,1024\n");
  }
}
