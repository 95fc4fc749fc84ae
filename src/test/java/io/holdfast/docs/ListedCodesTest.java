package io.holdfast.docs;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.input.InvalidInputException;
import io.holdfast.jobs.admission.ErrorCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual lists each code that the service can give, once, and no other. */
class ListedCodesTest {
  private static final Path MANUAL = Path.of("docs/api.md");
  private static final Pattern WORD = Pattern.compile("`([^`]+)`");

  /** Where a warning is made. Its code is always a literal, and the first argument. */
  private static final Pattern WARNING =
      Pattern.compile("\\b(?:warn|Warning|PlaceRemark)\\(\\s*\"([a-z][a-z0-9-]*)\",");

  @Test
  void everyErrorCodeIsListed() throws IOException {
    Set<String> codes = new TreeSet<>();
    Arrays.stream(ErrorCode.values()).forEach(code -> codes.add(code.word()));
    Arrays.stream(InvalidInputException.Code.values()).forEach(code -> codes.add(code.word()));
    assertThat(codesUnder("### Error codes")).containsExactlyInAnyOrderElementsOf(codes);
  }

  @Test
  void anErrorCodeIsListedWithItsStatus() throws IOException {
    String manual = Files.readString(MANUAL);
    for (ErrorCode code : ErrorCode.values()) {
      assertThat(manual).contains("| `%s` | %d |".formatted(code.word(), code.status()));
    }
  }

  @Test
  void everyWarningCodeIsListed() throws IOException {
    Set<String> codes = new TreeSet<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
        WARNING.matcher(Files.readString(file)).results().forEach(call -> codes.add(call.group(1)));
      }
    }
    assertThat(codesUnder("## Warning codes")).containsExactlyInAnyOrderElementsOf(codes);
  }

  /** The words in the first column of the tables from this heading to the next chapter. */
  private static List<String> codesUnder(String heading) throws IOException {
    List<String> codes = new ArrayList<>();
    Files.readAllLines(MANUAL).stream()
        .dropWhile(line -> !line.equals(heading))
        .skip(1)
        .takeWhile(line -> !line.startsWith("## "))
        .filter(line -> line.startsWith("| `"))
        .flatMap(row -> WORD.matcher(row.substring(0, row.indexOf('|', 1))).results())
        .forEach(word -> codes.add(word.group(1)));
    return codes;
  }
}
