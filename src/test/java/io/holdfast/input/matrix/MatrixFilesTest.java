package io.holdfast.input.matrix;

import static io.holdfast.input.Requests.csv;
import static io.holdfast.input.Requests.distances;
import static io.holdfast.input.Requests.request;
import static io.holdfast.input.Requests.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.input.Request;
import io.holdfast.input.Requests;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixFilesTest {
  private static Requests matrix(String query, String text) {
    return request("/ftm?k=1&l=1&" + query).file("matrix", text.replace('/', '\n'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",a,b,c/a,0,1,2/b,3,0,4/c,5,6,0",
        "Source,c,a,b/a,2,,1/b,4,3,/c,-,5,6",
        "Minutes;;;/;a;b;c/a;0;1,0;2/b;3;0;4/c;5;6;0",
        "0,1,2/3,0,4/5,6,0",
        "C,B,Ö,FROM/2,1,0,o\u0308/4,0,3,b/0,6,5,c",
        ",a,b,c,Notes,Total/a,0,1,2,ok,3/b,3,0,4,,7/c,5,6,0,old,11/Total,8,7,6,,21",
        ",1,2/3,,4/5,6,",
        "a,b,c/0,1,2/3,0,4/5,6,0",
        ",0,1,2/0,0,1,2/1,3,0,4/2,5,6,0",
        "id,7,8,9/7,0,1,2/8,3,0,4/9,5,6,0",
        ",x,y,z/x,0,1,2/y,3,0,4/z,5,6,0",
        "from,to,time/a,b,1/a,c,2/b,a,3/b,c,4/c,a,5/c,b,6",
        "Distance;InputID;TargetID/1;1;2/2;1;3/3;2;1/4;2;3/5;3;1/6;3;2"
      })
  void everyFormOfASquareMatrixIsReadAsAFileAndAsABody(String text) {
    for (Request read : List.of(matrix("", text).read(), csv("", text.replace('/', '\n')).read())) {
      assertThat(distances(read)).isEqualTo("0 1 2; 3 0 4; 5 6 0");
      assertThat(read.labels().sitesArePoints()).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | ,s,t/a,1,2/b,3,/c,inf,6 | 1 2; 3 -; - 6",
        "'' | town,s,t/a,1,2 | 1 2",
        "'' | 1,2,3/4,5,6 | 1 2 3; 4 5 6",
        "'' | a,0,1/b,2,0 | 0 1; 2 0",
        "'' | 0,1,2/0,1,2/3,0,4/5,6,0 | 0 1 2; 3 0 4; 5 6 0",
        "'' | ,1/2, | 0 1; 2 0",
        "header=true | ,7,8/7,,1/8,1, | 0 1; 1 0",
        "header=false | ,7,8/7,,1/8,1, | 0 7 8; 7 0 1; 8 1 0",
        "rowLabels=true | area,s,t/1001,1,2 | 1 2",
        "'' | tract,s,t/1001,1,2 | 1 2",
        "rowLabels=false | r,s,t/1001,1,2 | 1001 1 2",
        "direction=fromSites | ,a,b,c/s,1,2,3 | 1; 2; 3",
        "direction=fromSites | ,a,b/a,0,1/b,2,0 | 0 2; 1 0",
        "'' | a,s,1/a,t,2/b,s,3 | 1 2; 3 -",
        "measure=distance | origin,destination,minutes,km/a,s,1,9 | 9",
        "'' | origin,destination,minutes,km/a,s,1,9 | 1",
        "fromColumn=q&toColumn=p&valueColumn=r | p,q,r,s/1,2,3,4 | 3"
      })
  void readsOtherShapes(String query, String text, String expected) {
    assertThat(distances(matrix(query, text).read())).isEqualTo(expected);
  }

  @Test
  void aSquareMatrixWhoseLabelsDifferIsMatchedByLabel() {
    Request read = csv("", "Source,a,b,w\ni,7,8,\na,,1,2\nb,3,,4\n").read();
    assertThat(distances(read)).isEqualTo("7 8 -; 0 1 2; 3 0 4");
    assertThat(read.labels().sitesArePoints()).isFalse();
    assertThat(warnings(read)).contains("labels-differ", "blank-cells");
  }

  @Test
  void pointsAndSitesAreMatchedByLabelAndNotByPosition() {
    Request read =
        matrix("", ",s,t,u/a,1,2,3/b,4,5,6")
            .file("points", "id,weight\nb,2\na,3\n")
            .file("sites", "name\nu\ns\n")
            .read();
    assertThat(distances(read)).isEqualTo("6 4; 3 1");
    assertThat(warnings(read)).containsExactly("unused-labels");
  }

  @Test
  void theLabelsShowTheIdColumnAndTheDirection() {
    Request read =
        matrix(
                "weightColumn=pop",
                "distance,name,DestinationName,demand/1,S1,01.10,5/2,S1,01.20,6/3,S2,01.10,5/4,S2,01.20,6")
            .file("points", "ID,NAME,pop,long,lat\n120,01.20,6,7.1,50.1\n110,01.10,5,7.2,50.2\n")
            .read();
    assertThat(distances(read)).isEqualTo("2 4; 1 3");
    assertThat(read.labels().weights()).containsExactly(6, 5);
    assertThat(warnings(read)).containsExactly("id-column-matched", "direction-assumed");
  }

  @Test
  void aLongTableMayWeighItsPoints() {
    String text = "from,to,km,demand/s,a,1,5/s,b,2,6";
    Request read = matrix("weightColumn=demand&direction=fromSites", text).read();
    assertThat(read.labels().weights()).containsExactly(5, 6);
    assertThat(read.labels().unit()).isEqualTo("km");
    matrix("weightColumn=demand", text).isRefused(422, "more than one weight", "'direction'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        ",a,b/a,0,-1/b,2,0 | /matrix/0/1: Line 2, column 'b'",
        ",a,b/a,0,far/b,2,0 | /matrix/0/1",
        ",a,b/a,0,1/b,2 | /matrix/1: Line 3 has 2 cells",
        ",a,b/a,0,1,5/b,2,0 | /matrix/0",
        ",a,a/a,0,1/b,2,0 | 'a' is repeated",
        "area,s,t/1001,1,2 | rowLabels=true",
        ",7,8/7,,1/8,1, | header=true",
        "a,1,2,3/b,4,5,6 | header=true",
        "from,to,time/a,b,1/a,b,2 | Line 3: The trip from 'a' to 'b'",
        "from,to,time/a,,1/a,b,2 | Line 2",
        "from,to,p,q/a,b,1,2 | valueColumn"
      })
  void refusesWhatIsWrongOrUnclear(String text, String mention) {
    matrix("", text).isRefused(422, mention);
  }

  @Test
  void aPointWithoutARowIsRefused() {
    matrix("", ",s/a,1/b,2")
        .file("points", "id\na\nc\n")
        .isRefused(422, "/points/1: Line 3", "'c'");
    matrix("", ",s/a,1/b,2").file("points", "[{},{}]").isRefused(422, "idColumn");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,length/a,b,1/b,c,2.5",
        "weight;source;target/1;a;b/2,5;b;c",
        "a b 1/b c 2.5",
        "u,v,1/v,x,2.5",
        "a,x,1/x,y,2.5",
        "1,2,1/2,3,2.5",
        "p,q,r/a,b,1/b,c,2.5"
      })
  void readsEdgeLists(String text) {
    assertThat(distances(request("/ftm?k=1&l=1").file("edges", text.replace('/', '\n')).read()))
        .isEqualTo("0 1 3.5; 1 0 2.5; 3.5 2.5 0");
  }

  @Test
  void aBodyOfSomePairsMustSayWhetherTheyAreEdges() {
    String pairs = "from,to,distance\na,b,1\nb,c,2\nc,d,3\n";
    csv("", pairs).isRefused(422, "content=edges");
    assertThat(distances(csv("content=edges", pairs).read())).startsWith("0 1 3 6;");
    assertThat(distances(csv("", pairs.replace("distance", "length")).read()))
        .startsWith("0 1 3 6;");
  }
}
