package org.cachesim.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.error.Mistakes;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.file.AtomicFile;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Workers;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.compile.ReadOptions;
import org.cachesim.internal.trace.store.TraceStore;

/** Writes logs into a folder and compiles them. */
public record Logs(Path directory) {
  public Workspace workspace(int threads) {
    return new Workspace(directory.resolve("cache"), new Workers(threads), Journal.SILENT);
  }

  /** Options from pairs of an element and its text. */
  public static ReadOptions options(String... pairs) {
    Map<String, String> given = new HashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      given.put(pairs[i], pairs[i + 1]);
    }
    Mistakes mistakes = new Mistakes();
    ReadOptions options = ReadOptions.parse(given::get, mistakes);
    mistakes.throwIfAny();
    return options;
  }

  public Path write(String name, String text) {
    return write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  public Path write(String name, byte[] bytes) {
    Path file = directory.resolve(name);
    AtomicFile.write(file, out -> out.write(bytes));
    return file;
  }

  public Trace open(List<Path> files, String... options) {
    return new TraceStore(workspace(2)).open(files, options(options));
  }

  public Trace read(byte[] bytes, String... options) {
    return open(List.of(write("a.log", bytes)), options);
  }

  public Trace read(String text, String... options) {
    return read(text.getBytes(StandardCharsets.UTF_8), options);
  }

  /** The message with which a log is refused. */
  public String refusal(byte[] bytes, String... options) {
    return assertThrows(BadInputException.class, () -> read(bytes, options)).getMessage();
  }

  public String refusal(String text, String... options) {
    return refusal(text.getBytes(StandardCharsets.UTF_8), options);
  }

  /** The codes of a trace's warnings. */
  public static List<String> codes(Trace trace) {
    return trace.summary().warnings().stream().map(Warning::codeName).toList();
  }

  /** The message of the one warning with this code. */
  public static String warning(Trace trace, String code) {
    assertThat(codes(trace)).containsOnlyOnce(code);
    return trace.summary().warnings().get(codes(trace).indexOf(code)).message();
  }

  /** Each request as {@code url bytes}. */
  public static List<String> requests(Trace trace) {
    return each(trace, i -> trace.url(trace.object(i)) + " " + trace.bytes(i));
  }

  /** Each request as {@code time url bytes duration type outcome}. */
  public static List<String> details(Trace trace) {
    return each(
        trace,
        i ->
            Instant.EPOCH.plusNanos(trace.timeMicros(i) * 1000)
                + " "
                + trace.url(trace.object(i))
                + " "
                + trace.bytes(i)
                + " "
                + trace.durationMillis(i)
                + "ms "
                + trace.type(i)
                + " "
                + trace.logged(i));
  }

  public static <T> List<T> each(Trace trace, LongFunction<T> value) {
    return LongStream.range(0, trace.requests()).mapToObj(value).toList();
  }
}
