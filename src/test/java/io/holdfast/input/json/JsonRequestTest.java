package io.holdfast.input.json;

import static io.holdfast.input.Requests.distances;
import static io.holdfast.input.Requests.ids;
import static io.holdfast.input.Requests.json;
import static io.holdfast.input.Requests.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.holdfast.engine.SolveOptions;
import io.holdfast.engine.Subroutine;
import io.holdfast.engine.Task;
import io.holdfast.engine.model.Charge;
import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Problem;
import io.holdfast.input.Request;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonRequestTest {
  private static final String LINE = "'points':[[0],[1],[5],[9]]";

  @Test
  void readsEveryFieldInAnyOrder() {
    Request read =
        json(
                "/ftm",
                "{'seed':-7,'required':['b'],'forbidden':[2],'charge':'all','swaps':2,'improve':false,"
                    + "'points':[{'id':'a','x':0,'y':0,'weight':3,'zone':'n'},{'y':4,'x':3,'id':'b','l':1},{'coordinates':[6,8],'zone':7}],"
                    + "'timeLimit':0.5,'minSeparation':1.5,'metric':'manhattan','l':2,'k':2.0}")
            .read();
    var place = (Task.Place) read.task();
    Problem problem = place.problem();
    assertThat(place.options())
        .isEqualTo(
            new SolveOptions(false, Subroutine.LOCAL_SEARCH, 2, null, Duration.ofMillis(500), -7));
    assertThat(ids(read.labels().points())).containsExactly("a", "b", "2");
    assertThat(distances(read)).isEqualTo("0 7 14; 7 0 7; 14 7 0");
    assertThat(problem.required()).containsExactly(1);
    assertThat(problem.allowedSites()).containsExactly(0, 1);
    assertThat(List.of(problem.k(), problem.l(0), problem.l(1))).containsExactly(2, 2, 1);
    assertThat(read.labels().weights()).containsExactly(3, 1, 1);
    assertThat(read.labels().zones()).containsExactly(0, -1, 1);
    assertThat(problem.names().zone(1)).isEqualTo("7");
    assertThat(problem.charge()).isEqualTo(Charge.ALL);
    assertThat(problem.minSeparation()).isEqualTo(1.5);
  }

  @Test
  void latitudeAndLongitudeAreMeasuredInMetresOnTheGlobe() {
    Request read =
        json(
                "/ftc",
                "{'k':1,'l':1,'points':[{'lat':0,'lon':10},{'latitude':0,'lng':11}],'sites':[[10,0]]}")
            .read();
    assertThat(read.task().problem().space().distance(1, 0)).isCloseTo(111_195.08, within(0.01));
    assertThat(read.labels().geographic()).isTrue();
    assertThat(read.labels().unit()).isEqualTo("m");
    assertThat(warnings(read)).isEmpty();
  }

  @Test
  void oneWarningListsTheOtherMembers() {
    Request read =
        json(
                "/ftm",
                "{'k':1,'l':1,'points':[{'x':0,'y':0,'name':{'a':[1]}}],'sites':[{'x':1,'y':1,'weight':2}]}")
            .read();
    assertThat(read.labels().warnings())
        .singleElement()
        .satisfies(warning -> assertThat(warning.detail()).contains("'name', 'weight'"));
  }

  @Test
  void aRadiusMayOpenEverySiteThatIsAllowed() {
    var cover =
        (Task.Cover) json("/ftc", "{'radius':4,'l':1,'forbidden':[0]," + LINE + "}").read().task();
    assertThat(cover.radius()).isEqualTo(4);
    assertThat(cover.problem().k()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "/ftc/curve | 'k':{'from':2,'to':4}, | 1",
        "/ftm/curve | 'k':{'step':2,'to':4,'from':2}, | 2",
        "/ftm/curve?from=2&to=4&step=2 | `` | 2",
        "/ftm/curve?k.from=2&k[to]=4 | `` | 1",
        "/ftm/curve?k=2..4&step=2 | `` | 2",
        "/ftm/curve?k={\"from\":2,\"to\":4} | `` | 1"
      })
  void aCurveTakesItsRangeInEveryForm(String target, String k, int step) {
    var curve = (Task.Curve) json(target, "{" + k + "'l':2," + LINE + "}").read().task();
    assertThat(List.of(curve.from(), curve.to(), curve.step())).containsExactly(2, 4, step);
  }

  @Test
  void anEvaluationScoresCentersThatBreakAConstraintAndSaysSo() {
    Request read =
        json(
                "/evaluate",
                "{'centers':[3,'0',1],'failed':[3],'l':2,'minSeparation':2,'seed':1," + LINE + "}")
            .read();
    var evaluation = (Task.Evaluate) read.task();
    assertThat(evaluation.centers()).containsExactly(0, 1, 3);
    assertThat(evaluation.failed()).containsExactly(3);
    assertThat(warnings(read)).containsExactly("unused-fields", "constraint-broken");
  }

  @Test
  void withoutPointsEveryNodeIsOneInOrderOfAppearance() {
    Request read =
        json("/ftm", "{'k':1,'l':1,'edges':[['b',7,5],['7','b',2],{'length':1,'from':'c','to':7}]}")
            .read();
    assertThat(ids(read.labels().points())).containsExactly("b", "7", "c");
    assertThat(distances(read)).isEqualTo("0 2 3; 2 0 1; 3 1 0");
  }

  @Test
  void pointsAndSitesFindTheirNodesById() {
    Request read =
        json(
                "/ftm",
                "{'k':1,'l':1,'edges':[['a','x',1],['x','b',2]],'points':[{'id':'b'},'lone'],'sites':['a','lone']}")
            .read();
    assertThat(distances(read)).isEqualTo("3 -; - 0");
    assertThat(warnings(read)).contains("not-in-network");
  }

  @Test
  void nullInAMatrixIsUnreachableEvenOnTheDiagonal() {
    Request read = json("/ftm", "{'k':1,'l':1,'matrix':[[null,1],[0,0]]}").read();
    assertThat(distances(read)).isEqualTo("- 1; 0 0");
    assertThat(read.labels().sitesArePoints()).isTrue();
    assertThat(warnings(read)).containsExactly("nonzero-diagonal");
  }

  @Test
  void valuesThatChangeNothingPassOnEveryRoute() {
    String neutral =
        "{'k':2,'l':1,'outliers':0,'charge':'lth','centersAreClients':true,'required':[],'failed':[],'sites':null,'metric':null,"
            + LINE
            + "}";
    assertThat(json("/ftm", neutral).read().task()).isInstanceOf(Task.Place.class);
    assertThat(json("/ftc", neutral).read().task()).isInstanceOf(Task.Place.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      /ftm | 'l':1 | /k: 'k' is missing
      /ftm | 'k':1 | /l: 'l' is missing
      /ftm | 'k':null,'l':1 | /k: 'k' must be a whole number, but is null
      /ftm | 'k':'2','l':1 | /k: 'k' must be a whole number, but is the text '2'
      /ftm | 'k':2.5,'l':1 | /k: 'k' must be a whole number
      /ftm | 'k':4294967298,'l':1 | /k: 'k' must be at most
      /ftm | 'k':1e999999999,'l':1 | /k
      /ftm | 'k':0,'l':0 | /l: 'l' must be at least 1
      /ftm | 'k':1,'l':2 | /l: l = 2 is more than k = 1
      /ftm | 'k':5,'l':1 | /k: k = 5 is more than the 4 sites
      /ftm | 'k':4,'l':1,'forbidden':[0] | /k: k = 4 is more than the 3 sites
      /ftm | 'k':1,'l':1,'timeLimit':null | /timeLimit
      /ftm | 'k':1,'l':1,'timeLimit':-1 | /timeLimit
      /ftm | 'k':1,'l':1,'improve':'true' | /improve
      /ftm | 'k':1,'l':1,'seed':0.5 | /seed
      /ftm | 'k':1,'l':1,'swaps':3 | /swaps
      /ftm | 'k':1,'l':1,'metric':'euclidian' | Did you mean 'euclidean'
      /ftm | 'k':1,'l':1,'metric':'haversine' | takes two coordinates
      /ftm | 'k':1,'l':1,'metric':'angular' | /points/0: All its coordinates are 0
      /ftm | 'k':1,'l':1,'required':[0,1] | /required: 2 sites are required
      /ftm | 'k':2,'l':1,'required':[0,'0'] | /required/1: The id '0' is repeated
      /ftm | 'k':2,'l':1,'required':['01'] | /required/0: No site has the id '01'
      /ftm | 'k':2,'l':1,'required':[1.5] | /required/0
      /ftm | 'k':2,'l':1,'required':1 | /required: 'required' must be a list
      /ftm | 'k':2,'l':1,'required':[1],'forbidden':[1] | both required and forbidden
      /ftm | 'k':3,'l':2,'anchors':[0,1] | /anchors: There are 2 anchors
      /ftm | 'k':2,'l':1,'anchors':[0],'swaps':1 | /swaps: 'swaps' has no meaning beside 'anchors'
      /ftc | 'k':2,'l':1,'anchors':[0],'subroutine':'gonzalez' | /subroutine
      /ftm | 'k':2,'l':1,'subroutine':'gonzalez' | /subroutine
      /ftm | 'k':2,'l':1,'outliers':1 | /outliers: 'outliers' has no meaning on /ftm
      /ftm | 'k':2,'l':1,'centersAreClients':false | /centersAreClients
      /ftm | 'radius':2,'l':1 | /radius
      /ftm | 'k':2,'l':1,'centers':[0] | /centers
      /ftm | 'k':2,'l':1,'direction':'toSites' | /direction
      /ftm | 'k':2,'l':1,'weightColumn':'pop' | /weightColumn
      /ftm | 'k':{'from':1,'to':2},'l':1 | /ftm/curve
      /ftc | 'k':2,'l':1,'charge':'all' | /charge
      /ftc | 'k':2,'l':1,'swaps':2 | /swaps
      /ftc | 'k':2,'l':1,'outliers':4 | /outliers
      /ftc | 'k':2,'l':1,'radius':1 | /radius
      /ftc | 'l':1,'radius':1,'improve':false | /improve
      /ftc | 'l':1,'radius':1,'anchors':[0] | /radius
      /ftc | 'l':5,'radius':1 | /l
      /ftc | 'k':1,'l':1,'centersAreClients':false,'sites':[[2]] | /centersAreClients
      /ftc | 'k':1,'l':1,'sites':[[2,2]] | /sites
      /ftc | 'k':1,'l':1,'sites':[] | /sites
      /ftc/curve | 'k':2,'l':1 | /k: A curve takes
      /ftc/curve | 'k':{'from':3,'to':2},'l':1 | /k/to
      /ftc/curve | 'k':{'from':1,'to':5},'l':1 | /k/to
      /ftc/curve | 'k':{'from':1,'to':2,'step':0},'l':1 | /k/step
      /ftc/curve | 'k':{'from':1,'to':2,'by':1},'l':1 | /k/by
      /ftc/curve | 'k':{'from':1,'to':2},'l':2 | /l
      /ftc/curve | 'k':{'from':1,'to':2},'l':1,'anchors':[0] | /anchors
      /evaluate | 'l':1 | /centers
      /evaluate | 'l':1,'centers':[0],'k':1 | /k
      /evaluate | 'l':2,'centers':[0] | /l
      /evaluate | 'l':1,'centers':[0,1],'failed':[2] | /failed/0
      /evaluate | 'l':1,'centers':[0],'failed':[0] | /failed
      """)
  void refusesAFieldThatCannotBeUsed(String route, String fields, String mention) {
    json(route, "{" + fields + "," + LINE + "}").isRefused(422, mention);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'seed':0 | /points: There is nothing to serve
      'points':[] | /points: There are no points
      'points':'a' | /points: 'points' must be a list
      'points':[[0,null]] | /points/0/1: A coordinate must be a number, but this is null
      'points':[[0,0],['one',0]] | /points/1/0
      'points':[[0,0],[1]] | /points/1: It has 1 coordinate
      'points':[[]] | /points/0
      'points':[[1e999]] | /points/0
      'points':[null] | /points/0
      'points':[1,2] | /points/0: It has no position
      'points':[{'x':1}] | /points/0/y
      'points':[{'x':1,'x':2,'y':0}] | /points/0/x
      'points':[{'x':1,'y':2,'lat':0,'lon':0}] | two forms
      'points':[{'x':1,'y':2},{'lat':0,'lon':0}] | 'metric'
      'points':[{'lat':151.2,'lon':-33.9}] | swap
      'points':[{'lat':10,'lon':200}] | Subtract 360
      'points':[{'x':0,'y':0,'weight':-1}] | /points/0/weight
      'points':[{'x':0,'y':0,'weight':'many'}] | /points/0/weight
      'points':[{'x':0,'y':0,'weight':0}] | Every weight is 0
      'points':[{'x':0,'y':0,'l':2}] | /points/0/l
      'points':[{'x':0,'y':0,'l':0.5}] | /points/0/l
      'points':[{'x':0,'y':0,'id':1.5}] | /points/0/id
      'points':[{'x':0,'y':0,'id':7},{'x':0,'y':0,'id':'7'}] | /points/1/id: The id '7' is repeated: /points/0
      'points':[{'x':0,'y':0,'id':1},[0,0]] | /points/1/id
      'points':[{'x':0,'y':0,'zone':'a'}],'sites':[[0,0]] | 'zone' has no meaning
      'matrix':[[0,-3.2],[4,0]] | /matrix/0/1
      'matrix':[[0,'far'],[4,0]] | /matrix/0/1
      'matrix':[[0,1],[1]] | /matrix/1
      'matrix':[[0,1],7] | /matrix/1
      'matrix':[[]] | /matrix
      'matrix':[[0]],'points':[{},{}] | /points: There are 2 points
      'matrix':[[0]],'sites':[{},{}] | /sites: There are 2 sites
      'matrix':[[0]],'metric':'euclidean' | /metric
      'matrix':[[0,1]],'minSeparation':1 | /minSeparation
      'matrix':[[0]],'edges':[[0,1,1]] | /edges
      'edges':[[0,1]] | /edges/0
      'edges':[[0,1,-1]] | /edges/0/2
      'edges':[[0,null,1]] | /edges/0/1
      'edges':[['a','b',1]],'points':[{}] | No edge names any of the points
      """)
  void refusesDataThatCannotBeUsed(String data, String mention) {
    json("/ftm", "{'k':1,'l':1," + data + "}").isRefused(422, mention);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      /ftm | `` | empty
      /ftm | [[0]] | must be an object
      /ftm | {'k':1,'l':1,'points':[[0]] | ends too early
      /ftm | {'k':1,'l':1,'points':[[NaN]]} | line 1, column
      /ftm | {'k':1,'l':1,'points':[[0]]}{} | goes on after
      /ftm | {'k':1,'k':1,'l':1,'points':[[0]]} | /k: 'k' is given more than once
      /ftm | {'k':1,'l':1,'points':[[0]],'points':[[0]]} | /points
      /ftm | {'k':1,'l':1,'points':[[0]],'timelimit':3} | Did you mean 'timeLimit'
      /ftm | {'k':1,'l':1,'distances':[[0]]} | /distances
      /ftm | {'k':1,'l':1,'points':[[0]],'a/b':3} | /a~1b
      /ftm?k=1 | {'k':1,'l':1,'points':[[0]]} | /k
      /ftm?k=1&k=2 | {'l':1,'points':[[0]]} | /k
      /ftm?wieghtColumn=a | {'k':1,'l':1,'points':[[0]]} | Did you mean 'weightColumn'
      """)
  void refusesWhatCannotBeParsedOrIsUnknownOrRepeated(String target, String body, String mention) {
    json(target, body).isRefused(400, mention);
  }

  @Test
  void listsTheFirstHundredFaults() {
    var refusal =
        json("/ftm", "{'k':1,'l':1,'points':[" + "[null],".repeat(500) + "[0]]}")
            .isRefused(422, "/points/99/0");
    assertThat(refusal.errors()).hasSize(100);
  }

  @Test
  void anIdWithACommaIsNotSplit() {
    String body =
        "{'points':[{'id':'a,b','x':0,'y':0},{'id':'a','x':1,'y':0},{'id':'b','x':2,'y':0}]}";
    for (String centers : List.of("centers=a,b&centers=b", "centers=[\"a,b\",\"b\"]")) {
      assertThat(((Task.Evaluate) json("/evaluate?l=1&" + centers, body).read().task()).centers())
          .containsExactly(0, 2);
    }
    assertThat(((Task.Evaluate) json("/evaluate?l=1&centers=b, a", body).read().task()).centers())
        .containsExactly(1, 2);
  }

  @Test
  void anUnservedPointIsBlamedWhereItWasGiven() {
    var cause = InfeasibleException.atPoint(1, "It is cut off.");
    Function<String, String> pointer =
        data ->
            json("/ftm", "{'k':1,'l':1," + data + "}")
                .read()
                .explain(cause)
                .errors()
                .get(0)
                .pointer();
    assertThat(pointer.apply("'matrix':[[1],[2]]")).isEqualTo("/matrix/1");
    assertThat(pointer.apply(LINE)).isEqualTo("/points/1");
    assertThat(pointer.apply("'edges':[[0,1,1]]")).isEqualTo("/edges");
  }
}
