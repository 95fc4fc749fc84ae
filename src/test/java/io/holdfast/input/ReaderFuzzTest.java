package io.holdfast.input;

import static io.holdfast.input.Requests.distances;
import static io.holdfast.input.Requests.ids;
import static io.holdfast.input.Requests.request;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.engine.model.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Mutates a sample of each format. A reader may accept the outcome or refuse it, but never fail.
 */
class ReaderFuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 250);
  private static final List<Pattern> TOKENS =
      List.of(
          Pattern.compile("\"[^\"]*\"|[\\w.-]+"),
          Pattern.compile("\\[[^\\[\\]]*]|\\{[^{}]*}|[\\d.]+"));
  private static final List<String> PIECES =
      List.of(
          "null",
          "[]",
          "{}",
          "[[]]",
          "true",
          "\"\"",
          "\"a\"",
          "0",
          "1",
          "2",
          "-1",
          "1.5",
          "1e999",
          "1e-99999999999",
          "2147483648",
          "1.234",
          "1,234",
          "",
          ",",
          ";",
          "\"",
          "\n",
          "\t",
          " ",
          "\0",
          "ÿ",
          "#",
          "%s",
          "lat",
          "x",
          "id",
          "from",
          "weight",
          "\"id\"",
          "\"features\"",
          "\"l\"",
          "\"sites\"",
          "\"rows\"",
          "Total");
  private static final List<String> QUERIES =
      List.of(
          "header=false",
          "header=true",
          "rowLabels=true",
          "rowLabels=false",
          "decimal=comma",
          "delimiter=space",
          "delimiter=a",
          "charset=utf-16",
          "content=edges",
          "content=matrix",
          "direction=fromSites",
          "measure=time",
          "idColumn=1",
          "weightColumn=2",
          "latColumn=3",
          "xColumn=2",
          "geometryColumn=2",
          "coordinateColumns=2,3",
          "fromColumn=2",
          "toColumn=2",
          "valueColumn=1",
          "zoneColumn=1",
          "metric=haversine",
          "metric=angular",
          "required=0",
          "anchors=a",
          "minSeparation=1",
          "forbidden=[0]");

  /** A request: its target, then each part's name and its bytes as Latin-1. */
  record Sample(String target, List<String> parts) {
    Sample(String target, String... parts) {
      this(
          target,
          Arrays.stream(parts)
              .map(part -> part.startsWith("{") ? part.replace('\'', '"') : part)
              .toList());
    }
  }

  static Stream<Sample> samples() {
    String plain = "/ftm?k=1&l=1";
    return Stream.of(
        new Sample(
            "/ftc?",
            "body",
            "{'k':2,'l':1,'points':[{'id':'a','x':0,'y':1,'weight':2,'l':2},[1,2],{'coordinates':[3,4]}],'sites':[{'x':0,'y':0,'zone':'n'},[1,1],[2,2]],'required':[0],'forbidden':[2],'outliers':1,'timeLimit':1,'seed':3,'anchors':['a'],'minSeparation':0.5}"),
        new Sample(
            "/ftm/curve?",
            "body",
            "{'k':{'from':1,'to':2,'step':1},'l':1,'matrix':[[0,null],[2,0]],'points':[{'lat':1,'lon':2},{'id':'b'}]}"),
        new Sample(
            "/evaluate?",
            "body",
            "{'l':1,'centers':['a','b'],'failed':['a'],'edges':[['a','b',1],{'from':'b','to':3,'length':2}],'sites':['a','b']}"),
        new Sample(
            plain,
            "body",
            "{'type':'FeatureCollection','crs':{'properties':{'name':'EPSG:4326'}},'features':[{'id':1,'geometry':{'type':'Point','coordinates':[1,2]},'properties':{'weight':2,'zone':'n','id':'a','l':1}},{'geometry':{'type':'MultiPoint','coordinates':[[3,4]]}}]}"),
        new Sample(
            plain,
            "body",
            "{'code':'Ok','solution':{'times':[[0,1],[2,0]]},'distances':[[0,1],[2,0]],'sources':[{'location':[1,2]},null],'destinations':[{'location':[1,2]},{'location':[3,4]}]}"),
        new Sample(
            plain,
            "body",
            "{'origin_addresses':['a'],'destination_addresses':['b','c'],'rows':[{'elements':[{'status':'OK','duration':{'value':1}},{'status':'NOT_FOUND'}]}]}"),
        new Sample(
            plain,
            "body",
            "sep=;\nTowns;;\nname;lat;lon;weight;zone;l\nKöln;50,9;6°57'E;1.234;n;1\n\"a;b\";48 N;11,5;2;;\nTotal;;;3\n"),
        new Sample(
            plain, "points", "id,wkt\na,POINT (1 2)\nb,\"3, 4\"\n", "sites", "lat,lon\n1,2\n"),
        new Sample(plain, "body", "Source,a,b,c\na,,1,2\nb,3,,inf\nd,5,6,7\n"),
        new Sample(plain, "matrix", "0,1,2\n3,0,4\n5,6,0\n"),
        new Sample(plain, "matrix", ",X1,X2,X3\n2,4\n3,9,3\n4,7,5,6\n"),
        new Sample(
            plain + "&weightColumn=Demand&capacity=Beds",
            "matrix",
            "code,name,,s,t,Demand\n,,,min,min,\n1,a,,0:10:00,5 min,3\n2,b,,1:05,0,4\nBeds,,,9,,\n"),
        new Sample(
            plain + "&badRows=skip",
            "matrix",
            "1,1,0\n1,2,5\n2,1,5\n2,2,0\n3,1,9\n3,2,4\n",
            "points",
            "stop_id\tname\tlat\tlon\n1.0\t\"a\t50\t7\n2.0\tb\"\t99\t7\n3.0\tc\t0\t0\n"),
        new Sample(
            plain, "edges", "source,target,cost,reverse_cost,oneway\n1,2,1,-1,yes\n2,3,2,4,no\n"),
        new Sample(
            plain,
            "matrix",
            "from,to,time,km\ns,a,1,2\ns,b,3,4\nt,a,5,6\n",
            "points",
            "id,name,weight\n1,a,1\n2,b,2\n",
            "sites",
            "name,zone\ns,n\nt,m\n"),
        new Sample(
            plain,
            "edges",
            "u,v,length\na,b,1\nb,c,2\n",
            "points",
            "id,x,y\na,1,2\nc,,\n",
            "options",
            "{'seed':1}"),
        new Sample(
            plain,
            "body",
            new String(Workbooks.xlsx("Towns", "id,x,y/#1,2,3/b,=4,5"), ISO_8859_1)));
  }

  @ParameterizedTest(name = "sample {index}")
  @MethodSource("samples")
  void aMutatedRequestIsReadOrRefused(Sample sample) {
    assertThat(read(sample.target(), sample.parts()).labels().points().count()).isPositive();
    for (int seed = 0; seed < ROUNDS; seed++) {
      var random = new Random(seed * 0x9E3779B97F4A7C15L);
      List<String> parts = new ArrayList<>(sample.parts());
      for (int changes = random.nextInt(4); changes > 0; changes--) {
        int part = 2 * random.nextInt(parts.size() / 2) + 1;
        parts.set(part, mutate(parts.get(part), random));
      }
      String target = sample.target() + (random.nextBoolean() ? "" : "&" + pick(QUERIES, random));
      assertReadOrRefused(seed, target, parts);
    }
  }

  @Test
  void aWorkbookWithMutatedXmlIsReadOrRefused() {
    for (int seed = 0; seed < ROUNDS; seed++) {
      var random = new Random(seed * 0x9E3779B97F4A7C15L);
      Map<String, String> files = Workbooks.files("Towns", "id,x,y/#1,2,3/b,=4,5");
      String name =
          random.nextBoolean() ? "xl/worksheets/s1.xml" : pick(List.copyOf(files.keySet()), random);
      files.put(name, mutate(files.get(name), random));
      assertReadOrRefused(
          seed, "/ftm?k=1&l=1", List.of("body", new String(Workbooks.zip(files), ISO_8859_1)));
    }
  }

  private static void assertReadOrRefused(int seed, String target, List<String> parts) {
    try {
      assertSound(read(target, parts));
    } catch (InvalidInputException e) {
      assertThat(e.getMessage())
          .as("seed %d", seed)
          .isNotBlank()
          .doesNotContain("Exception", "jackson");
    } catch (RuntimeException | AssertionError e) {
      throw new AssertionError(
          "seed %d: %s %s".formatted(seed, target, parts).replace("\n", "\\n"), e);
    }
  }

  private static Request read(String target, List<String> parts) {
    Requests request = request(target);
    for (int i = 0; i < parts.size(); i += 2) {
      request.file(parts.get(i), parts.get(i + 1).getBytes(ISO_8859_1));
    }
    return request.read();
  }

  /** What is accepted must be what the engine takes as checked. */
  private static void assertSound(Request request) {
    Problem problem = request.task().problem();
    assertThat(ids(request.labels().points()))
        .hasSize(problem.pointCount())
        .doesNotHaveDuplicates();
    assertThat(ids(request.labels().sites())).hasSize(problem.siteCount()).doesNotHaveDuplicates();
    assertThat(problem.k()).isBetween(problem.maxL(), problem.allowedSites().length);
    assertThat(problem.clients()).hasSizeGreaterThan(problem.outliers());
    assertThat(distances(request)).doesNotContain("NaN").doesNotContainPattern("(^| )-\\d");
  }

  private static String mutate(String text, Random random) {
    int at = random.nextInt(text.length() + 1);
    int end = Math.min(text.length(), at + 1 + random.nextInt(12));
    Matcher token = pick(TOKENS, random).matcher(text);
    return switch (random.nextInt(8)) {
      case 0 -> text.substring(0, at) + text.substring(end);
      case 1 -> text.substring(0, end) + text.substring(at);
      case 2 ->
          text.substring(0, at)
              + (char) random.nextInt(256)
              + text.substring(Math.min(end, at + 1));
      case 3 -> text.substring(0, at) + pick(PIECES, random) + text.substring(at);
      default -> {
        var tokens = token.results().toList();
        var chosen = tokens.isEmpty() ? null : pick(tokens, random);
        yield chosen == null
            ? ""
            : text.substring(0, chosen.start())
                + pick(PIECES, random)
                + text.substring(chosen.end());
      }
    };
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
