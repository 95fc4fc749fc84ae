package io.holdfast.input.data;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.input.MemoryMeter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IdTableTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 8, 9, 257, 5000})
  void internedAndAppendedIdsAreNumberedAsByAMap(int count) {
    var random = new Random(count);
    var interned = new IdTable(MemoryMeter.UNLIMITED);
    var appended = new IdTable(MemoryMeter.UNLIMITED);
    Map<String, Integer> numbers = new HashMap<>();
    Map<String, Integer> firsts = new HashMap<>();
    List<List<Integer>> repeats = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      String id = "é".repeat(random.nextInt(2)) + random.nextInt(count);
      numbers.putIfAbsent(id, numbers.size());
      assertThat(interned.intern(id)).isEqualTo(numbers.get(id));
      appended.append(id);
      Integer first = firsts.putIfAbsent(id, i);
      if (first != null) {
        repeats.add(List.of(i, first));
      }
    }
    List<List<Integer>> found = new ArrayList<>();
    appended.index(index -> false, (index, earlier) -> found.add(List.of(index, earlier)));

    assertThat(found).isEqualTo(repeats);
    firsts.forEach((id, first) -> assertThat(appended.indexOf(id)).isEqualTo(first));
    numbers.forEach((id, number) -> assertThat(interned.get(number)).isEqualTo(id));
    assertThat(interned.indexOf("other")).isEqualTo(-1);
  }
}
