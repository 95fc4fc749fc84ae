package io.holdfast.docs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.regex.Pattern;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * An answer as the manual shows it, which may be shorter than the real one.
 *
 * <p>JSON may leave out members. The string {@code "..."} stands for any value, or for the rest of
 * an array; a string that ends in {@code ...} is a prefix; a number holds to the digits shown. In
 * other text, {@code ...} stands for anything within a line, or alone for any lines.
 */
record Answer(boolean json, String shown) {
  private static final String ELLIPSIS = "...";
  private static final JsonMapper EXACT =
      JsonMapper.builder().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS).build();

  /** Fails, saying where, unless the output is what the manual shows. */
  void check(String output) {
    if (json) {
      check("", EXACT.readTree(shown), EXACT.readTree(output));
    } else {
      String lines = output.strip().lines().map(line -> line + "\n").collect(joining());
      assertThat(lines).matches(shown.strip().lines().map(Answer::regex).collect(joining()));
    }
  }

  private static String regex(String line) {
    if (line.equals(ELLIPSIS)) {
      return "(?s:.*?)(?<![^\\n])";
    }
    return Arrays.stream(line.split(Pattern.quote(ELLIPSIS), -1))
        .map(Pattern::quote)
        .collect(joining(".*", "", " *\n"));
  }

  private static void check(String path, JsonNode shown, JsonNode real) {
    assertThat(real.isMissingNode()).as("%s is missing", path).isFalse();
    if (isEllipsis(shown)) {
      return;
    }
    assertThat(real.getNodeType()).as("type of %s", path).isEqualTo(shown.getNodeType());
    if (shown.isObject()) {
      for (var member : shown.properties()) {
        check(path + "/" + member.getKey(), member.getValue(), real.path(member.getKey()));
      }
    } else if (shown.isArray()) {
      boolean open = isEllipsis(shown.path(shown.size() - 1));
      if (!open) {
        assertThat(real.size()).as("length of %s", path).isEqualTo(shown.size());
      }
      for (int i = 0; i < shown.size() - (open ? 1 : 0); i++) {
        check(path + "/" + i, shown.get(i), real.path(i));
      }
    } else if (shown.isNumber()) {
      BigDecimal number = shown.decimalValue();
      BigDecimal halfDigit = number.ulp().divide(BigDecimal.valueOf(2));
      assertThat(real.decimalValue())
          .as(path)
          .isBetween(number.subtract(halfDigit), number.add(halfDigit));
    } else if (shown.isString() && shown.asString().endsWith(ELLIPSIS)) {
      String text = shown.asString();
      assertThat(real.asString())
          .as(path)
          .startsWith(text.substring(0, text.length() - ELLIPSIS.length()));
    } else {
      assertThat(real.toString()).as(path).isEqualTo(shown.toString());
    }
  }

  private static boolean isEllipsis(JsonNode node) {
    return node.isString() && node.asString().equals(ELLIPSIS);
  }
}
