package io.holdfast.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CellsTest {
  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1+1", "@SUM(A1)", " =1", "\u00a0=1", "\"=1", "＝1"})
  void aFormulaGetsAnApostrophe(String text) {
    assertThat(Cells.text(text)).isEqualTo("'" + text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "007", "-5", "-0.25", "Stoke-on-Trent", "a=b", "a;b", "Kraków"})
  void harmlessTextIsKept(String text) {
    assertThat(Cells.text(text)).isEqualTo(text);
  }

  @Test
  void noOtherDelimiterUncoversAFormula() {
    var random = new Random(1);
    String alphabet = "=+-@;\t\r\n \"a";
    for (int round = 0; round < 5000; round++) {
      var text = new StringBuilder();
      random.ints(6, 0, alphabet.length()).forEach(i -> text.append(alphabet.charAt(i)));
      String cell = Cells.text(text.toString());
      assertThat(cell).doesNotContainPattern("(\\A|[;\t\r\n])[ \"]*[=+@-]");
      assertThat(cell.replace("'", "")).isEqualTo(text.toString());
    }
  }

  @Test
  void numbersReadBackExactly() {
    assertThat(Cells.number(12_000_000)).isEqualTo("12000000");
    assertThat(Cells.number(Double.POSITIVE_INFINITY)).isEmpty();
    new Random(2)
        .longs(2000)
        .mapToDouble(Double::longBitsToDouble)
        .filter(Double::isFinite)
        .forEach(value -> assertThat(Double.parseDouble(Cells.number(value))).isEqualTo(value));
  }
}
