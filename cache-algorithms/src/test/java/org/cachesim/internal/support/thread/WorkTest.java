package org.cachesim.internal.support.thread;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkTest {
  @Test
  void aStepWithNoMeasureSaysThatItGoesOn() {
    CompletableFuture<String> firstLine = new CompletableFuture<>();
    Journal journal = Journal.of(firstLine::complete, firstLine::complete);
    assertThat(Progress.during(journal, "Fitting", firstLine::join, 1_000_000))
        .startsWith("Fitting: still going after ");
  }

  @Test
  void resultsKeepTheOrderOfTheItems() {
    List<Integer> items = IntStream.range(0, 1000).boxed().toList();
    assertThat(new Workers(4).map(items, i -> i)).isEqualTo(items);
  }

  @Test
  void theFailureOfTheLowestJobIsThrown() {
    assertThatThrownBy(
            () ->
                new Workers(4)
                    .forEach(
                        100,
                        i -> {
                          if (i >= 7) {
                            throw new IllegalStateException("job " + i);
                          }
                        }))
        .hasMessage("job 7");
  }

  @Test
  void anInterruptedCallerWaitsForTheRunningJobs() {
    Thread caller = Thread.currentThread();
    CompletableFuture<Boolean> started = new CompletableFuture<>();
    AtomicBoolean ended = new AtomicBoolean();
    IntConsumer job =
        i -> {
          if (Thread.currentThread().equals(caller)) {
            started.join();
            caller.interrupt();
          } else {
            started.complete(true);
            new CompletableFuture<>().completeOnTimeout(true, 200, TimeUnit.MILLISECONDS).join();
            ended.set(true);
          }
        };
    assertThatThrownBy(() -> new Workers(2).forEach(2, job))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(ended).isTrue();
  }

  @Test
  void progressIsSilentAtFirstAndThenSpeaksEveryFewSeconds() {
    List<String> lines = new ArrayList<>();
    AtomicLong clock = new AtomicLong();
    Progress progress =
        new Progress(Journal.of(lines::add, lines::add), "Replaying", 20, clock::get);
    for (int i = 0; i < 12; i++) {
      clock.addAndGet(1_000_000_000);
      progress.advance(1);
    }
    assertThat(lines).containsExactly("Replaying: 25% after 5 s", "Replaying: 50% after 10 s");
  }

  @Test
  void aCheckedExceptionFromAnotherLanguageStillWaitsForTheRunningJobs() {
    Thread caller = Thread.currentThread();
    Phaser bothStarted = new Phaser(2);
    AtomicBoolean ended = new AtomicBoolean();
    IntConsumer job =
        i -> {
          bothStarted.arriveAndAwaitAdvance();
          if (Thread.currentThread().equals(caller)) {
            WorkTest.<RuntimeException>throwUndeclared(new IOException("undeclared"));
          }
          LockSupport.parkNanos(100_000_000);
          ended.set(true);
        };
    assertThatThrownBy(() -> new Workers(2).forEach(2, job)).hasRootCauseMessage("undeclared");
    assertThat(ended).isTrue();
  }

  @SuppressWarnings("unchecked")
  private static <T extends Throwable> void throwUndeclared(Throwable failure) throws T {
    throw (T) failure;
  }
}
