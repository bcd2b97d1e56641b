package org.cachesim.benchmarks.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.cachesim.benchmarks.SmallLog;
import org.cachesim.internal.support.text.Names;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.TraceSummary;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SampleLogTest {
  @ParameterizedTest
  @EnumSource(SampleFormat.class)
  void isReadBackInItsFormatAsTheSameRequests(SampleFormat format, @TempDir Path folder) {
    Trace original = SmallLog.trace();
    Path file = folder.resolve("sample");
    SampleLog.write(original, format, file);

    TraceSummary read = new WorkFolder(folder).open(List.of(file)).summary();

    assertThat(read.format()).isEqualTo(Names.of(format));
    assertThat(read.skipped().total()).isZero();
    assertThat(read.requests()).isEqualTo(original.requests());
    assertThat(read.objects()).isEqualTo(original.objects());
    assertThat(read.bytes()).isEqualTo(original.summary().bytes());
  }
}
