package io.holdfast.jobs.admission;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.util.unit.DataSize;

/** The limits as they were set. {@link Limits} says what they mean, and fills in the rest. */
@ConfigurationProperties(prefix = "holdfast.limits", ignoreUnknownFields = false)
public record LimitSettings(
    @Nullable DataSize body,
    @Nullable DataSize memory,
    @Nullable DataSize spool,
    @Nullable Long openRequests,
    @Nullable Long eventStreams,
    @Nullable Long nesting,
    @Nullable Long points,
    @Nullable Long dimensions,
    @Nullable Long matrixCells,
    @Nullable Long resultCells,
    @Nullable Long curveSteps,
    @Nullable Long idLength,
    @DurationUnit(ChronoUnit.SECONDS) @Nullable Duration timeLimit,
    @DurationUnit(ChronoUnit.SECONDS) @Nullable Duration syncTimeLimit) {}
