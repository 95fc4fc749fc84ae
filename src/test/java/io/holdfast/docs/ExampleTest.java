package io.holdfast.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The check of the manual is worth something only if it finds examples, and can fail. */
class ExampleTest {
  private static final String OUTPUT = "{\"cost\": 0.4312, \"ids\": [\"ab\", \"c\"], \"ok\": true}";

  @Test
  void findsCurlBlocksWithTheirAnswers() {
    String markdown =
        """
        ```sh
        curl one
        ```
        It answers:
        ```json
        {}
        ```
        <!-- not run: needs a key -->
        ```sh
        curl two
        ```
        ```sh
        java -jar holdfast.jar
        ```
        ```sh
        curl three
        ```
        ## Another topic
        ```json
        {}
        ```
        """;

    assertThat(Example.allIn(markdown))
        .containsExactly(
            new Example(1, "curl one\n", new Answer(true, "{}\n")),
            new Example(15, "curl three\n", null));
  }

  @ParameterizedTest
  @ValueSource(strings = {"{'cost': 0.43}", "{'ids': ['a...', '...']}", "{'ok': '...'}"})
  void acceptsShortenedJson(String shown) {
    var answer = new Answer(true, shown.replace('\'', '"'));
    assertThatCode(() -> answer.check(OUTPUT)).doesNotThrowAnyException();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'cost': 0.44}",
        "{'cost': 0.430}",
        "{'cost': '0.4312'}",
        "{'ids': ['ab']}",
        "{'ids': ['b...', '...']}",
        "{'ok': false}",
        "{'gap': '...'}"
      })
  void refusesJsonThatDiffers(String shown) {
    var answer = new Answer(true, shown.replace('\'', '"'));
    assertThatThrownBy(() -> answer.check(OUTPUT)).isInstanceOf(AssertionError.class);
  }

  @Test
  void matchesTextLineByLine() {
    var answer = new Answer(false, "id,x\n...\nc,1...\n");

    answer.check("id,x\r\na,2\r\nb,3\r\nc,1.5\r\n");
    assertThatThrownBy(() -> answer.check("id,x\nbc,1\n")).isInstanceOf(AssertionError.class);
    assertThatThrownBy(() -> answer.check("id,x\nc,1\nd,2\n")).isInstanceOf(AssertionError.class);
  }
}
