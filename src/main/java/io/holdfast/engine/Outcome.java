package io.holdfast.engine;

import io.holdfast.engine.model.Warning;
import java.util.List;

/** The engine's answer to a {@link Task}: plain data, in which an infinite number means "none". */
public sealed interface Outcome permits Solution, CostCurve, Assessment {
  List<Warning> warnings();
}
