package io.holdfast.input;

import io.holdfast.engine.model.Objective;

/** What a request asks: one constant for each route that takes input. */
public enum Question {
  FTC("/ftc"),
  FTM("/ftm"),
  FTC_CURVE("/ftc/curve"),
  FTM_CURVE("/ftm/curve"),
  EVALUATE("/evaluate");

  private final String route;

  Question(String route) {
    this.route = route;
  }

  /** The path of the route that answers at once. */
  public String route() {
    return route;
  }

  /** What is kept small. An evaluation reports both objectives, and ignores this one. */
  public Objective objective() {
    return this == FTM || this == FTM_CURVE ? Objective.MEDIAN : Objective.CENTER;
  }

  public boolean isCurve() {
    return this == FTC_CURVE || this == FTM_CURVE;
  }
}
