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

  /** Others may be those of clients. */
  private static final Pattern SERVER_PORT =
      Pattern.compile("\\d{1,3}|8\\d{3}|[3579]00\\d|3128|[49]443|608\\d");

  private static final Pattern WITH_PORT = Pattern.compile("([\\d.]+):(\\d+)");
  private static final Pattern MACHINE =
      Pattern.compile(
          "(?i)([\\w-]*-|web|app|node|srv|server|host|edge|cache|proxy|lb|fe|front|nginx|varnish)\\d+(\\..*)?");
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

  private final Set<String> addresses = new HashSet<>();
  private final Set<String> ports = new HashSet<>();
  private final List<String> notes = new ArrayList<>();
  private int lines;
  private int forwarded;
  private int linesWithPorts;
  private int namesOfClients;

  void add(Parties parties, Entry entry) {
    lines++;
    forwarded += parties.forwarded ? 1 : 0;
    if (!parties.lead.isEmpty()) {
      String lead = parties.lead.toString();
      kinds.merge(Sites.Lead.of(lead), 1, Integer::sum);
      leads.add(lead, entry);
      Matcher address = WITH_PORT.matcher(lead);
      namesOfClients += spells(lead, entry.client.toString()) ? 1 : 0;
      if (address.matches() && !SERVER_PORT.matcher(address.group(2)).matches()) {
        addresses.add(address.group(1));
        ports.add(address.group(2));
        linesWithPorts++;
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

  /**
   * Whether a name has the last three numbers of an address, as providers' names for clients do.
   */
  private static boolean spells(String name, String address) {
    List<String> numbers = List.of(address.split("\\.", -1));
    return numbers.size() == 4
        && List.of(name.split("\\D+", -1)).containsAll(numbers.subList(1, 4));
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
    int names = leads.names().size();
    // Clients' ports and junk in a header hardly repeat, whereas sites do.
    boolean clientPorts =
        Math.min(ports.size(), addresses.size()) > 2
            || ports.size() >= MANY_NAMES
            || (ports.size() > 1 && 2 * ports.size() > linesWithPorts);
    boolean repeated = 10 * leads.lines() >= lines && leads.lines() >= MANY_NAMES * names;
    if (clientPorts || (forwarded > leads.lines() && !(names > 0 && repeated))) {
      return Sites.Lead.FORWARDED;
    }
    if (2 * kinds.getOrDefault(Sites.Lead.VERDICT, 0) > leads.lines()) {
      return Sites.Lead.VERDICT;
    }
    if (2 * (sites + plain) <= leads.lines()) {
      boolean pods = 2 * kinds.getOrDefault(Sites.Lead.MACHINE, 0) > leads.lines();
      return !pods ? Sites.Lead.UNCLEAR : sites > 0 ? Sites.Lead.SITE : Sites.Lead.MACHINE;
    }
    if (sites == 0 && names >= MANY_NAMES && 2 * names > leads.lines()) {
      return Sites.Lead.OTHER; // An id of each request.
    }
    if (2 * namesOfClients > leads.lines()) {
      return Sites.Lead.OTHER;
    }
    boolean machineLike =
        sites == 0 || leads.names().stream().allMatch(INNER_MACHINE.asMatchPredicate());
    if (!machineLike && leads.alike() && areMachines()) {
      note(false);
    }
    return machineLike ? unclearLead() : Sites.Lead.SITE;
  }

  private boolean areMachines() {
    return leads.mostly(MACHINE.asMatchPredicate());
  }

  /** An example is given only if it cannot be an address. */
  private String word() {
    String name = leads.names().first();
    return "word before the client"
        + (name.matches(".*(:|\\d[.-]\\d).*") ? "" : ", such as " + Printable.quote(name) + ",");
  }

  private void note(boolean machine) {
    notes.add(
        "The "
            + word()
            + (machine
                ? " is read as the machine, and is no part of the URLs."
                : " is read as the site, a part of each URL.")
            + ADVICE);
  }

  private Sites.Lead unclearLead() {
    if (leads.alike() && !areMachines()) {
      throw new BadInputException(
          "the " + word() + " could name the site or the machine that logged the line." + ADVICE);
    }
    note(leads.alike());
    return leads.alike() ? Sites.Lead.MACHINE : Sites.Lead.SITE;
  }
}
