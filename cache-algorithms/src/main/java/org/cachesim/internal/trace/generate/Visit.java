package org.cachesim.internal.trace.generate;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collections;
import java.util.Queue;

/** One generated user's stay, and what it has yet to ask for. */
final class Visit {
  final int user;
  final Queue<Resource> wanted = new ArrayDeque<>();
  int pagesLeft;
  int previousPage = Audience.NO_PAGE;
  int page = Audience.NO_PAGE;

  private final BitSet hostsSeen = new BitSet();

  Visit(int user, int pages) {
    this.user = user;
    pagesLeft = pages;
  }

  /** Wants a page and what it embeds. A browser fetches a host's shared objects once a visit. */
  void open(int next, Web web) {
    previousPage = page;
    page = next;
    pagesLeft--;
    Collections.addAll(wanted, web.page(page));
    int host = web.hostOf(page);
    if (!hostsSeen.get(host)) {
      hostsSeen.set(host);
      Collections.addAll(wanted, web.hostWide(host));
    }
  }
}
