package io.holdfast.jobs.store.format;

import io.holdfast.engine.Outcome;
import io.holdfast.input.Labels;

/** All that is needed to write a result in any format. */
public record Answer(Labels labels, Outcome outcome) {}
