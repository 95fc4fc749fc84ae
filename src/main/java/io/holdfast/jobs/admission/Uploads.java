package io.holdfast.jobs.admission;

import io.holdfast.input.InputLimits.Limit;
import io.holdfast.input.Question;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Starts uploads, and keeps the disk that they take together within its limit. */
public final class Uploads {
  private final Path directory;
  private final Limit diskLimit;
  private final MemoryBudget memory;
  private long diskTaken;

  public Uploads(Path directory, Limit diskLimit, MemoryBudget memory) {
    this.directory = directory;
    this.diskLimit = diskLimit;
    this.memory = memory;
  }

  /** An upload with no parts yet. The caller closes it. */
  public Upload start(Question question, Map<String, List<String>> parameters) {
    return start(question, parameters, false);
  }

  /**
   * The same for a stored request, which keeps the meaning that it had if version 1.0 stored it.
   */
  public Upload start(
      Question question, Map<String, List<String>> parameters, boolean asOfFirstRelease) {
    return new Upload(question, parameters, asOfFirstRelease, new Spool(this, memory.lease()));
  }

  Path directory() {
    return directory;
  }

  synchronized void takeDisk(long bytes) {
    if (diskTaken + bytes > diskLimit.value()) {
      throw Refusal.busy(
          "The bodies of other requests fill the spool (%s).".formatted(diskLimit.setting()));
    }
    diskTaken += bytes;
  }

  synchronized void returnDisk(long bytes) {
    diskTaken -= bytes;
  }
}
