package io.holdfast.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.HttpTarget.Reply;
import io.holdfast.SampleRequests;
import io.holdfast.TestServer;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Seeded mutations of good requests. {@code -Dfuzz.rounds} and {@code -Dfuzz.seed} give others. */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 3000);
  private static final long SEED = Long.getLong("fuzz.seed", 1);
  private static final String JSON = "application/json";
  private static final String CSV =
      "id;lat;lon;weight;zone\na;48,2;16,4;3;n\nb;50,9;7;2;s\n\"c\";52,5;13,4;0;n\n";
  private static final Pattern VALUE =
      Pattern.compile("\"[^\"]*\"|-?[0-9.]+|null|true|false|\\[[^\\[\\]]*]");
  private static final List<String> FORMATS = List.of(JSON, "application/geo+json", "text/csv");
  private static final List<String> ODD_VALUES =
      List.of(
          "0",
          "1",
          "2",
          "3",
          "-1",
          "-0.0",
          "0.5",
          "1e100",
          "1e308",
          "1e999",
          "4.9e-324",
          "2147483647",
          "2147483648",
          "9223372036854775808",
          "null",
          "true",
          "\"\"",
          "\"a\"",
          "\"NaN\"",
          "\"\\ud800\"",
          "\"\\u0000\"",
          "[]",
          "{}",
          "[[]]",
          "[null]",
          "[".repeat(200),
          "9".repeat(2000),
          "",
          ",",
          "\n",
          "\"",
          "%s");

  private record Sample(String route, String query, String type, String body) {
    static Sample json(String route, String body) {
      return new Sample(route, "", JSON, body.replace('\'', '"'));
    }
  }

  private final TestServer server = TestServer.shared();
  private final Random random = new Random(SEED);

  @Test
  void noMutationOfARequestIsAnsweredWithAServerError() throws IOException {
    List<Sample> samples = samples();
    for (Sample sample : samples) {
      Reply reply = send(sample, JSON);
      assertThat(reply.status()).as("%s: %s", sample, reply.text()).isEqualTo(200);
    }
    Map<Integer, Integer> statuses = new TreeMap<>();
    List<String> faults = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      Sample sample = mutate(pick(samples));
      Reply reply = send(sample, pick(FORMATS));
      statuses.merge(reply.status(), 1, Integer::sum);
      if (reply.status() >= 500) {
        faults.add("seed %d, round %d: %s".formatted(SEED, round, sample));
      } else if (reply.status() != 200) {
        reply.assertProblem(reply.status());
      }
    }
    System.out.println("Fuzzing, replies by status: " + statuses);
    assertThat(faults).isEmpty();
    assertThat(statuses).containsKeys(200, 400, 422);
  }

  private static List<Sample> samples() throws IOException {
    String places =
        "[{'id':'a','x':0,'y':1,'weight':2,'zone':'n'},{'id':'b','x':3,'y':1,'l':1},{'id':7,'x':5,'y':9,'zone':'s'}]";
    String feature =
        "{'type':'Feature','properties':{'weight':2},'geometry':{'type':'Point','coordinates':[%s]}}";
    return List.of(
        Sample.json("/ftc", SampleRequests.TINY),
        Sample.json(
            "/ftm",
            "{'k':2,'l':2,'charge':'all','required':['a'],'minSeparation':1,'timeLimit':0.5,'seed':3,'points':"
                + places
                + "}"),
        Sample.json(
            "/ftc",
            "{'radius':9,'l':1,'outliers':1,'forbidden':[7],'metric':'manhattan','points':[[0,0],[4,4]],'sites':"
                + places.replace(",'l':1", "")
                + "}"),
        Sample.json(
            "/ftc",
            "{'k':2,'l':1,'centersAreClients':false,'anchors':[1],'matrix':[[0,1,null],[2,0,3],[null,4,0]]}"),
        Sample.json(
            "/ftm",
            "{'k':2,'l':2,'swaps':2,'improve':false,'edges':[['a','b',1],['b','c',2.5],[1,'c',0]]}"),
        Sample.json(
            "/ftc",
            "{'k':2,'l':1,'subroutine':'hochbaum-shmoys','metric':'angular','points':[[1,0,0],[0,1,0],[1,1,2]]}"),
        Sample.json("/ftm/curve", "{'k':{'from':2,'to':3,'step':1},'l':2,'points':" + places + "}"),
        Sample.json(
            "/evaluate", "{'centers':['a','b',7],'failed':['b'],'l':2,'points':" + places + "}"),
        new Sample(
            "/ftm",
            "k=1&l=1",
            "application/geo+json",
            ("{'type':'FeatureCollection','features':["
                    + feature.formatted("16.4,48.2")
                    + ","
                    + feature.formatted("7,50.9,55")
                    + "]}")
                .replace('\'', '"')),
        new Sample("/ftc", "k=1&l=1", JSON, "{\"code\":\"Ok\",\"durations\":[[0,5.5],[6,0]]}"),
        new Sample("/ftm", "k=2&l=2&idColumn=id", "text/csv; charset=UTF-8", CSV),
        new Sample("/ftc", "k=1&l=1&content=matrix", "text/csv", ",a,b\na,0,2\nb,3,\n"),
        new Sample("/ftc", "k=2&l=1", "text/csv", new String(Encodings.gzip(CSV), ISO_8859_1)),
        new Sample(
            "/ftc",
            "",
            Encodings.FORM,
            new String(Encodings.form("a.csv", CSV.getBytes(ISO_8859_1)), ISO_8859_1)));
  }

  private Reply send(Sample sample, String accept) {
    String query =
        URLEncoder.encode(sample.query(), ISO_8859_1).replace("%3D", "=").replace("%26", "&");
    String type = sample.type().replaceAll("[^ -~]", "?");
    return server.post(
        sample.route() + "?" + query,
        sample.body().getBytes(ISO_8859_1),
        "Content-Type",
        type,
        "Accept",
        accept);
  }

  private Sample mutate(Sample sample) {
    int part = random.nextInt(10);
    String body = sample.body();
    for (int edits = part < 2 ? 0 : 1 + random.nextInt(2); edits > 0; edits--) {
      body = mutate(body);
    }
    return new Sample(
        sample.route(),
        part == 0 ? mutate(sample.query()) : sample.query(),
        part == 1 ? mutate(sample.type()) : sample.type(),
        body);
  }

  private String mutate(String text) {
    int from = random.nextInt(text.length() + 1);
    int to = Math.min(text.length(), from + random.nextInt(8));
    List<MatchResult> values = VALUE.matcher(text).results().toList();
    String insert = pick(ODD_VALUES);
    switch (random.nextInt(8)) {
      case 0 -> insert = String.valueOf((char) random.nextInt(256));
      case 1 -> insert = text.substring(from, to).repeat(2);
      case 2 -> to = text.length();
      case 3 -> insert = "";
      default -> {
        if (!values.isEmpty()) {
          MatchResult value = pick(values);
          from = value.start();
          to = value.end();
        }
      }
    }
    return text.substring(0, from) + insert + text.substring(to);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
