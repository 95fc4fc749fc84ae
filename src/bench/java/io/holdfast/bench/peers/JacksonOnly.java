package io.holdfast.bench.peers;

import io.holdfast.bench.inputs.Json;
import java.io.ByteArrayOutputStream;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** The least that a service could do: stream a request in and its result out, and solve nothing. */
final class JacksonOnly {
  private final byte[] request;
  private final Result result;
  private final ByteArrayOutputStream out;

  /** All but a few kilobytes of a result. */
  record Result(double[] distances, int[][] assignments) {}

  JacksonOnly(byte[] request, byte[] reply) {
    this.request = request;
    result = Json.MAPPER.readValue(reply, Result.class);
    out = new ByteArrayOutputStream(reply.length);
  }

  /** Returns a sum over all that it read and wrote, so that none of it can be optimised away. */
  double run() {
    double sum = 0;
    try (JsonParser json = Json.MAPPER.createParser(request)) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        sum += token.isNumeric() ? json.getDoubleValue() : 0;
      }
    }
    out.reset();
    try (JsonGenerator json = Json.MAPPER.createGenerator(out)) {
      json.writeStartObject().writeName("distances");
      json.writeArray(result.distances, 0, result.distances.length);
      json.writeArrayPropertyStart("assignments");
      for (int[] sites : result.assignments) {
        json.writeArray(sites, 0, sites.length);
      }
      json.writeEndArray().writeEndObject();
    }
    return sum + out.size();
  }
}
