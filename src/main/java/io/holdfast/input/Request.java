package io.holdfast.input;

import io.holdfast.engine.Task;
import io.holdfast.engine.model.InfeasibleException;

/**
 * A checked request.
 *
 * @param pointList the pointer of the list that has an item for each point: {@code /points} or
 *     {@code /matrix}; or {@code /edges}, which has none
 */
public record Request(Task task, Labels labels, String pointList) {
  /** The engine's refusal, with the pointer of the row or field that is to blame. */
  public InvalidInputException explain(InfeasibleException cause) {
    String pointer = "/" + cause.field();
    if (cause.point().isPresent()) {
      pointer = pointList.equals("/edges") ? pointList : pointList + "/" + cause.point().getAsInt();
    }
    return InvalidInputException.unusable(pointer, String.valueOf(cause.getMessage()));
  }
}
