package org.cachesim.internal.model.usage.topic;

import java.util.Arrays;
import org.cachesim.internal.model.usage.visit.Usage;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.file.Scratch;

/** How often each user viewed each page: a sparse matrix, outside the heap, with a row a user. */
final class ViewCounts {
  private final int pages;
  private final long[] starts;
  private final Column pageOfCell;
  private final Column countOfCell;

  ViewCounts(Usage usage, Scratch scratch) {
    pages = usage.pages().count();
    starts = new long[usage.users() + 1];
    pageOfCell = scratch.column(usage.views(), Integer.BYTES);
    countOfCell = scratch.column(usage.views(), Long.BYTES);
    long[] lastCell = new long[pages];
    Arrays.fill(lastCell, -1);
    long cells = 0;
    for (int user = 0; user < usage.users(); user++) {
      for (long view = usage.firstView(user); view < usage.firstView(user + 1); view++) {
        int page = usage.page(view);
        if (lastCell[page] < starts[user]) {
          lastCell[page] = cells;
          pageOfCell.putInt(cells++, page);
        }
        countOfCell.putLong(lastCell[page], countOfCell.getLong(lastCell[page]) + 1);
      }
      starts[user + 1] = cells;
    }
  }

  int users() {
    return starts.length - 1;
  }

  int pages() {
    return pages;
  }

  long start(int user) {
    return starts[user];
  }

  long end(int user) {
    return starts[user + 1];
  }

  int page(long cell) {
    return pageOfCell.getInt(cell);
  }

  double count(long cell) {
    return (double) countOfCell.getLong(cell);
  }
}
