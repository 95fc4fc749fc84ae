package io.holdfast.input;

import io.holdfast.engine.Task;
import io.holdfast.engine.model.InfeasibleException;

/**
 * A checked request.
 *
 * @param pointList where the points were given. If it ends in a slash, as {@code /matrix/} does, a
 *     point's index completes the pointer; else, as with {@code /edges}, no item stands for a point
 */
public record Request(Task task, Labels labels, String pointList) {
  /** The engine's refusal, with the pointer of the row or field that is to blame. */
  public InvalidInputException explain(InfeasibleException cause) {
    String pointer = "/" + cause.field();
    if (cause.point().isPresent()) {
      pointer = pointList.endsWith("/") ? pointList + cause.point().getAsInt() : pointList;
    }
    String detail = String.valueOf(cause.getMessage());
    return cause.isProven()
        ? InvalidInputException.infeasible(pointer, detail)
        : InvalidInputException.noneFound(pointer, detail);
  }
}
