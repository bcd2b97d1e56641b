package org.cachesim.internal.trace.log.common;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.trace.log.field.SiteNames;
import org.cachesim.internal.trace.log.line.Addresses;
import org.cachesim.internal.trace.log.line.Entry;

/** Decides from a log's first lines which of the words around the client is the site. */
final class SiteSurvey {
  /** So many names for one address are its clients rather than its sites. */
  private static final int MANY_NAMES = 10;

  /** So many ports are those of clients rather than those that a server listens on. */
  private static final int MANY_PORTS = 6;

  private static final Pattern WITH_PORT = Pattern.compile("[\\d.]+:(\\d+)");
  private static final Pattern INNER_MACHINE =
      Pattern.compile("[^.]*\\d\\.(.*\\.)?(internal|local|localdomain|lan)");

  private static final String ADVICE =
      " Say what it is with the server's format string as logFormat: $host or %v for a site, and"
          + " any other variable to pass it over.";

  private final Map<Sites.Lead, Integer> kinds = new EnumMap<>(Sites.Lead.class);
  private final NameColumn leads = new NameColumn();
  private final NameColumn seconds = new NameColumn();
  private final NameColumn idents = new NameColumn();
  private final Set<String> clients = new HashSet<>();
  private final Set<String> ports = new HashSet<>();
  private final List<String> notes = new ArrayList<>();
  private int lines;
  private int forwarded;

  void add(Parties parties, Entry entry) {
    lines++;
    forwarded += parties.forwarded ? 1 : 0;
    if (!parties.lead.isEmpty()) {
      String lead = parties.lead.toString();
      kinds.merge(Sites.Lead.of(lead), 1, Integer::sum);
      leads.add(lead, entry);
      Matcher address = WITH_PORT.matcher(lead);
      if (address.matches()) {
        ports.add(address.group(1));
      }
    }
    if (!parties.second.isEmpty()) {
      seconds.add(parties.second.toString(), entry);
      clients.add(entry.client.toString());
    }
    if (!parties.ident.isMissing() && !Addresses.isBare(parties.ident)) {
      idents.add(parties.ident.toString(), entry);
    }
  }

  Sites conclude() {
    boolean afterClient = holdsSites(seconds, "after the client");
    if (afterClient && clients.size() == 1 && seconds.names().size() >= MANY_NAMES) {
      throw new BadInputException(
          "its lines start with one address and many names, so either could be the site." + ADVICE);
    }
    boolean inIdent = holdsSites(idents, "in the ident's place");
    return new Sites(lead(), afterClient, inIdent, notes);
  }

  /**
   * Names that could as well be users' are sites if nearly every line has one, and more shows it.
   */
  private boolean holdsSites(NameColumn column, String place) {
    if (column.mostly(name -> SiteNames.isLikely(name) || name.matches("localhost|.*:\\d+"))) {
      return 4 * column.lines() > lines;
    }
    if (10 * column.lines() < 9 * lines) {
      return false;
    }
    boolean sites = column.mostly(SiteNames::isPossible) || column.differ();
    if (sites || column.names().size() > 1) {
      notes.add(
          "The word " + place + (sites ? " is read" : " is not read") + " as the site." + ADVICE);
    }
    return sites;
  }

  private Sites.Lead lead() {
    int sites = kinds.getOrDefault(Sites.Lead.SITE, 0);
    int plain = kinds.getOrDefault(Sites.Lead.UNCLEAR, 0);
    if (ports.size() >= MANY_PORTS || forwarded > leads.lines()) {
      return Sites.Lead.FORWARDED;
    }
    if (2 * (sites + plain) <= leads.lines()) {
      boolean pods = 2 * kinds.getOrDefault(Sites.Lead.MACHINE, 0) > leads.lines();
      return pods ? Sites.Lead.MACHINE : Sites.Lead.UNCLEAR;
    }
    return sites > 0 && !leads.mostly(INNER_MACHINE.asMatchPredicate())
        ? Sites.Lead.SITE
        : unclearLead();
  }

  private Sites.Lead unclearLead() {
    String word = "word before the client, such as " + Printable.quote(leads.names().first()) + ",";
    boolean numbered =
        leads.names().stream().map(name -> name.replaceAll("\\d+", "#")).distinct().count() == 1;
    if (leads.alike() && !numbered) {
      throw new BadInputException(
          "the " + word + " could name the site or the machine that logged the line." + ADVICE);
    }
    notes.add(
        "The "
            + word
            + (leads.alike()
                ? " is read as the machine, and is no part of the URLs."
                : " is read as the site, a part of each URL.")
            + ADVICE);
    return leads.alike() ? Sites.Lead.MACHINE : Sites.Lead.SITE;
  }
}
