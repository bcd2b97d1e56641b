package org.cachesim.internal.trace.log.format;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.cachesim.internal.trace.Logged;
import org.cachesim.internal.trace.log.field.Columns;
import org.cachesim.internal.trace.log.field.Inspectable;
import org.cachesim.internal.trace.log.field.Leftovers;
import org.cachesim.internal.trace.log.field.Role;
import org.cachesim.internal.trace.log.line.Doubt;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.line.Layout;
import org.cachesim.internal.trace.log.line.LineParser;
import org.cachesim.internal.trace.log.line.Verdict;

/** A layout whose fields have no names, less those for which {@code columns} has a dash. */
record Unreading(Layout layout, Columns columns) implements Layout {
  private static final Set<Role> POSSIBLE =
      EnumSet.of(Role.HOST, Role.QUERY, Role.CACHE, Role.EDGE, Role.DURATION);

  /** Whether some columns ask no more than this can do. */
  static boolean serves(Columns columns) {
    return columns.onlyLeavesOut() && POSSIBLE.containsAll(columns.choices().keySet());
  }

  static Layout of(Layout layout, Columns columns) {
    return columns.choices().isEmpty() ? layout : new Unreading(layout, columns);
  }

  @Override
  public String source() {
    return layout.source();
  }

  @Override
  public List<String> notes() {
    return layout.notes();
  }

  private boolean leaves(Role role) {
    return columns.choices().containsKey(role);
  }

  @Override
  public LineParser parser() {
    LineParser parser = layout.parser();
    return new Inspectable() {
      @Override
      public Verdict parse(byte[] line, int start, int end, Entry entry) {
        Verdict verdict = parser.parse(line, start, end, entry);
        forget(entry);
        return verdict;
      }

      @Override
      public void show(Leftovers leftovers) {
        columns.show(leftovers);
        if (parser instanceof Inspectable inspectable) {
          inspectable.show(leftovers);
        }
      }
    };
  }

  private void forget(Entry entry) {
    if (leaves(Role.HOST)) {
      entry.host.clear();
    }
    if (leaves(Role.EDGE)) {
      entry.edge.clear();
    }
    if (leaves(Role.DURATION)) {
      entry.durationMillis = 0;
    }
    if (leaves(Role.CACHE)) {
      entry.logged = Logged.UNKNOWN;
      entry.doubt = entry.doubt == Doubt.VERDICT ? null : entry.doubt;
    }
  }
}
