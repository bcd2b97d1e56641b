package org.cachesim.internal.trace.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cachesim.internal.trace.Trace;
import org.cachesim.testing.Logs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which word around the client of a Common line is the site. */
class SiteColumnTest {
  @TempDir Path directory;

  /** Lines for one path, each with the origin and perhaps, after an equals sign, the size. */
  private static String log(String origins) {
    return Stream.of(origins.split(";", -1))
        .map(origin -> (origin + "=5").split("=", -1))
        .map(
            part ->
                part[0] + " [01/Sep/2024:10:00:00 +0000] \"GET /a HTTP/1.1\" 200 " + part[1] + "\n")
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.example 8.8.8.8 - -;b.example:443 8.8.8.8 - - | a.example/a b.example:443/a | 1",
        "10.0.0.1:80 8.8.8.8 - -;_ 8.8.8.8 - -;intranet 8.8.8.8 - - | 10.0.0.1:80/a _/a intranet/a | 1",
        "8.8.8.8 a.example - -;8.8.8.8 b.example - bob | a.example/a b.example/a | 1",
        "8.8.8.8 a.example -;8.8.8.8 b.example:8080 bob;8.8.8.8 - - | a.example/a b.example:8080/a /a | 1",
        "8.8.8.8 alice -;8.8.8.8 bob - | /a /a | 1",
        "8.8.8.8 10.0.0.5 - -;9.9.9.9 10.0.0.5 - - | /a /a | 2",
        "10.0.0.5 8.8.8.8 - -;8.8.8.8 9.9.9.9 - -;- 8.8.8.8 - -;8.8.8.8 - - - | /a /a /a /a | 1",
        "10.0.0.5 10.0.0.6 - -;10.0.0.5 - - | /a /a | 1",
        "2001:db8::1 10.0.0.5 - -;10.0.0.5 \"10.0.0.6, 2001:db8::1\" - - | /a /a | 1",
        "8.8.8.8:50001 10.0.0.5 - -;8.8.8.8:50002 10.0.0.5 - - | /a /a | 2",
        "a.example 8.8.8.8 10.0.0.5 - -;a.example 8.8.8.8 - - | a.example/a a.example/a | 1",
        "1725184800.001 c - -;1725184800.002 c - - | /a /a | 1",
        "2024-09-01T10:00:00 c - -;2024-09-01T10:00:01 c - - | /a /a | 1",
        "3f2a9c1e7b5d4e6f8a0b1c2d3e4f5a6b c - -;9f2a9c1e7b5d4e6f8a0b1c2d3e4f5a6c c - - | /a /a | 1",
        "web-7d9f8b6c5-x2x4z c - -;web-7d9f8b6c5-q8r7t c - - | /a /a | 1",
        "ip-10-0-1-1.ec2.internal c - -;ip-10-0-1-2.ec2.internal c - - | /a /a | 1",
        "web1.prod.internal c - -;web2.prod.internal c - - | /a /a | 1",
        "shop-production-store c - -=5;blog-production-pages c - -=9 | shop-production-store/a blog-production-pages/a | 1",
        "8.8.8.8:50001 10.0.0.5 - -;8.8.8.8:50001 10.0.0.5 - -;8.8.8.8:2048 10.0.0.5 - - | /a /a /a | 2",
        "8.8.8.8 10.0.0.5 - -;8.8.8.8 10.0.0.5 - -;junk 8.8.8.8 - - | /a /a /a | 1",
        "10.0.0.5, 8.8.8.8 a.example - -;10.0.0.5,8.8.8.8 b.example - - | a.example/a b.example/a | 1",
        "\"a.example\" 8.8.8.8 - -;8.8.8.8 \"b.example\" - - | a.example/a b.example/a | 1",
        "a.example - 8.8.8.8 - -;a.example 8.8.8.8 10.0.0.5 - - | a.example/a a.example/a | 1",
        "8.8.8.8 wiki -=5;8.8.8.8 shop -=9 | wiki/a shop/a | 1",
        "8.8.8.8 j.smith -;8.8.8.8 - - | /a /a | 1",
        "8.8.8.8:2048 10.0.0.5 - -;8.8.8.8:4001 10.0.0.5 - - | /a /a | 2",
        "a.example c - -;a.example c - -;1725184800.001 c - - | a.example/a a.example/a /a | 1",
        "MISS c - -;HIT c - - | /a /a | 1",
        "http c - -;https c - - | /a /a | 1",
        "8.8.8.8 a.example ;8.8.8.8 b.example bob | a.example/a b.example/a | 1",
        "c-8-8-4-1.isp.example 8.8.4.1 - -;c-8-8-4-2.isp.example 8.8.4.2 - - | /a /a | 2",
        "ip-10-0-1-1.ec2.internal:80 c - -;ip-10-0-1-1.ec2.internal:80 c - - | ip-10-0-1-1.ec2.internal:80/a ip-10-0-1-1.ec2.internal:80/a | 1",
        "ip-10-0-1-1 c - -;ip-10-0-1-1 c - -;a.example c - - | ip-10-0-1-1/a ip-10-0-1-1/a a.example/a | 1",
        "web-0 c - -;web-1 c - - | /a /a | 1",
        "shop c - -=5;blog c - -=900 | shop/a blog/a | 1",
        "a.example c - ;a.example c - - | a.example/a a.example/a | 1"
      },
      ignoreLeadingAndTrailingWhitespace = true)
  void isDecidedFromTheLines(String origins, String keys, int users) {
    Trace trace = new Logs(directory).read(log(origins));
    assertThat(Logs.each(trace, i -> trace.url(trace.object(i)))).containsExactly(keys.split(" "));
    assertThat(trace.users()).isEqualTo(users);
  }

  @Test
  void aGuessIsSaidAloud() {
    Logs logs = new Logs(directory);
    assertThat(Logs.warning(logs.read(log("web1 c - -")), "assumed"))
        .contains("'web1'", "read as the site");
    Trace machines = logs.read(log("web1 c - -;web2 c - -"));
    assertThat(Logs.warning(machines, "assumed")).contains("read as the machine");
    assertThat(Logs.warning(logs.read(log("web1.a.example c - -;web2.a.example c - -")), "assumed"))
        .contains("read as the site");
    assertThat(Logs.codes(logs.read(log("site1.example c - -;site2.example c - -").repeat(2))))
        .isEmpty();
    assertThat(Logs.codes(machines)).contains("several-edges");
    assertThat(Logs.warning(logs.read(log("c - www.a.example")), "unread-fields"))
        .contains("user's place", "hosts");
    assertThat(Logs.codes(logs.read(log("a.example c - john.doe")))).isEmpty();
  }

  @Test
  void aFormatStringThatLacksTheSiteIsWarnedOf() {
    Logs logs = new Logs(directory);
    for (String start :
        List.of(
            "%h %l %u %t \"%r\" %>s %b",
            "$remote_addr - $remote_user [$time_local] \"$request\" $status $bytes_sent")) {
      assertThat(
              Logs.warning(
                  logs.read(log("a.example:80 8.8.8.8 - -"), "logFormat", start), "unread-fields"))
          .contains("client's place");
      assertThat(Logs.codes(logs.read(log("pc.example - -"), "logFormat", start))).isEmpty();
    }
  }

  @Test
  void aDashInColumnsLeavesAFieldUnread() {
    Logs logs = new Logs(directory);
    String log = log("shop c - -=5 WARM www.a.example;shop c - -=5 HIT www.b.example");
    Trace trace = logs.read(log, "columns", "host=-, cache=-");
    assertThat(Logs.requests(trace)).containsExactly("/a 5", "/a 5");
    assertThat(Logs.codes(trace)).isEmpty();
    assertThat(Logs.codes(logs.read(log("c - -=5 www.a.example"), "ignoreHost", "true"))).isEmpty();
    assertThat(logs.refusal(log, "columns", "host=site")).contains("no names", "logFormat");
  }

  @Test
  void whatRepeatsIsASiteThoughItCouldBeForwarded() {
    Logs logs = new Logs(directory);
    assertThat(
            logs.read(log("10.0.0.5:4000 8.8.8.8 - -;10.0.0.5:10443 8.8.8.8 - -").repeat(9)).url(1))
        .isEqualTo("10.0.0.5:10443/a");
    assertThat(
            logs.read(log("8.8.8.1:4001 c - -;8.8.8.2:4002 c - -;8.8.8.3:4003 c - -").repeat(9))
                .objects())
        .isEqualTo(1);
    assertThat(
            logs.read(log("10.0.0.5 8.8.8.8 - -;10.0.0.5 8.8.8.8 - -;git 8.8.8.8 - -").repeat(10))
                .url(1))
        .isEqualTo("git/a");
  }

  @Test
  void anUntypicalStartHidesNoSite() {
    Logs logs = new Logs(directory);
    String start = log("8.8.8.8 - -").repeat(9000);
    assertThat(
            logs.read(
                    start + log("8.8.8.8 a.example -;8.8.8.8 b.example - -;c.example 8.8.8.8 - -"))
                .objects())
        .isEqualTo(4);
    Trace plain = logs.read(start + log("shop 8.8.8.8 - -"));
    assertThat(plain.url(1)).isEqualTo("shop/a");
    assertThat(Logs.warning(plain, "assumed")).contains("'shop'");
    assertThat(Logs.codes(logs.read(start + start.replace("200 5", "200 5 www.a.example"))))
        .containsExactly("unread-fields");
  }

  @Test
  void whatIsAmbiguousIsRefused() {
    Logs logs = new Logs(directory);
    assertThat(logs.refusal(log("alpha c - -;beta c - -")))
        .contains("a.log", "'alpha'", "site or the machine", "logFormat");
    assertThat(logs.refusal(log("site1 c - -;site2 c - -"))).contains("site or the machine");
    String names =
        IntStream.range(0, 10)
            .mapToObj(i -> "10.0.0.1 pc" + i + ".example - -")
            .collect(Collectors.joining(";"));
    assertThat(logs.refusal(log(names))).contains("either could be the site");
  }
}
