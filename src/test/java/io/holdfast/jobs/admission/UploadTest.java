package io.holdfast.jobs.admission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.input.InputLimits.Limit;
import io.holdfast.input.Question;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UploadTest {
  private final MemoryBudget memory = new MemoryBudget(new Limit(1 << 26, "memory"), Duration.ZERO);

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 8192, Spool.BLOCK - 1, Spool.BLOCK, Spool.BLOCK + 1, 3_000_000})
  void partsComeBackAsTheyWereSentAndTakeOneBlockOfMemory(int size) throws IOException {
    try (Upload upload = start(uploads(directory))) {
      assertRoundTrip(upload, size);
      assertThat(memory.reserved()).isLessThanOrEqualTo(Spool.BLOCK);
    }
    assertThat(memory.reserved()).isZero();
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void aSmallBodyNeverTouchesTheDisk() throws IOException {
    try (Upload upload = start(uploads(directory.resolve("spool")))) {
      assertRoundTrip(upload, 100_000);
    }
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void withoutADiskTheBodyStaysInReservedMemory() throws IOException {
    Path unusable = Files.createFile(directory.resolve("file"));
    try (Upload upload = start(uploads(unusable))) {
      assertRoundTrip(upload, 1_000_000);
      assertThat(memory.reserved()).isGreaterThanOrEqualTo(2_000_000);
    }
  }

  @Test
  void aFullSpoolRefusesUntilOthersAreClosed() throws IOException {
    Uploads uploads = uploads(directory);
    try (Upload first = start(uploads);
        Upload second = start(uploads)) {
      add(first, new byte[8_000_000]);
      assertThatThrownBy(() -> add(second, new byte[8_000_000])).hasMessageContaining("spool");
    }
    try (Upload third = start(uploads)) {
      assertRoundTrip(third, 4_000_000);
    }
  }

  private Uploads uploads(Path spool) {
    return new Uploads(spool, new Limit(10_000_000, "spool"), memory);
  }

  private static Upload start(Uploads uploads) {
    return uploads.start(Question.FTC, Map.of());
  }

  private static void add(Upload upload, byte[] bytes) throws IOException {
    upload.add("part", null, null, new ByteArrayInputStream(bytes), Long.MAX_VALUE);
  }

  private static void assertRoundTrip(Upload upload, int size) throws IOException {
    var random = new Random(size);
    byte[][] parts = new byte[2][size];
    for (byte[] part : parts) {
      random.nextBytes(part);
      add(upload, part);
    }
    for (int i = 0; i < parts.length; i++) {
      assertThat(upload.raw().parts().get(i).source().open().readAllBytes()).isEqualTo(parts[i]);
    }
  }
}
