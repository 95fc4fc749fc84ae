package io.holdfast.input.data;

import static io.holdfast.input.Requests.coordinates;
import static io.holdfast.input.Requests.csv;
import static io.holdfast.input.Requests.ids;
import static io.holdfast.input.Requests.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.input.Request;
import org.junit.jupiter.api.Test;

class BadRowsTest {
  @Test
  void thePlacesThatRemainKeepTheirIdsAndPointers() {
    Request read =
        json(
                "/ftm",
                "{'k':1,'l':1,'required':[3],'points':[[0,0],[1,null],true,[4,5]],'badRows':'skip'}")
            .read();
    assertThat(ids(read.labels().points())).containsExactly("0", "3");
    assertThat(coordinates(read)).containsExactly(0, 0, 4, 5);
    assertThat(read.task().problem().required()).containsExactly(1);
    assertThat(read.explain(InfeasibleException.atPoint(1, "Cut off.")).getMessage())
        .startsWith("/points/3:");
    assertThat(read.labels().warnings().get(0).detail())
        .contains("2 of the 4 points", "'1' (/points/1)", "'2' (/points/2)");
  }

  @Test
  void aRowThatIsLeftOutDoesNotTakeAnId() {
    Request read = csv("badRows=skip", "id,x,y\na,?,0\na,1,0\nb,2,0\nb,3,0\n").read();
    assertThat(ids(read.labels().points())).containsExactly("a", "b");
    assertThat(coordinates(read)).containsExactly(1, 0, 2, 0);
    assertThat(read.labels().warnings().get(0).detail()).contains("line 2", "line 5", "repeated");
  }

  @Test
  void aLongListOfBadRowsIsCounted() {
    Request read = json("/ftm?k=1&l=1&badRows=skip", "[" + "[null],".repeat(500) + "[0]]").read();
    assertThat(read.labels().warnings().get(0).detail()).contains("500 of the 501", "480 more");
  }

  @Test
  void ifNoRowCanBeUsedTheFaultsAreTold() {
    csv("badRows=skip", "id,x,y,weight\na,0,0,-1\nb,1,0,-2\n").isRefused(422, "Line 2", "Line 3");
  }
}
