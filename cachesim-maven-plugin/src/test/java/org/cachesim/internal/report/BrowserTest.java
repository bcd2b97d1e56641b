package org.cachesim.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cachesim.internal.report.chart.Pen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrowserTest {
  private static final String MARKUP =
      "/<img/src=x/onerror=document.title='run'>\"</table><script>alert(1)</script>";
  private static final String POLICIES = "#results details:first-child tbody th";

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
}
