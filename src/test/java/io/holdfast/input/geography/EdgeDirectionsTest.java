package io.holdfast.input.geography;

import static io.holdfast.input.Requests.distances;
import static io.holdfast.input.Requests.request;
import static io.holdfast.input.Requests.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.input.Request;
import io.holdfast.input.Requests;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EdgeDirectionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          seed=1                            | length/a,b,2                 | 0 2; 2 0 |
          directed=true                     | length/a,b,2                 | 0 2; - 0 |
          directed=true&direction=fromSites | length/a,b,2                 | 0 -; 2 0 |
          directed=true                     | length/a,b,2/b,a,9           | 0 2; 9 0 |
          directed=false                    | length/a,b,2/b,a,9           | 0 2; 2 0 |
          seed=1                            | length/a,b,2/b,a,9           | 0 2; 2 0 | listed-both-ways
          seed=1                            | length/a,b,2/b,a,2/a,b,7     | 0 2; 2 0 |
          seed=1                            | length,oneway/a,b,2,yes      | 0 2; - 0 |
          seed=1                            | length,oneway/a,b,2,-1       | 0 -; 2 0 |
          direction=fromSites               | length,oneway/a,b,2,no       | 0 2; 2 0 |
          directed=false                    | length,oneway/a,b,2,-1       | 0 2; 2 0 | direction-column-ignored
          directed=true                     | length,oneway/a,b,2,no       | 0 2; - 0 | direction-column-ignored
          seed=1                            | cost,reverse_cost/a,b,2,9    | 0 2; 9 0 |
          seed=1                            | cost,reverse_cost/a,b,-1,9   | 0 -; 9 0 |
          directed=false                    | cost,reverse_cost/a,b,-1,-1  | 0 -; - 0 | direction-column-ignored
          """)
  void theFieldDecidesAndElseTheColumn(String query, String rows, String trips, String warning) {
    Request read =
        request("/ftm?k=1&l=1&" + query).file("edges", "from,to," + rows.replace('/', '\n')).read();
    assertThat(distances(read)).isEqualTo(trips);
    assertThat(String.join(" ", warnings(read))).isEqualTo(warning == null ? "" : warning);
  }

  @Test
  void aDirectionHasNoMeaningOnTwoWayEdges() {
    Requests.json("/ftm", "{'k':1,'l':1,'edges':[['a','b',1]],'direction':'fromSites'}")
        .isRefused(422, "/direction");
  }
}
