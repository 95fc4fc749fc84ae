package io.holdfast.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.holdfast.engine.model.Warning;
import io.holdfast.engine.space.Space;
import io.holdfast.input.fields.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Builds and reads requests for the tests. */
public final class Requests {
  private final Question question;
  private final Map<String, List<String>> parameters = new LinkedHashMap<>();
  private final List<Part> parts = new ArrayList<>();
  private InputLimits limits = InputLimits.defaults();
  private MemoryMeter meter = MemoryMeter.UNLIMITED;

  private Requests(Question question) {
    this.question = question;
  }

  /** Starts a request to a target such as {@code /ftm?k=1&l=1}, whose query is not encoded. */
  public static Requests request(String target) {
    String[] halves = target.split("\\?", 2);
    var request =
        new Requests(
            Arrays.stream(Question.values())
                .filter(q -> q.route().equals(halves[0]))
                .findFirst()
                .orElseThrow());
    for (String pair : halves.length == 1 ? new String[0] : halves[1].split("&", -1)) {
      String[] sides = pair.split("=", 2);
      request
          .parameters
          .computeIfAbsent(sides[0], name -> new ArrayList<>())
          .add(sides.length == 1 ? "" : sides[1]);
    }
    return request;
  }

  /** A JSON request, in whose text a single quote stands for a double one. */
  public static Requests json(String target, String body) {
    return request(target).body("application/json", body.replace('\'', '"').getBytes(UTF_8));
  }

  /** A CSV body sent to /ftm with k = l = 1 and further parameters. */
  public static Requests csv(String query, String body) {
    return request("/ftm?k=1&l=1&" + query).body("text/csv", body.getBytes(UTF_8));
  }

  public Requests body(String type, byte[] bytes) {
    return part(new Part(Part.BODY, type, null, Source.of(bytes)));
  }

  public Requests file(String name, String text) {
    return file(name, text.getBytes(UTF_8));
  }

  public Requests file(String name, byte[] bytes) {
    return part(new Part(name, "application/octet-stream", name + ".dat", Source.of(bytes)));
  }

  public Requests field(String name, String text) {
    return part(new Part(name, null, null, Source.of(text.getBytes(UTF_8))));
  }

  Requests part(Part part) {
    parts.add(part);
    return this;
  }

  Requests limits(InputLimits value) {
    limits = value;
    return this;
  }

  public Requests meter(MemoryMeter value) {
    meter = value;
    return this;
  }

  public Request read() {
    return new RequestReader(limits).read(new RawRequest(question, parameters, parts), meter);
  }

  /** Asserts a refusal with this status, whose pointers and details hold each of the texts. */
  public InvalidInputException isRefused(int status, String... mentions) {
    var refusal = catchThrowableOfType(InvalidInputException.class, this::read);
    assertThat(refusal).as("the refusal").isNotNull();
    String all =
        refusal.errors().stream()
            .map(fault -> fault.pointer() + ": " + fault.detail())
            .collect(Collectors.joining("\n"));
    assertThat(refusal.kind().status()).as(all).isEqualTo(status);
    assertThat(all).contains(mentions);
    return refusal;
  }

  public static List<String> ids(Labels.Places places) {
    return IntStream.range(0, places.count()).mapToObj(places::id).toList();
  }

  public static double[] coordinates(Request request) {
    return request.labels().points().coordinates();
  }

  public static List<String> warnings(Request request) {
    return request.labels().warnings().stream().map(Warning::code).toList();
  }

  /** The distances point by point, such as {@code 0 5; 7 -}, with a dash for unreachable. */
  public static String distances(Request request) {
    Space space = request.task().problem().space();
    return IntStream.range(0, space.pointCount())
        .mapToObj(
            point ->
                IntStream.range(0, space.siteCount())
                    .mapToDouble(site -> space.distance(point, site))
                    .mapToObj(
                        distance -> Double.isInfinite(distance) ? "-" : Wording.number(distance))
                    .collect(Collectors.joining(" ")))
        .collect(Collectors.joining("; "));
  }
}
