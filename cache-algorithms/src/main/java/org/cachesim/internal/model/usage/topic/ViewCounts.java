package org.cachesim.internal.model.usage.topic;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.cachesim.internal.model.usage.visit.Usage;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.file.Scratch;
import org.cachesim.internal.support.thread.Workers;

/**
 * How often each user viewed each page: a sparse matrix, outside the heap. It has a row for each
 * user and a column for each page, or the other way round.
 */
final class ViewCounts {
  /** About the cells of one job. A smaller matrix is not worth a second thread. */
  private static final long BLOCK_CELLS = 1 << 13;

  private static final int BATCH_CELLS = 128;

  private final int columns;
  private final long[] starts;
  private final Column columnOfCell;
  private final Column countOfCell;

  @SuppressWarnings("unused") // Storing it keeps the JIT from dropping the loads.
  private long preloaded;

  private ViewCounts(int rows, int columns, long mostCells, Scratch scratch) {
    this.columns = columns;
    starts = new long[rows + 1];
    columnOfCell = scratch.column(mostCells, Integer.BYTES);
    countOfCell = scratch.column(mostCells, Long.BYTES);
  }

  /** With a row for each user. */
  ViewCounts(Usage usage, Scratch scratch) {
    this(usage.users(), usage.pages().count(), usage.views(), scratch);
    long[] lastCell = new long[columns];
    Arrays.fill(lastCell, -1);
    long cells = 0;
    for (int user = 0; user < usage.users(); user++) {
      for (long view = usage.firstView(user); view < usage.firstView(user + 1); view++) {
        int page = usage.page(view);
        if (lastCell[page] < starts[user]) {
          lastCell[page] = cells;
          columnOfCell.putInt(cells++, page);
        }
        countOfCell.putLong(lastCell[page], countOfCell.getLong(lastCell[page]) + 1);
      }
      starts[user + 1] = cells;
    }
  }

  /** The same with rows for columns. A row's cells are in the order of their columns. */
  ViewCounts transposed(Scratch scratch) {
    ViewCounts other = new ViewCounts(columns, rows(), cells(), scratch);
    for (long cell = 0; cell < cells(); cell++) {
      other.starts[column(cell) + 1]++;
    }
    Arrays.parallelPrefix(other.starts, Long::sum);
    long[] next = other.starts.clone();
    for (int row = 0; row < rows(); row++) {
      for (long cell = start(row); cell < end(row); cell++) {
        long place = next[column(cell)]++;
        other.columnOfCell.putInt(place, row);
        other.countOfCell.putLong(place, countOfCell.getLong(cell));
      }
    }
    return other;
  }

  /** Does a job for each row, on all threads. */
  void forEachRow(Workers workers, IntConsumer job) {
    forEachBlock(workers, (from, to) -> IntStream.range(from, to).forEach(job));
  }

  /**
   * The same for a job that reads the rows of a table that its cells' columns name. Those are
   * loaded ahead in batches, which wait for memory together and not in turn.
   */
  void forEachRow(Workers workers, TopicTable read, IntConsumer job) {
    forEachBlock(
        workers,
        (from, to) -> {
          long loaded = start(from);
          long sum = 0;
          for (int row = from; row < to; row++) {
            if (loaded < end(row)) {
              for (long end = Math.min(start(to), end(row) + BATCH_CELLS); loaded < end; loaded++) {
                sum += read.preload(column(loaded));
              }
            }
            job.accept(row);
          }
          preloaded = sum;
        });
  }

  private interface Block {
    void run(int fromRow, int toRow);
  }

  private void forEachBlock(Workers workers, Block block) {
    int blocks = (int) Math.min(rows(), 1 + cells() / BLOCK_CELLS);
    workers.forEach(
        blocks,
        i -> block.run((int) ((long) i * rows() / blocks), (int) ((i + 1L) * rows() / blocks)));
  }

  int rows() {
    return starts.length - 1;
  }

  int columns() {
    return columns;
  }

  long cells() {
    return starts[rows()];
  }

  long start(int row) {
    return starts[row];
  }

  long end(int row) {
    return starts[row + 1];
  }

  int column(long cell) {
    return columnOfCell.getInt(cell);
  }

  double count(long cell) {
    return (double) countOfCell.getLong(cell);
  }
}
