package org.cachesim.benchmarks.whole;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.cachesim.internal.support.text.TextTable;

/** Checks that a race is between equals: that both programs come to the same counts. */
enum Agreement {
  /** On objects of many sizes. */
  MIXED_SIZES("Mixed sizes", Map.of()),
  /** On objects of one size, where more rules are the same. Theirs of s3-fifo is only nearly so. */
  EQUAL_SIZES("Equal sizes", Map.of("arc", 0.0001, "s3-fifo", 0.0012));

  private static final Set<String> SAME_RULES =
      Set.of("lru", "fifo", "clock", "lfu", "sieve", "gdsf");

  /** The rounding to four decimals, and a few misses that the rounding of keys moves. */
  private static final double PRINTED = 0.00005 + 1e-6;

  private final String title;

  @SuppressWarnings("ImmutableEnumChecker") // From Map.of.
  private final Map<String, Double> otherTolerances;

  Agreement(String title, Map<String, Double> otherTolerances) {
    this.title = title;
    this.otherTolerances = otherTolerances;
  }

  /** Whether this check holds a policy that the one on mixed sizes cannot. */
  boolean adds(String policy) {
    return otherTolerances.containsKey(policy.toLowerCase(Locale.ROOT));
  }

  /** Prints how the results compare, and says whether those with the same rules all agree. */
  boolean check(List<String> policies, List<JsonNode> ours, List<LibCacheSim.Outcome> theirs) {
    int sizes = ours.size() / policies.size();
    TextTable table = new TextTable();
    table.add(title, List.of("Widest gap in hit ratio", "In byte hit ratio", "Check"));
    boolean allAgree = true;
    for (int i = 0; i < policies.size(); i++) {
      double gap = 0;
      double byteGap = 0;
      boolean sameRequests = true;
      for (int cell = i * sizes; cell < (i + 1) * sizes; cell++) {
        LibCacheSim.Outcome peer = theirs.get(cell);
        gap = Math.max(gap, gap(peer.missRatio(), ours.get(cell), "hitRatio"));
        byteGap = Math.max(byteGap, gap(peer.byteMissRatio(), ours.get(cell), "byteHitRatio"));
        sameRequests &= peer.requests() == ours.get(cell).required("requests").asLong();
      }
      String policy = policies.get(i).toLowerCase(Locale.ROOT);
      boolean close = Math.max(gap, byteGap) <= otherTolerances.getOrDefault(policy, PRINTED);
      boolean fails = !sameRequests || (!close && (SAME_RULES.contains(policy) || adds(policy)));
      String verdict = fails ? "DISAGREE" : close ? "agree" : "rules differ";
      table.add(policies.get(i), List.of(decimals(gap), decimals(byteGap), verdict));
      allAgree &= !fails;
    }
    Figures.print(table);
    return allAgree;
  }

  private static double gap(double theirMissRatio, JsonNode ours, String metric) {
    return Math.abs(1 - theirMissRatio - ours.required(metric).asDouble());
  }

  private static String decimals(double gap) {
    return String.format(Locale.ROOT, "%.4f", gap);
  }
}
