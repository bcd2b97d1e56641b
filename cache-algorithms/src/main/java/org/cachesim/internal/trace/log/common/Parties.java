package org.cachesim.internal.trace.log.common;

import org.cachesim.internal.trace.log.field.Leftovers;
import org.cachesim.internal.trace.log.line.Addresses;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;

/**
 * Reads all before the time: perhaps a site, a client or a forwarded-for list, perhaps the last
 * proxy, the ident and the user. It is reused from line to line.
 */
final class Parties {
  private static final Span UNKNOWN = Span.of("unknown");

  /** A word before the client that is no address. */
  final Span lead = new Span();

  /** A word after the client that is no address. */
  final Span second = new Span();

  final Span ident = new Span();

  private final Sites sites;
  private final Span user = new Span();
  private final Span word = new Span();

  Parties(Sites sites) {
    this.sites = sites;
  }

  /** The user may hold spaces, but the ident is nearly always a dash. */
  boolean read(byte[] line, int start, int to, Entry entry) {
    int userEnd = Scan.trimEnd(line, start, to);
    int userStart = Scan.wordStart(line, start, userEnd);
    int identEnd = Scan.trimEnd(line, start, userStart);
    ident.set(line, Scan.wordStart(line, start, identEnd), identEnd);
    user.set(line, userStart, userEnd);
    if (!user.isMissing()) {
      findDash(line, start, ident.start());
    } else if (to - userEnd > 1 && !ident.isMissing()) {
      ident.set(user); // With escape=json, nginx writes nothing for no user.
    }
    lead.clear();
    second.clear();
    int from = Scan.skipBlanks(line, start, ident.start());
    int end = Scan.trimEnd(line, from, ident.start());
    if (from >= end || !readAddresses(line, from, end, entry)) {
      return false;
    }
    if (sites.inIdent() && entry.host.isEmpty() && !Addresses.isBare(ident)) {
      entry.host.set(ident);
    }
    return lead.isEmpty() || readLead(entry);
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
    if (at < to && line[from] != '"' && Scan.find(line, from, at, ',') == at) {
      if (Addresses.isBare(word)) {
        return readAfterAddress(line, at, to, entry);
      }
      if (!word.isMissing() && !word.is(UNKNOWN)) {
        lead.set(word);
      }
      at = word.nextWord(line, at, to);
      if (at < to && Addresses.isBare(word)) {
        return readAfterAddress(line, at, to, entry) && second.isEmpty();
      }
    }
    boolean quoted = word.at(0) == '"';
    if (!quoted && line[at - 1] != ',') {
      entry.setClient(line, word.start(), at);
      return at == to;
    }
    if (quoted) {
      entry.setClient(line, word.start() + 1, Scan.find(line, word.start() + 1, to, '"'));
    } else {
      entry.setClient(line, word.start(), to);
    }
    return true;
  }

  /** The current word is an address, and more addresses or one name follow it. */
  private boolean readAfterAddress(byte[] line, int from, int to, Entry entry) {
    entry.client.set(word);
    int at = word.nextWord(line, from, to);
    boolean list = word.at(0) == '"' || Scan.find(line, word.start(), at, ',') < at;
    if (list || word.isMissing() || Addresses.isBare(word)) {
      Addresses.firstPublic(line, entry.client.start(), to, entry.client);
    } else {
      second.set(word);
      if (sites.afterClient()) {
        entry.host.set(second);
      }
    }
    return list || at == to;
  }

  private boolean readLead(Entry entry) {
    Sites.Lead kind =
        sites.lead() == Sites.Lead.UNCLEAR ? Sites.Lead.of(lead.toString()) : sites.lead();
    if (kind == Sites.Lead.SITE) {
      entry.host.set(lead);
    } else if (kind == Sites.Lead.MACHINE) {
      entry.edge.set(lead);
    } else if (kind == Sites.Lead.UNCLEAR) {
      entry.fault = "the word before its client may or may not be a site";
    }
    return kind != Sites.Lead.UNCLEAR;
  }

  void show(Leftovers leftovers) {
    leftovers.unnamed("the word after the client", second);
    leftovers.unnamed("the ident's place", ident);
    leftovers.unnamed("the user's place", user);
  }
}
