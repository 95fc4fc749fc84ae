package io.holdfast.input;

import io.holdfast.engine.Task;
import io.holdfast.engine.model.InfeasibleException;
import org.jspecify.annotations.Nullable;

/**
 * A checked request.
 *
 * @param pointList where the points were given. If it ends in a slash, as {@code /matrix/} does, a
 *     point's index completes the pointer; else, as with {@code /edges}, no item stands for a point
 * @param pointRows each point's place in that list; null unless bad rows were left out
 */
public record Request(Task task, Labels labels, String pointList, int @Nullable [] pointRows) {
  public Request(Task task, Labels labels, String pointList) {
    this(task, labels, pointList, null);
  }

  /** The engine's refusal, with the pointer of the row or field that is to blame. */
  public InvalidInputException explain(InfeasibleException cause) {
    String pointer = "/" + cause.field();
    if (cause.point().isPresent()) {
      int point = cause.point().getAsInt();
      int row = pointRows == null ? point : pointRows[point];
      pointer = pointList.endsWith("/") ? pointList + row : pointList;
    }
    String detail = String.valueOf(cause.getMessage());
    return cause.isProven()
        ? InvalidInputException.infeasible(pointer, detail)
        : InvalidInputException.noneFound(pointer, detail);
  }
}
