package io.holdfast.engine.work;

/** A placement and its exact cost. */
public record Scored(int[] centers, double cost) {}
