package io.holdfast.input.table;

import static io.holdfast.input.Requests.csv;
import static io.holdfast.input.Requests.distances;
import static io.holdfast.input.Requests.ids;
import static io.holdfast.input.Requests.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.input.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnitRowsTest {
  @ParameterizedTest
  @ValueSource(strings = {",km,km", ",[m],[m]", ",-,-"})
  void aRowOfUnitsIsSkippedAndToldOf(String units) {
    Request points = csv("", "id,x,y\n" + units + "\na,0,0\nb,3,4").read();
    assertThat(ids(points.labels().points())).containsExactly("a", "b");
    assertThat(warnings(points)).contains("lines-skipped");

    Request grid = csv("content=matrix", "town,North,South\n" + units + "\na,1,2\nb,3,4").read();
    assertThat(distances(grid)).isEqualTo("1 2; 3 4");
  }

  @Test
  void aNamedRowOfDashesIsAPlaceThatReachesNothing() {
    Request grid = csv("content=matrix", "town,North,South\na,-,-\nb,3,4").read();
    assertThat(distances(grid)).isEqualTo("- -; 3 4");
  }
}
