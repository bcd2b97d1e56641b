package org.cachesim.internal.model.usage.sparse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

final class SparseTablesTest {
  @Test
  void pairsAreCountedAndNumberedAsInALinkedMap() {
    PairCounts pairs = new PairCounts();
    Map<List<Integer>, Long> expected = new LinkedHashMap<>();
    Random random = new Random(1);
    for (int i = 0; i < 5_000; i++) {
      List<Integer> pair = List.of(random.nextInt(50) - 1, random.nextInt(50) - 1);
      pairs.add(pair.get(0), pair.get(1), i);
      expected.merge(pair, (long) i, Long::sum);
    }
    int id = 0;
    for (Map.Entry<List<Integer>, Long> entry : expected.entrySet()) {
      assertThat(pairs.find(entry.getKey().get(0), entry.getKey().get(1))).isEqualTo(id);
      assertThat(List.of(pairs.first(id), pairs.second(id))).isEqualTo(entry.getKey());
      assertThat(pairs.count(id++)).isEqualTo(entry.getValue());
    }
    assertThat(pairs.size()).isEqualTo(id);
    assertThat(pairs.find(50, 0)).isEqualTo(PairCounts.ABSENT);
  }

  @Test
  void rowsKeepTheirHeaviestItemsAndAmongEqualsTheLowest() {
    Rankings.Builder builder = new Rankings.Builder();
    builder.add(2, 1, 0.25);
    builder.add(0, 9, 0.5);
    builder.add(0, 3, 0);
    builder.add(0, 4, 0.5);
    builder.add(0, 7, 30);
    Rankings rankings = builder.build(3, 3);
    assertThat(
            IntStream.range(0, rankings.size())
                .mapToObj(i -> rankings.item(i) + "=" + rankings.weight(i)))
        .containsExactly("7=30.0", "4=0.5", "9=0.5", "1=0.25");
    assertThat(IntStream.range(0, 3).map(rankings::end)).containsExactly(3, 3, 4);
  }

  @Test
  void sortedCountsStayAsASortWouldLeaveThem() {
    Random random = new Random(1);
    SortedCounts sorted = new SortedCounts();
    int[][] counts = new int[30][12];
    for (int i = 0; i < 5_000; i++) {
      int row = random.nextInt(counts.length);
      int[] ofRow = counts[row];
      int item = random.nextInt(ofRow.length);
      int count = random.nextInt(4);
      sorted.change(row, item, ofRow[item], count);
      List<Integer> touched = new ArrayList<>();
      sorted.forEachTouched(touched::add);
      assertThat(touched).isEqualTo(ofRow[item] == count ? List.of() : List.of(row));
      ofRow[item] = count;
      assertThat(
              IntStream.range(0, sorted.size(row))
                  .mapToObj(rank -> sorted.item(row, rank) + "=" + sorted.count(row, rank)))
          .containsExactlyElementsOf(
              IntStream.range(0, ofRow.length)
                  .filter(each -> ofRow[each] > 0)
                  .boxed()
                  .sorted(Comparator.comparingInt(each -> -ofRow[each]))
                  .map(each -> each + "=" + ofRow[each])
                  .toList());
    }
  }

  @Test
  void editedRowsHoldWhatTheyWereLastGivenAndAWatcherKeepsInStep() {
    Random random = new Random(1);
    int[] watched = {0};
    RankingsEditor editor =
        new RankingsEditor(
            (rankings, row, sign) ->
                watched[0] += sign * (rankings.end(row) - rankings.start(row)));
    Rankings rankings = editor.rankings();
    Map<Integer, List<Integer>> expected = new HashMap<>();
    for (int i = 0; i < 2_000; i++) {
      int changed = random.nextInt(1 + i / 50);
      expected.put(changed, random.ints(random.nextInt(40), 0, 99).boxed().toList());
      expected.get(changed).forEach(item -> editor.add(item, 1));
      editor.replace(changed);
      expected.forEach(
          (row, items) ->
              assertThat(
                      IntStream.range(rankings.start(row), rankings.end(row))
                          .map(rankings::item)
                          .boxed()
                          .toList())
                  .isEqualTo(items));
      assertThat(rankings.size())
          .isEqualTo(watched[0])
          .isEqualTo(expected.values().stream().mapToInt(List::size).sum());
    }
    assertThat(rankings.isEmpty(1_000_000)).isTrue();
  }
}
