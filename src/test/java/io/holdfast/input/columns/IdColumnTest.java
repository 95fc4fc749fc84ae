package io.holdfast.input.columns;

import static io.holdfast.input.Requests.csv;
import static io.holdfast.input.Requests.ids;
import static io.holdfast.input.Requests.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.input.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IdColumnTest {
  private static Request read(String query, String text) {
    return csv(query, text.replace('/', '\n')).read();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "stop_id",
        "GEOID10",
        "StoreID",
        "Site No.",
        "ID_PUNTO",
        "OBJECTID",
        "fid",
        "LSOA11CD",
        "zip",
        "#",
        ""
      })
  void aColumnThatIsNamedLikeAnIdGivesTheIds(String name) {
    assertThat(ids(read("", name + ",x,y/7,0,0/9,1,1").labels().points()))
        .containsExactly("7", "9");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "OBJECTID,name,x,y/1,a,0,0/2,b,1,1 | a b",
        "OBJECTID,stop_id,x,y/1,a,0,0/2,b,1,1 | a b",
        "zone_id,stop_id,x,y/1,a,0,0/1,b,1,1 | a b",
        "name,stop_id,x,y/Mill,a,0,0/Mill,b,1,1 | a b",
        "grid,paid,zone_id,x,y/3,5,1,0,0/4,6,1,1,1 | 0 1"
      })
  void theLikeliestColumnWithoutRepeatsCounts(String text, String expected) {
    assertThat(ids(read("", text).labels().points())).containsExactly(expected.split(" ", -1));
  }

  @Test
  void theIdsThatARequestListsShowTheirColumn() {
    Request read = read("required=20", "stop_id,name,x,y/10,a,0,0/20,b,1,1");
    assertThat(read.task().problem().required()).containsExactly(1);
    assertThat(warnings(read)).containsExactly("id-column-matched");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "stop_id,x,y/1,0,0/2,1,1 | 0 | true",
        "lfd,x,y/1,0,0/2,1,1 | 1 | true",
        "stop_id,x,y/0,0,0/1,1,1 | 1 | false",
        "id,x,y/1.0,0,0/2.0,1,1 | 0 | false"
      })
  void aNumberThatCouldBeAnIdOrAnIndexIsNotGuessedInSilence(String text, int site, boolean warned) {
    Request read = read("required=1", text);
    assertThat(read.task().problem().required()).containsExactly(site);
    assertThat(warnings(read).contains("id-or-index")).isEqualTo(warned);
  }
}
