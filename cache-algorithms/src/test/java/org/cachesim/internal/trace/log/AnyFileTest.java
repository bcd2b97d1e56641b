package org.cachesim.internal.trace.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.trace.Skipped;
import org.cachesim.internal.trace.Trace;
import org.cachesim.testing.Logs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** How a log is stored changes nothing, and a damaged one is refused by name. */
class AnyFileTest {
  private static final List<String> ENCODINGS =
      List.of(
          "UTF-8",
          "ISO-8859-1",
          "UTF-16LE",
          "UTF-16BE",
          "marked UTF-8",
          "marked UTF-16LE",
          "marked UTF-16BE");
  private static final List<String> LINE_ENDS = List.of("\n", "\r\n", "\r");

  @TempDir Path directory;
  private Logs logs;

  @BeforeEach
  void setUp() {
    logs = new Logs(directory);
  }

  private static List<String> idsAndBytes(Trace trace) {
    return Logs.each(
        trace,
        i ->
            trace.object(i)
                + " "
                + trace.bytes(i)
                + " "
                + (trace.timeMicros(i) - trace.timeMicros(0)));
  }

  @ParameterizedTest
  @EnumSource(Packing.class)
  void oneTraceReadsTheSameHoweverItIsWritten(Packing packing) throws IOException {
    Random random = new Random(packing.name().hashCode());
    List<Writers.Request> requests = Writers.random(random, 40);
    Trace binary = logs.read(packing.pack(Writers.oracleGeneral(requests)));
    assertThat(Logs.requests(binary))
        .isEqualTo(
            requests.stream().map(r -> Long.toUnsignedString(r.id()) + " " + r.size()).toList());
    for (Writers.Writer writer : Writers.ALL) {
      String text = writer.write(requests);
      Trace plain = logs.read(text, writer.pairs());
      assertThat(idsAndBytes(plain)).as("%s", writer).isEqualTo(idsAndBytes(binary));
      assertThat(plain.summary().format()).isEqualTo(writer.format());
      assertThat(plain.summary().skipped()).isEqualTo(Skipped.NONE);
      // Text is decoded after unpacking, so not every pair of the two needs a try.
      boolean all = packing == Packing.NONE;
      for (String encoding :
          all ? ENCODINGS : List.of(ENCODINGS.get(random.nextInt(ENCODINGS.size())))) {
        for (String end :
            all ? LINE_ENDS : List.of(LINE_ENDS.get(random.nextInt(LINE_ENDS.size())))) {
          String variant =
              (encoding.startsWith("marked") ? "\ufeff" : "")
                  + (random.nextBoolean() ? text : text.strip()).replace("\n", end);
          Trace trace =
              logs.read(
                  packing.pack(variant.getBytes(Charset.forName(encoding.replace("marked ", "")))),
                  writer.pairs());
          assertThat(trace.summary()).as("%s in %s", writer, encoding).isEqualTo(plain.summary());
          assertThat(trace.url(0)).endsWith(requests.get(0).url());
        }
      }
    }
  }

  @Test
  void rotatedFilesGiveWhatOneFileWould() throws IOException {
    Random random = new Random(3);
    List<Writers.Request> requests = Writers.random(random, 120);
    for (Writers.Writer writer : Writers.ALL) {
      List<Path> files = new ArrayList<>();
      for (int from = 0; from < requests.size(); from += 30) {
        byte[] part =
            writer.write(requests.subList(from, from + 30)).getBytes(StandardCharsets.UTF_8);
        files.add(logs.write("log." + random.nextInt(1_000_000), Packing.any(random).pack(part)));
      }
      files.add(logs.write("log", ""));
      Collections.shuffle(files, random);
      assertThat(logs.open(files, writer.pairs()).summary())
          .isEqualTo(logs.read(writer.write(requests), writer.pairs()).summary());
    }
  }

  @Test
  void filesThatStartInOneSecondAreOrderedByHowTheyGoOn() {
    List<Path> files =
        List.of(logs.write("log", "5 c 1\n6 d 1\n"), logs.write("log.1", "5 a 1\n5 b 1\n"));
    assertThat(Logs.requests(logs.open(files))).containsExactly("a 1", "b 1", "c 1", "d 1");
  }

  @Test
  void filesMayDifferInFormatButNotInHavingTimes() {
    Path plain = logs.write("plain", "2 a 1\n");
    assertThat(
            logs.open(List.of(plain, logs.write("timed", "time,key,size\n1,a,1\n")))
                .summary()
                .format())
        .isEqualTo("csv+plain");
    assertThatThrownBy(() -> logs.open(List.of(plain, logs.write("table", "key,size\na,1\n"))))
        .hasMessageStartingWith("table has no times but plain has");
  }

  @Test
  void eachMemberOfAZipIsALog() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("new.log"));
      zip.write("2 b 1\njunk".getBytes(StandardCharsets.UTF_8));
      zip.putNextEntry(new ZipEntry("__MACOSX/._new.log"));
      zip.write(7);
      zip.putNextEntry(new ZipEntry("old.log.gz"));
      zip.write(Packing.GZIP.pack("1 a 1".getBytes(StandardCharsets.UTF_8)));
    }
    Trace trace = logs.read(bytes.toByteArray());
    assertThat(Logs.requests(trace)).containsExactly("a 1", "b 1");
    assertThat(trace.summary().warnings()).last().asString().contains("a.log/new.log: line 2");
  }

  @ParameterizedTest
  @EnumSource(names = {"GZIP", "BZIP2", "XZ", "ZSTD", "ZIP"})
  void aCutOffArchiveIsRefused(Packing packing) throws IOException {
    byte[] packed =
        packing.pack(
            Writers.ALL
                .get(0)
                .write(Writers.random(new Random(1), 6000))
                .getBytes(StandardCharsets.UTF_8));
    for (int length : List.of(12, packed.length / 2, packed.length - 3)) {
      assertThat(logs.refusal(Arrays.copyOf(packed, length)))
          .startsWith("a.log: the file is cut off or damaged");
    }
  }

  @Test
  void aCutOffRecordIsRefused() {
    byte[] records = Writers.oracleGeneral(Writers.random(new Random(1), 10));
    assertThat(logs.refusal(Arrays.copyOf(records, records.length - 1)))
        .contains("a.log: record 10", "cut off");
  }

  @Test
  void binaryRecordsMayStartAsGzipDoes() {
    assertThat(
            logs.read(Writers.oracleGeneral(List.of(new Writers.Request(0x088b1f, 0, 5, 0))))
                .url(0))
        .isEqualTo("0");
  }

  @Test
  void whatJoiningAndTruncatingLeaveIsPassedOver() {
    assertThat(
            Logs.requests(logs.read("\0".repeat(5000) + "1 a 1\n\ufeff2 b 1\n# note\n \t\n\u001a")))
        .containsExactly("a 1", "b 1");
  }

  @Test
  void aLineMayBeOneMegabyteButNoMore() {
    String longest = "2 " + "x".repeat((1 << 20) - 4) + " 1";
    assertThat(logs.read("1 a 1\r\n" + longest + "\r\n3 b 1\r\n").requests()).isEqualTo(3);
    assertThat(logs.refusal("1 a 1\n".repeat(200_000) + longest + "0\n"))
        .contains("a.log: line 200001", "limit of 1 MB");
  }

  @Test
  void mutatedLogsAreReadOrRefusedButNeverCrash() throws IOException {
    Random random = new Random(11);
    int refused = 0;
    for (int round = 0; round < 20; round++) {
      for (Writers.Writer writer : Writers.ALL) {
        byte[] log =
            writer
                .write(Writers.random(random, 1 + random.nextInt(3)))
                .getBytes(StandardCharsets.UTF_8);
        Packing packing = round % 2 == 0 ? Packing.NONE : Packing.any(random);
        try {
          assertThat(logs.read(Mutations.of(packing.pack(log), random), writer.pairs()).bytes(0))
              .isPositive();
        } catch (BadInputException e) {
          assertThat(e).hasMessageStartingWith("a.log");
          refused++;
        }
      }
    }
    assertThat(refused).isBetween(2 * Writers.ALL.size(), 18 * Writers.ALL.size());
  }
}
