package io.holdfast.engine.median.core;

/** A placement with its exact cost under a {@link SumObjective}. */
public record Scored(int[] centers, double cost) {}
