package io.holdfast.input.crs;

/** Measures well-known text before a parser that recurses sees it. */
final class Brackets {
  private Brackets() {}

  /** The deepest nesting of round and square brackets outside quotes. */
  static int depth(String text) {
    int depth = 0;
    int deepest = 0;
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      quoted ^= c == '"';
      if (!quoted && (c == '(' || c == '[')) {
        deepest = Math.max(deepest, ++depth);
      } else if (!quoted && (c == ')' || c == ']')) {
        depth = Math.max(0, depth - 1);
      }
    }
    return deepest;
  }
}
