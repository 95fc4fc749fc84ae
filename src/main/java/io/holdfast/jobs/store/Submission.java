package io.holdfast.jobs.store;

import io.holdfast.jobs.admission.Upload;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * A job as it is handed in.
 *
 * @param key its idempotency key, as it was sent
 * @param callback an allowed address, which is sent the job when it has ended
 */
public record Submission(
    String caller, Upload upload, @Nullable String key, @Nullable URI callback) {}
