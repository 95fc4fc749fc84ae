package io.holdfast.input;

import static io.holdfast.input.Requests.coordinates;
import static io.holdfast.input.Requests.csv;
import static io.holdfast.input.Requests.json;
import static io.holdfast.input.Requests.request;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.input.InputLimits.Limit;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  private static final InputLimits SMALL =
      new InputLimits(
          new Limit(5, "nesting"),
          new Limit(4, "points"),
          new Limit(3, "dimensions"),
          new Limit(6, "cells"),
          new Limit(8, "result"),
          new Limit(2, "steps"),
          new Limit(5, "id"),
          new Limit(10, "time"),
          "Use a job.");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      /ftm?k=1&l=1 | 'points':[{'x':0,'y':0,'a':[[[1]]]}] | nesting
      /ftm?k=1&l=1 | 'points':[[0],[1],[2],[3],[4]] | points
      /ftm?k=1&l=1 | 'edges':[[0,1,1],[2,3,1],[4,0,1]] | points
      /ftm?k=1&l=1 | 'points':[[0,0,0,0]] | dimensions
      /ftm?k=1&l=1 | 'matrix':[[0,1,1],[1,0,1],[1,1,0]] | cells
      /ftm?k=3&l=3 | 'points':[[0],[1],[2]] | result
      /ftm/curve?k=1..3&l=1 | 'points':[[0],[1],[2]] | steps
      /ftm?k=1&l=1 | 'points':[{'x':0,'y':0,'id':'abcdef'}] | id
      """)
  void aRequestPastALimitIsToldItsSetting(String target, String data, String setting) {
    json(target, "{" + data + "}").limits(SMALL).isRefused(413, "the setting " + setting + ".");
  }

  @Test
  void aRequestAtEveryLimitPasses() {
    Request read =
        json(
                "/ftm/curve?k=2..3&l=2&timeLimit=10",
                "{'points':[{'id':'abcde','coordinates':[0,0,0]},[1,0,0],[2,0,0],[3,0,0]]}")
            .limits(SMALL)
            .read();
    assertThat(read.labels().points().count()).isEqualTo(4);
  }

  @Test
  void aLongTimeLimitGetsTheHint() {
    json("/ftm?k=1&l=1&timeLimit=11", "{'points':[[0]]}")
        .limits(SMALL)
        .isRefused(422, "/timeLimit", "setting time", "Use a job.");
  }

  @Test
  void aSparseLongTableCannotMakeAMatrixPastTheLimit() {
    csv("content=matrix", "from,to,time\na,x,1\nb,y,1\nc,z,1\n")
        .limits(SMALL)
        .isRefused(413, "cells");
  }

  @Test
  void largeListsArriveWholeAndAreMeteredInProportion() {
    int count = 70_000;
    String points =
        IntStream.range(0, count)
            .mapToObj(i -> "[" + i + "," + -i + ".5]")
            .collect(Collectors.joining(","));
    long[] reserved = {0};
    Request read =
        json("/ftm?k=1&l=1", "[" + points + "]").meter(bytes -> reserved[0] += bytes).read();
    assertThat(coordinates(read)).hasSize(2 * count);
    assertThat(IntStream.range(0, count)).allMatch(i -> coordinates(read)[2 * i] == i);
    assertThat(read.labels().points().ids().areIndices()).isTrue();
    assertThat(reserved[0]).isBetween(16L * count, 50L * count);
  }

  @Test
  void theMetersRefusalIsLetThroughByEveryReader() {
    var full = new IllegalStateException("full");
    MemoryMeter meter =
        bytes -> {
          if (bytes > 20_000) {
            throw full;
          }
        };
    assertThatThrownBy(
            json("/ftm?k=1&l=1", "[" + "[1,2],".repeat(5000) + "[0,0]]").meter(meter)::read)
        .isSameAs(full);
    assertThatThrownBy(csv("", "x,y\n" + "1,2\n".repeat(5000)).meter(meter)::read).isSameAs(full);
    assertThatThrownBy(csv("", "1,".repeat(5000)).meter(meter)::read).isSameAs(full);
  }

  @ParameterizedTest
  @ValueSource(strings = {"[[1,2]", "x,y\n1,2"})
  void aSourceThatFailsIsNotTheCallersFault(String start) {
    byte[] bytes =
        (start + (start.startsWith("[") ? ",[1,2]" : "\n1,2").repeat(9000)).getBytes(UTF_8);
    Source failing =
        () ->
            new SequenceInputStream(
                new ByteArrayInputStream(bytes),
                new InputStream() {
                  @Override
                  public int read() throws IOException {
                    throw new IOException("disk");
                  }

                  @Override
                  public int read(byte[] buffer, int offset, int length) throws IOException {
                    return read();
                  }
                });
    assertThatThrownBy(
            request("/ftm?k=1&l=1&charset=utf-8").part(new Part(Part.BODY, null, null, failing))
                ::read)
        .isInstanceOf(UncheckedIOException.class);
  }
}
