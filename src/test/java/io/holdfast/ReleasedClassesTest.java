package io.holdfast;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What a release offered as public classes is still there. Each release has a list in {@code
 * api/released}: a type's line, and below it the indented lines of its members.
 */
class ReleasedClassesTest {
  static List<Path> releases() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("api", "released"))) {
      return files.filter(file -> file.getFileName().toString().startsWith("classes-")).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everyReleasedSignatureStays(Path release) throws Exception {
    String[] types = Files.readString(release).split("\n(?=\\S)", -1);
    assertThat(types).isNotEmpty();
    for (String type : types) {
      List<String> released = type.lines().toList();
      List<String> now =
          describe(Class.forName(released.get(0), false, getClass().getClassLoader()));
      assertThat(now).containsAll(released.stream().filter(line -> !isDuty(line)).toList());
      if (released.stream().noneMatch("  sealed"::equals)) {
        assertThat(now.stream().filter(ReleasedClassesTest::isDuty))
            .as("what a caller's own %s must implement", released.get(0))
            .isSubsetOf(released);
      }
    }
  }

  private static boolean isDuty(String line) {
    return line.startsWith("  must implement");
  }

  /** A type's entry in a release's list. */
  static List<String> describe(Class<?> type) {
    var lines = new ArrayList<String>();
    lines.add(Modifier.isPublic(type.getModifiers()) ? "public" : "hidden");
    lines.add(type.isInterface() ? "interface" : "extends " + type.getSuperclass().getName());
    if (type.isSealed()) {
      lines.add("sealed");
    }
    addSupertypes(type, lines);
    Arrays.stream(type.getConstructors()).forEach(made -> lines.add(made.toGenericString()));
    for (Field field : type.getDeclaredFields()) {
      if (Modifier.isPublic(field.getModifiers())) {
        lines.add(field.toGenericString());
      }
    }
    for (Method method : type.getDeclaredMethods()) {
      if (Modifier.isPublic(method.getModifiers()) && !method.isSynthetic()) {
        String signature = method.toGenericString().replaceAll("\\b(abstract|default|final) ", "");
        lines.add(signature);
        if (type.isInterface() && Modifier.isAbstract(method.getModifiers())) {
          lines.add("must implement " + signature);
        }
      }
    }
    Stream<String> members =
        lines.stream().map(line -> "  " + line.replace(type.getName() + ".", "")).sorted();
    return Stream.concat(Stream.of(type.getName()), members).toList();
  }

  private static void addSupertypes(Class<?> type, List<String> lines) {
    for (Class<?> face : type.getInterfaces()) {
      if (Modifier.isPublic(face.getModifiers())) {
        lines.add("is a " + face.getName());
      }
      addSupertypes(face, lines);
    }
  }
}
