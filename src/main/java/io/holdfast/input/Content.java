package io.holdfast.input;

import org.jspecify.annotations.Nullable;

/** The four kinds of data that a request may hold. */
enum Content {
  POINTS,
  SITES,
  MATRIX,
  EDGES;

  /** The name of its JSON field and of its file. */
  String key() {
    return Text.lower(name());
  }

  String pointer() {
    return "/" + key();
  }

  static @Nullable Content named(String key) {
    for (Content content : values()) {
      if (content.key().equals(key)) {
        return content;
      }
    }
    return null;
  }
}
