package io.holdfast.engine.median;

/** A placement with its exact cost under a {@link Goal}. */
record Scored(int[] centers, double cost) {}
