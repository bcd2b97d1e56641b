package org.cachesim.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.cachesim.internal.experiment.advice.Advisor;
import org.cachesim.internal.experiment.output.OutputFolder;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.internal.experiment.run.Runner;
import org.cachesim.internal.report.chart.Pen;
import org.cachesim.internal.support.file.AtomicFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrowserTest {
  private static final String MARKUP =
      "/<img/src=x/onerror=document.title='run'>\"</table><script>alert(1)</script>";
  private static final String POLICIES = "#results tbody th";

  @Test
  void theReportWorksOffline(@TempDir Path directory) throws Exception {
    Machine.requireFonts();
    String log =
        Reported.plain(
            "a", "a", "a", MARKUP, "http://ann:secret@h/?id=secret", "a", "d", "d", "d", "e");
    Path page =
        Reported.run(
                directory,
                log,
                Reported.experiment("a", "lru, lfu", "1KB, 2KB")
                    .with(Reported.minimumHitRatio("0.45")))
            .folder()
            .resolve("report.html");
    try (Chromium chromium = new Chromium()) {
      chromium.open(page);

      assertThat(chromium.texts(".urls tbody th")).contains(MARKUP, "http://h/?id=…");
      assertThat(page).content().doesNotContain("secret");
      assertThat(chromium.evaluate("document.images.length").asInt()).isZero();
      assertThat(chromium.texts("figure > svg[role=img][aria-label]")).hasSize(4);

      assertThat(chromium.texts("#results table")).hasSize(1);

      assertThat(chromium.texts("#results option:checked")).containsExactly("1 KB");
      chromium.click("#results option:last-child");
      assertThat(chromium.texts("#results tbody td:nth-child(2)"))
          .containsExactly("50.00%", "40.00%");
      chromium.click("#results option:first-child");
      assertThat(chromium.texts("#results tbody td:nth-child(2)"))
          .containsExactly("45.00%", "40.00%");

      String head = "#results details:first-child thead tr:last-child th:nth-child(%d) button";
      assertThat(chromium.texts(POLICIES)).containsExactly("lfu", "lru");
      chromium.click(head.formatted(2));
      assertThat(chromium.texts(POLICIES)).containsExactly("lfu", "lru");
      chromium.click(head.formatted(2));
      assertThat(chromium.texts(POLICIES)).containsExactly("lru", "lfu");
      chromium.click(head.formatted(1));
      assertThat(chromium.texts(POLICIES)).containsExactly("lfu", "lru");
      assertThat(chromium.texts("[aria-sort=ascending]")).containsExactly("Policy");

      assertThat(chromium.texts(".faded")).isEmpty();
      chromium.click("#sizes .legend li:last-child");
      assertThat(chromium.texts(".faded")).isNotEmpty();
      assertThat(chromium.texts(".faded[stroke=\"" + Pen.number(0).colour() + "\"]")).isEmpty();

      chromium.narrowTo(360);
      assertThat(chromium.evaluate("document.documentElement.scrollWidth").asInt())
          .isLessThanOrEqualTo(360);

      assertThat(chromium.requests()).containsExactly(page.toUri().toString());
      assertThat(chromium.console()).isEmpty();
      chromium.evaluate("console.error('heard')");
      assertThat(chromium.console()).singleElement().asString().contains("heard");
    }
  }

  @Test
  void theAdviceComesFirstAndOtherPeoplesTextStaysText(@TempDir Path directory) throws Exception {
    Machine.requireFonts();
    String name = "<img src=x>.conf";
    AtomicFile.write(directory.resolve(name), "varnishd -S /s3cr3t -s malloc,100k -t 86400");
    AtomicFile.write(
        directory.resolve("trace.log"),
        Reported.plain(
            IntStream.range(0, 3000)
                .mapToObj(i -> i % 4 == 0 ? "/<img>/a" : "/b/" + i % 160)
                .toArray(String[]::new)));
    Runner runner = Reported.runner(directory);
    OutputFolder folder = runner.folder(Advisor.NAME);
    new Reports(runner.outputDirectory(), runner.workers(), runner.journal())
        .write(
            Advisor.advise(
                runner,
                Declaration.named(Advisor.NAME)
                    .with(Element.TRACE, "trace.log")
                    .with(Element.SERVER_CONFIG, name)),
            folder);

    try (Chromium chromium = new Chromium()) {
      chromium.open(folder.path().resolve("report.html"));

      assertThat(chromium.texts("header dt")).containsExactly("Trust", "Misses", "Changes", "Size");
      assertThat(chromium.texts("#changes tbody th").get(0))
          .contains("Double the storage", name + ": line 1: change '100k' to '200k'")
          .doesNotContain("s3cr3t");
      assertThat(chromium.texts("#results option:checked")).containsExactly("100 KB (current)");
      assertThat(chromium.texts(".grouped tbody th")).containsExactly("/b/", "/<img>/");
      assertThat(chromium.texts(".half.bars td[style]"))
          .containsExactly("0.0%", "0.0%", "0.0%", "100.0%");
      assertThat(chromium.evaluate("document.images.length").asInt()).isZero();
      chromium.narrowTo(360);
      assertThat(chromium.evaluate("document.documentElement.scrollWidth").asInt())
          .isLessThanOrEqualTo(360);
      assertThat(chromium.console()).isEmpty();
    }
  }
}
