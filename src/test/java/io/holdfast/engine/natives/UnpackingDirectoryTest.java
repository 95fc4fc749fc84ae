package io.holdfast.engine.natives;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnpackingDirectoryTest {
  @TempDir Path temp;

  @Test
  void closingErasesItWithItsFiles() throws IOException {
    try (var directory = UnpackingDirectory.in(temp)) {
      Files.writeString(directory.path().resolve("library.so"), "code");
    }
    assertThat(temp).isEmptyDirectory();
  }

  @Test
  void onlyWhatADeadProcessLeftIsErased() throws IOException {
    Path abandoned = directoryWithLock("holdfast-natives1");
    Path unrelated = directoryWithLock("other");
    try (var inUse = UnpackingDirectory.in(temp)) {
      UnpackingDirectory.in(temp).close();
      assertThat(inUse.path()).exists();
    }
    assertThat(abandoned).doesNotExist();
    assertThat(unrelated).isNotEmptyDirectory();
  }

  private Path directoryWithLock(String name) throws IOException {
    Path directory = Files.createDirectory(temp.resolve(name));
    Files.createFile(directory.resolve("lock"));
    Files.createFile(directory.resolve("library.so"));
    return directory;
  }
}
