package org.cachesim.internal.trace.log.common;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.trace.log.field.SiteNames;
import org.cachesim.internal.trace.log.line.Addresses;
import org.cachesim.internal.trace.log.line.Entry;

/** Decides from a log's first lines which of the words around the client is the site. */
final class SiteSurvey {
  /** So many names for one address are its clients rather than its sites. */
  private static final int MANY_NAMES = 10;

  private static final String ADVICE =
      " Say what it is with the server's format string as logFormat: $host or %v for a site, and"
          + " any other variable to pass it over.";

  /** Who asked for a URL first, and the size that it had there. */
  private record Seen(String lead, long bytes) {}

  private final Map<Sites.Lead, Integer> leads = new EnumMap<>(Sites.Lead.class);
  private final SortedSet<String> plainNames = new TreeSet<>();
  private final Map<String, Seen> urls = new HashMap<>();
  private final Set<String> clients = new HashSet<>();
  private final Set<String> seconds = new HashSet<>();
  private int lines;
  private int sitesAfterClient;
  private int sitesInIdent;
  private int otherIdents;
  private int sameSizes;
  private int otherSizes;

  void add(Parties parties, Entry entry) {
    lines++;
    if (!parties.lead.isEmpty()) {
      addLead(parties.lead.toString(), entry);
    }
    if (!parties.second.isEmpty() && SiteNames.isPossible(parties.second.toString())) {
      sitesAfterClient++;
      seconds.add(parties.second.toString());
      clients.add(entry.client.toString());
    }
    if (!parties.ident.isMissing() && !Addresses.isBare(parties.ident)) {
      boolean site = SiteNames.isPossible(parties.ident.toString());
      sitesInIdent += site ? 1 : 0;
      otherIdents += site ? 0 : 1;
    }
  }

  private void addLead(String lead, Entry entry) {
    Sites.Lead kind = Sites.Lead.of(lead);
    leads.merge(kind, 1, Integer::sum);
    if (kind == Sites.Lead.UNCLEAR) {
      plainNames.add(lead);
    }
    Seen seen = urls.putIfAbsent(entry.url.toString(), new Seen(lead, entry.bytes));
    if (seen != null && !seen.lead.equals(lead) && entry.status == Entry.OK) {
      sameSizes += seen.bytes == entry.bytes ? 1 : 0;
      otherSizes += seen.bytes == entry.bytes ? 0 : 1;
    }
  }

  Sites conclude() {
    boolean afterClient = 2 * sitesAfterClient > lines;
    if (afterClient && clients.size() == 1 && seconds.size() >= MANY_NAMES) {
      throw new BadInputException(
          "its lines start with one address and many names, so either could be the site." + ADVICE);
    }
    boolean inIdent = sitesInIdent > otherIdents && 4 * sitesInIdent > lines;
    List<String> notes = new ArrayList<>();
    return new Sites(lead(notes), afterClient, inIdent, notes);
  }

  private Sites.Lead lead(List<String> notes) {
    int sites = leads.getOrDefault(Sites.Lead.SITE, 0);
    int plain = leads.getOrDefault(Sites.Lead.UNCLEAR, 0);
    int all = leads.values().stream().mapToInt(Integer::intValue).sum();
    if (2 * (sites + plain) <= all) {
      boolean pods = 2 * leads.getOrDefault(Sites.Lead.MACHINE, 0) > all;
      return pods ? Sites.Lead.MACHINE : Sites.Lead.UNCLEAR;
    }
    return sites > 0 ? Sites.Lead.SITE : plainLead(notes);
  }

  /** Machines serve the same files under the same paths, and sites seldom do. */
  private Sites.Lead plainLead(List<String> notes) {
    String word = "word before the client, such as " + Printable.quote(plainNames.first()) + ",";
    boolean alike = sameSizes > 2 * otherSizes;
    boolean numbered =
        plainNames.stream().map(name -> name.replaceFirst("\\d+$", "#")).distinct().count() == 1;
    if (alike && !numbered) {
      throw new BadInputException(
          "the " + word + " could name the site or the machine that logged the line." + ADVICE);
    }
    notes.add(
        "The "
            + word
            + (alike
                ? " is read as the machine, and is no part of the URLs."
                : " is read as the site, a part of each URL.")
            + ADVICE);
    return alike ? Sites.Lead.MACHINE : Sites.Lead.SITE;
  }
}
