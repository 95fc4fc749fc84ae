package io.holdfast.input.task;

import static io.holdfast.input.Requests.json;
import static io.holdfast.input.Requests.request;
import static io.holdfast.input.Requests.warnings;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.engine.Task;
import io.holdfast.engine.model.Capacities;
import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Reserve;
import io.holdfast.input.InvalidInputException.Code;
import io.holdfast.input.Request;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanningFieldsTest {
  private static final String POINTS =
      "'points':[{'id':'a','x':0,'y':0,'weight':2,'zone':'n'},{'id':'b','x':1,'y':0,'zone':'n'},{'id':'c','x':5,'y':0},{'id':'d','x':9,'y':0}]";

  @Test
  void openingCostsOrABudgetLeaveKFreeUnlessItIsGiven() {
    Problem free = problem("/ftm", "'l':2,'openingCost':3,'forbidden':['a']");
    assertThat(free.constraints().isKFree()).isTrue();
    assertThat(free.k()).isEqualTo(3);
    assertThat(free.openingCosts()).containsExactly(3, 3, 3, 3);
    assertThat(problem("/ftc", "'l':1,'openingCost':3,'budget':7").constraints().isKFree())
        .isTrue();
    assertThat(problem("/ftm", "'k':2,'l':1,'openingCost':3").constraints().isKFree()).isFalse();
  }

  @Test
  void aShareStandsInPlaceOfK() {
    var cover = (Task.CoverShare) read("/ftm", "'l':1,'coverRadius':2,'coverShare':0.75").task();
    assertThat(cover.share()).isEqualTo(0.75);
    assertThat(cover.problem().k()).isEqualTo(4);
  }

  @Test
  void aPointsDemandIsItsWeightUnlessGiven() {
    Capacities byWeight =
        Objects.requireNonNull(problem("/ftc", "'k':2,'l':1,'capacity':4").capacities());
    assertThat(byWeight.demand()).containsExactly(2, 1, 1, 1);
    assertThat(byWeight.reserve()).isEqualTo(Reserve.SHARED);
    Capacities given =
        Objects.requireNonNull(
            problem("/ftm/curve?k=1..2&l=1&capacity=4&demand=0.5&reserve=dedicated", "'seed':0")
                .capacities());
    assertThat(given.capacity()).containsExactly(4, 4, 4, 4);
    assertThat(given.demand()).containsExactly(0.5, 0.5, 0.5, 0.5);
    assertThat(given.reserve()).isEqualTo(Reserve.DEDICATED);
  }

  @Test
  void anEvaluationTakesShortListsOfIndicesOrIds() {
    String lists = "[[0,2],['c','a'],[2],[]]";
    for (Request read :
        new Request[] {
          read("/evaluate", "'l':2,'centers':['a','c'],'assignments':" + lists),
          read("/evaluate?assignments=" + lists.replace('\'', '"'), "'l':2,'centers':['a','c']")
        }) {
      assertThat(((Task.Evaluate) read.task()).assignments())
          .containsExactly(0, 2, 2, 0, 2, -1, -1, -1);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      /ftm | 'k':2,'l':2,'rankWeights':[1] | /rankWeights: 'rankWeights' has 1 number, but l is 2
      /ftm | 'k':2,'l':2,'rankWeights':[1,-1] | /rankWeights/1
      /ftm?rankWeights=1,x | 'k':2,'l':2 | /rankWeights/1
      /ftm | 'k':2,'l':1,'rankWeights':1 | a list of numbers
      /ftm | 'k':2,'l':1,'rankWeights':[1],'charge':'lth' | 'rankWeights' has no meaning beside 'charge'
      /ftm | 'k':2,'l':1,'failureProbability':0.1,'charge':'all' | beside 'charge'
      /evaluate | 'centers':['a'],'l':1,'failureProbability':0.1,'rankWeights':[1] | beside 'rankWeights'
      /ftm | 'k':2,'l':1,'failureProbability':1 | must be below 1
      /ftm | 'k':2,'l':1,'failureProbability':5 | 0.05 for 5%
      /ftm | 'l':1,'coverShare':0.5 | without 'coverRadius'
      /ftm | 'l':1,'coverShare':90,'coverRadius':1 | /coverShare
      /ftm | 'k':1,'l':1,'coverShare':0.5,'coverRadius':1 | in place of 'k'
      /ftm | 'l':1,'coverShare':0.5,'coverRadius':1,'improve':false | /improve
      /ftm | 'l':1,'coverShare':0.5,'coverRadius':1,'anchors':['a'] | beside 'anchors'
      /ftm | 'l':1,'coverRadius':1 | 'k' is missing
      /ftm/curve?k=1..2 | 'l':1,'coverShare':0.5,'coverRadius':1 | 'coverShare' has no meaning on /ftm/curve
      /evaluate | 'centers':['a'],'l':1,'coverShare':0.5,'coverRadius':1 | /coverShare
      /ftm | 'k':1,'l':1,'maxDistance':-1 | /maxDistance
      /ftc | 'k':1,'l':1,'rankWeights':[1] | 'rankWeights' has no meaning on /ftc
      /ftc | 'k':1,'l':1,'failureProbability':0 | /failureProbability
      /ftc | 'k':1,'l':1,'coverRadius':1 | /coverRadius
      /ftc/curve?k=1..2 | 'l':1,'maxDistance':1 | /maxDistance
      /ftc | 'k':1,'l':1,'openingCost':1 | without 'budget'
      /ftm | 'k':1,'l':1,'budget':1 | without 'openingCost'
      /ftm | 'l':1,'openingCost':1,'anchors':['a'] | without 'k'
      /ftm | 'l':5,'openingCost':1 | /l: l = 5 is more than the 4 sites
      /ftm | 'l':1,'openingCost':-1 | /openingCost
      /ftm | 'l':1,'openingCost':[1] | a number, or the name
      /ftm | 'l':1,'openingCost':'price' | no member or column 'price'
      /ftm | 'k':1,'l':1,'maxMoves':1 | without 'start'
      /ftm | 'k':1,'l':1,'start':['a'],'maxMoves':0.5 | /maxMoves
      /ftm | 'k':1,'l':1,'start':['z'] | /start/0
      /ftm | 'k':1,'l':1,'demand':1 | without 'capacity'
      /ftc | 'k':1,'l':1,'reserve':'shared' | without 'capacity'
      /ftc | 'k':1,'l':1,'capacity':9,'reserve':'spare' | /reserve
      /ftc | 'k':1,'l':1,'capacity':null | /capacity
      /ftc | 'k':1,'l':1,'capacity':'weight','sites':[[0,0]] | The sites have no member
      /ftm | 'k':1,'l':1,'targetGap':2 | /targetGap
      /ftm/curve?k=1..2 | 'l':1,'failureReport':true | /failureReport
      /ftm | 'k':1,'l':1,'assignments':[[0],[0],[0],[0]] | 'assignments' has no meaning on /ftm
      /ftm | 'k':1,'l':1,'labelColumn':'town' | /labelColumn
      /ftm | 'k':1,'l':1,'keepColumns':['zone','town'] | no member or column 'town'
      /ftm | 'k':1,'l':1,'badRows':'drop' | /badRows
      /ftm | 'k':1,'l':1,'profile':'car' | /profile
      /evaluate | 'l':1,'centers':['a'],'assignments':[[0]] | has 1 list, but there are 4 points
      /evaluate | 'l':1,'centers':['a'],'assignments':[0,0,0,0] | /assignments/0
      /evaluate | 'l':1,'centers':['a'],'assignments':[[0],[0],[0],[-1]] | /assignments/3/0
      /evaluate | 'l':1,'centers':['a'],'assignments':[[0],[0],[9],[0]] | /assignments/2/0: The site with the index 9
      /evaluate | 'l':1,'centers':['a'],'assignments':[[0],['b'],[0],[0]] | /assignments/1/0: The site with the id 'b'
      /evaluate | 'l':1,'centers':['a','c'],'assignments':[[0,2],[],[],[]] | its l is 1
      /evaluate | 'l':2,'centers':['a','c'],'assignments':[[0,0],[],[],[]] | twice
      /evaluate | 'l':2,'centers':['a','b'],'assignments':[[0,1],[],[],[]] | in one zone
      /evaluate?assignments=0 | 'l':1,'centers':['a'] | must be JSON
      """)
  void refusesByNameWhatHasNoMeaning(String route, String fields, String mention) {
    var refusal = json(route, "{" + fields + "," + POINTS + "}").isRefused(422, mention);
    assertThat(refusal.code()).isEqualTo(Code.INVALID_INPUT);
  }

  @Test
  void rankWeightsDoNotGoWithAPointsOwnL() {
    json("/ftm", "{'k':2,'l':2,'rankWeights':[1,1],'points':[{'x':0,'y':0,'l':1},[1,1]]}")
        .isRefused(422, "/rankWeights", "own 'l'");
  }

  @Test
  void theEnginesRefusalHasACodeForProvenAndOneForNotFound() {
    Request read = read("/ftm", "'k':1,'l':1");
    assertThat(read.explain(InfeasibleException.proven("k", "No.")).code().word())
        .isEqualTo("infeasible");
    assertThat(read.explain(InfeasibleException.notFound("k", "No.")).code().word())
        .isEqualTo("none-found");
  }

  @Test
  void aTablesFirstLineGivesTheFieldsOnlyWhereNoParameterGivesL() {
    byte[] table =
        "\ufeff# options: {\"k\": 2, \"l\": 1}\r\nid,x,y\nKöln,0,0\nb,1,x\n".getBytes(UTF_8);
    request("/ftm").body("text/csv", table).isRefused(422, "Line 4");
    Request read = request("/ftm?badRows=skip&k=1&l=1").body("text/csv", table).read();
    assertThat(read.labels().points().id(0)).isEqualTo("Köln");
  }

  @Test
  void samplePointsGiveWayToAnyOtherData() {
    Request read =
        request("/ftm?k=1&l=1")
            .field("samplePoints", "id,x,y\nsample,0,0\n")
            .file("points", "id,x,y\nown,0,0\n")
            .read();
    assertThat(read.labels().points().id(0)).isEqualTo("own");
    assertThat(warnings(read)).containsExactly("unused-fields");
  }

  private static Request read(String route, String fields) {
    return json(route, "{" + fields + "," + POINTS + "}").read();
  }

  private static Problem problem(String route, String fields) {
    return read(route, fields).task().problem();
  }
}
