package io.holdfast.engine.median;

/** Development only. */
final class Tune {
  private Tune() {}

  static double get(String name, double otherwise) {
    return Double.parseDouble(System.getProperty(name, Double.toString(otherwise)));
  }
}
