package io.holdfast.engine.capacity;

import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Warning;
import java.util.List;

/**
 * Centers and lists that hold every capacity.
 *
 * @param evaluation its table holds the lists, which need not be the nearest centers
 * @param lowerBound no plan that holds costs less; equal to the cost if that is optimal
 */
public record Plan(Evaluation evaluation, double lowerBound, List<Warning> warnings) {}
