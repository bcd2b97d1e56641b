package org.cachesim.internal.trace.log.common;

import org.cachesim.internal.trace.log.field.Leftovers;
import org.cachesim.internal.trace.log.field.SiteNames;
import org.cachesim.internal.trace.log.line.Addresses;
import org.cachesim.internal.trace.log.line.CacheResults;
import org.cachesim.internal.trace.log.line.Doubt;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;

/**
 * Reads all before the time: perhaps a site, a client or a forwarded-for list, perhaps the last
 * proxy, the ident and the user. It is reused from line to line.
 */
final class Parties {
  private static final Span DASHES = Span.of(" - - ");
  private static final Span UNKNOWN = Span.of("unknown");

  /** A word before the client that is no address. */
  final Span lead = new Span();

  /** A word after the client that is no address. */
  final Span second = new Span();

  final Span ident = new Span();

  /** Whether the line starts with an address that other words follow. */
  boolean forwarded;

  private final Sites sites;
  private final CacheResults results = new CacheResults();
  private final Span user = new Span();
  private final Span word = new Span();

  Parties(Sites sites) {
    this.sites = sites;
  }

  boolean read(byte[] line, int start, int to, Entry entry) {
    lead.clear();
    second.clear();
    forwarded = false;
    // Most lines have one address and two dashes.
    int end = Scan.blank(line, start, to);
    if (end > start
        && line[start] != '"'
        && to - end == DASHES.length()
        && word.set(line, end, to).is(DASHES)) {
      ident.clear();
      user.clear();
      entry.setClient(line, start, end);
      return true;
    }
    return readAny(line, start, to, entry);
  }

  /** The user may hold spaces, but the ident is nearly always a dash. */
  private boolean readAny(byte[] line, int start, int to, Entry entry) {
    int userEnd = Scan.trimEnd(line, start, to);
    int userStart = Scan.wordStart(line, start, userEnd);
    int identEnd = Scan.trimEnd(line, start, userStart);
    ident.set(line, Scan.wordStart(line, start, identEnd), identEnd);
    user.set(line, userStart, userEnd);
    if (to - userEnd > 1 && Addresses.isBare(ident) && !user.isMissing()) {
      ident.set(user); // No user, and a site in the ident's place.
      user.clear();
    } else if (!user.isMissing()) {
      findDash(line, start, ident.start());
    } else if (to - userEnd > 1 && !ident.isMissing()) {
      ident.set(user); // With escape=json, nginx writes nothing for no user.
    }
    int from = Scan.skipBlanks(line, start, ident.start());
    int end = Scan.trimEnd(line, from, ident.start());
    if (from >= end || !readAddresses(line, from, end, entry)) {
      return false;
    }
    if (!lead.isEmpty()) {
      readLead(entry);
    }
    // Where the first lines showed no such column, a name that is clearly a site's is still one.
    if (!second.isEmpty()
        && entry.host.isEmpty()
        && (sites.afterClient() || isClearlySite(second))) {
      entry.host.set(second);
    }
    if (!ident.isMissing()
        && entry.host.isEmpty()
        && (sites.inIdent() ? !Addresses.isBare(ident) : isClearlySite(ident))) {
      entry.host.set(ident);
    }
    return true;
  }

  private static boolean isClearlySite(Span name) {
    return SiteNames.isLikely(name.toString());
  }

  private void findDash(byte[] line, int start, int to) {
    for (int at = word.nextWord(line, start, to); at < to; ) {
      at = word.nextWord(line, at, to);
      if (word.length() == 1 && word.isMissing()) {
        ident.set(word);
        return;
      }
    }
  }

  private boolean readAddresses(byte[] line, int from, int to, Entry entry) {
    int at = word.nextWord(line, from, to);
    if (at < to && Scan.find(line, from, at, ',') == at && !isQuotedList()) {
      word.unquote();
      if (Addresses.isBare(word)) {
        forwarded = true;
        return readAfterAddress(line, at, to, entry);
      }
      if (!word.isMissing() && !word.is(UNKNOWN)) {
        lead.set(word);
      }
      at = word.nextWord(line, at, to);
      if (at < to && word.isMissing()) {
        at = word.nextWord(line, at, to);
      }
      if (at < to && Addresses.isBare(word)) {
        return readAfterAddress(line, at, to, entry) && second.isEmpty();
      }
    }
    boolean quoted = word.at(0) == '"';
    if (!quoted && line[at - 1] != ',') {
      entry.setClient(line, word.start(), at);
      return at == to || (Scan.find(line, word.start(), at, ',') < at && findSecond(line, at, to));
    }
    int end = findSecond(line, at, to) ? Scan.trimEnd(line, at, second.start()) : to;
    if (quoted) {
      entry.setClient(line, word.start() + 1, Scan.find(line, word.start() + 1, to, '"'));
    } else {
      entry.setClient(line, word.start(), end);
    }
    return true;
  }

  /** Whether the current word opens a quoted forwarded-for list, and is no quoted site. */
  private boolean isQuotedList() {
    return word.at(0) == '"'
        && (word.length() < "\"a.b\"".length()
            || word.at(word.length() - 1) != '"'
            || Scan.isDigit(word.at(1))
            || !SiteNames.isPossible(word.toString().replace("\"", "")));
  }

  /** Takes the last word after a list, if it is no address and no part of the list. */
  private boolean findSecond(byte[] line, int from, int to) {
    int start = Scan.wordStart(line, from, to);
    second.set(line, start, to);
    if (start == from
        || line[start - 2] == ','
        || line[to - 1] == '"'
        || second.isMissing()
        || Addresses.isBare(second)) {
      second.clear();
    }
    return !second.isEmpty();
  }

  /** The current word is an address, and more addresses or one name follow it. */
  private boolean readAfterAddress(byte[] line, int from, int to, Entry entry) {
    entry.client.set(word);
    int at = word.nextWord(line, from, to);
    boolean list = word.at(0) == '"' || Scan.find(line, word.start(), at, ',') < at;
    if (word.at(0) == '"' && at == to && !isQuotedList()) {
      second.set(word);
      second.unquote();
    } else if (list || word.isMissing() || Addresses.isBare(word)) {
      Addresses.firstPublic(line, entry.client.start(), to, entry.client);
    } else {
      second.set(word);
    }
    return list || at == to;
  }

  private void readLead(Entry entry) {
    Sites.Lead kind =
        switch (sites.lead()) {
          case UNCLEAR -> Sites.Lead.of(lead.toString());
          case FORWARDED -> isClearlySite(lead) ? Sites.Lead.SITE : Sites.Lead.FORWARDED;
          // A time or a number is no site, even in a column of sites.
          case SITE ->
              lead.at(0) <= '9' && Sites.Lead.of(lead.toString()) == Sites.Lead.OTHER
                  ? Sites.Lead.OTHER
                  : Sites.Lead.SITE;
          default -> sites.lead();
        };
    switch (kind) {
      case SITE -> entry.host.set(lead);
      case MACHINE -> entry.edge.set(lead);
      case FORWARDED -> entry.client.set(Scan.isDigit(lead.at(0)) ? lead : entry.client);
      case UNCLEAR -> {
        entry.host.set(lead);
        entry.doubt(Doubt.SITE, lead);
      }
      case VERDICT -> results.read(lead, entry);
      case OTHER -> {}
    }
  }

  void show(Leftovers leftovers) {
    leftovers.unnamed("the word after the client", second);
    leftovers.unnamed("the ident's place", ident);
    leftovers.unnamed("the user's place", user);
  }
}
