package io.holdfast.input.csv;

import static io.holdfast.input.Requests.csv;
import static io.holdfast.input.Requests.ids;
import static io.holdfast.input.Requests.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuotesTest {
  private static final List<String> NAMES =
      List.of("Ash", "\"Old Mill", "Elm\"", "\"The\" Oak", "5\" pipe", "\"");

  @Test
  void quotesInAFileThatDoesNotQuoteSwallowNoRows() {
    for (int seed = 0; seed < 100; seed++) {
      var random = new Random(seed);
      List<String> names = new ArrayList<>();
      var text = new StringBuilder("x\tid\ty\n");
      for (int row = 0; row < 5; row++) {
        names.add(NAMES.get(random.nextInt(NAMES.size())) + row);
        text.append(row).append('\t').append(names.get(row)).append("\t1\n");
      }
      assertThat(ids(csv("", text.toString()).read().labels().points()))
          .as("seed %d", seed)
          .isEqualTo(names);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\tb", "a\nb", "a \"b\""})
  void aSpreadsheetsQuotesStillEncloseACell(String id) {
    String cell = "\"" + id.replace("\"", "\"\"") + "\"";
    for (String text : List.of("id\tx\ty\n%s\t1\t2\nc\t3\t4\n", "x\ty\tid\n1\t2\t%s\n3\t4\tc\n")) {
      assertThat(ids(csv("", text.formatted(cell)).read().labels().points()))
          .containsExactly(id, "c");
    }
  }

  @Test
  void aQuotedCellThatHoldsRowsIsToldOf() {
    assertThat(warnings(csv("", "id,note,x,y\n1,\"Old Mill,5,6\n2,Elm\",7,8\n").read()))
        .containsExactly("quote-spans-rows");
    assertThat(warnings(csv("", "id,note,x,y\n1,\"Mill Lane, 5\nAsh, 12345\",7,8\n").read()))
        .isEmpty();
  }
}
