package io.holdfast.web;

import static io.holdfast.SampleRequests.TINY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.HttpTarget.Reply;
import io.holdfast.SampleRequests;
import io.holdfast.TestServer;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TransportTest {
  private static final String CSV = "x,y\n0,0\n1,0\n9,9\n9,8\n";

  private final TestServer server = TestServer.shared();

  @Test
  void gzipChangesNothingInEitherDirection() throws IOException {
    String body = SampleRequests.uniform(40_000, "\"k\":6,\"l\":2,\"improve\":false");
    Reply plain = server.post("/ftc", body);
    Reply packed =
        server.post(
            "/ftc",
            Encodings.gzip(body),
            "Content-Encoding",
            "gzip",
            "Accept-Encoding",
            "br, gzip;q=0.5");
    assertThat(plain.json().get("distances")).hasSize(40_000);
    assertThat(packed.header("Content-Encoding")).isEqualTo("gzip");
    assertThat(Encodings.gunzip(packed.body())).isEqualTo(plain.body());
    assertThat(server.post("/ftc", TINY, "Accept-Encoding", "gzip;q=0.0").json().has("cost"))
        .isTrue();
  }

  @Test
  void aFileMayComeInAFormOrAsAGzipFileOfSeveralMembers() throws IOException {
    byte[] packed = Encodings.gzip(CSV.substring(0, 12), CSV.substring(12));
    assertThat(
            Stream.of(
                server.post("/ftc?k=2&l=1", packed, "Content-Type", "application/gzip"),
                server.post(
                    "/ftc",
                    Encodings.form("a.csv", CSV.getBytes(UTF_8)),
                    "Content-Type",
                    Encodings.FORM),
                server.post(
                    "/ftc", Encodings.form("a.csv.gz", packed), "Content-Type", Encodings.FORM)))
        .extracting(Reply::text)
        .containsOnly(server.post("/ftc?k=2&l=1", CSV, "Content-Type", "text/csv").text())
        .allMatch(text -> text.contains("\"cost\":1"));
  }

  @Test
  void aGzipBodyThatIsCutAnywhereInALaterMemberIsRefused() throws IOException {
    int first = Encodings.gzip(CSV.substring(0, 12)).length;
    byte[] packed = Encodings.gzip(CSV.substring(0, 12), CSV.substring(12));
    for (int length = first + 1; length < packed.length; length++) {
      byte[] cut = Arrays.copyOf(packed, length);
      server
          .post("/ftc?k=2&l=1", cut, "Content-Type", "text/csv", "Content-Encoding", "gzip")
          .assertProblem(400, "gzip");
      server
          .post("/ftc", Encodings.form("a.csv.gz", cut), "Content-Type", Encodings.FORM)
          .assertProblem(400, "gzip");
    }
    byte[] padded = Arrays.copyOf(packed, packed.length + 512);
    assertThat(
            server.post("/ftc?k=2&l=1", padded, "Content-Type", "text/csv").json().get("distances"))
        .hasSize(4);
    padded[first + 1] = 0;
    server.post("/ftc?k=2&l=1", padded, "Content-Type", "text/csv").assertProblem(400, "gzip");
  }

  @Test
  void aBodyWithCurlsDefaultTypeIsNotTakenForParameters() {
    Reply reply = server.post("/ftc", TINY, "Content-Type", "application/x-www-form-urlencoded");
    assertThat(reply.text()).isEqualTo(server.post("/ftc", TINY).text());
  }

  @Test
  void aDamagedEncodingIsNamed() throws IOException {
    byte[] packed = Encodings.gzip(TINY);
    byte[] form = Encodings.form("a.csv", CSV.getBytes(UTF_8));
    server.post("/ftc", TINY, "Content-Encoding", "gzip").assertProblem(400, "gzip");
    server
        .post("/ftc", Arrays.copyOf(packed, packed.length - 4), "Content-Encoding", "gzip")
        .assertProblem(400, "gzip");
    server.post("/ftc", TINY, "Content-Encoding", "br").assertProblem(415, "'br'");
    server.post("/ftc", form, "Content-Type", "multipart/form-data").assertProblem(400, "boundary");
    server
        .post("/ftc", Arrays.copyOf(form, form.length - 14), "Content-Type", Encodings.FORM)
        .assertProblem(400, "multipart");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          */*                                              | application/json
          text/html, application/xml;q=0.9, */*;q=0.8      | application/json
          text/csv, application/geo+json, application/json | application/json
          text/html, image/gif, *; q=.2, */*; q=.2         | application/json
          application/geo+json                             | application/geo+json
          application/json;q=0, application/*              | application/geo+json
          text/csv, */*                                    | text/csv
          application/json;q=0.5, text/*                   | text/csv
          """)
  void theResultHasTheFormatThatAcceptPrefers(String accept, String type) {
    assertThat(server.post("/ftm", TINY, "Accept", accept).header("Content-Type")).startsWith(type);
  }

  @Test
  void theFrameworksErrorsAreProblems() {
    server.post("/ftc", TINY, "Accept", "image/png").assertProblem(406, "text/csv");
    server.get("/nowhere", "Accept", "text/html").assertProblem(404, "/ftc");
    assertThat(server.get("/ftc").assertProblem(405).header("Allow")).isEqualTo("POST");
    server.get("/jobs/a;b").assertProblem(400);
    assertThat(server.get("/actuator/health/nothing").assertProblem(404).code())
        .isEqualTo("not-found");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"GET /a b", "GET /%zz", "GET /jobs?x=[", "GET /jobs?x=%", "GET /../a", "TRACE /"})
  void theContainersErrorsAreProblems(String request) throws IOException {
    try (var client = new RawClient(server)) {
      assertThat(client.head(request).readThrough("requestId"))
          .startsWith("HTTP/1.1 4")
          .contains("Content-Type: application/problem+json", "\"detail\"", "\"code\"");
    }
  }

  @Test
  void aBrokenChunkIsAProblem() throws IOException {
    try (var client = new RawClient(server)) {
      client.head("POST /ftc", "Transfer-Encoding: chunked").send("1\r\n{\r\nzz\r\n");
      assertThat(client.readThrough("requestId"))
          .startsWith("HTTP/1.1 400")
          .contains("problem+json");
    }
  }

  @Test
  void aCallersRequestIdIsKeptOnlyIfItIsPlain() {
    Reply kept = server.post("/ftc", "{", "X-Request-Id", "trace-7").assertProblem(400);
    assertThat(kept.header("X-Request-Id")).isEqualTo("trace-7");
    assertThat(kept.json().get("requestId").asString()).isEqualTo("trace-7");
    assertThat(server.post("/ftc", TINY, "X-Request-Id", "a] ERROR").header("X-Request-Id"))
        .matches("[0-9a-f]{16}");
  }
}
