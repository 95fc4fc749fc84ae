package io.holdfast.input.fields;

import org.jspecify.annotations.Nullable;

/** The four kinds of data that a request may hold. */
public enum DataKind {
  POINTS,
  SITES,
  MATRIX,
  EDGES;

  /** The name of its JSON field and of its file. */
  public String key() {
    return Wording.lower(name());
  }

  public String pointer() {
    return "/" + key();
  }

  public static @Nullable DataKind named(String key) {
    for (DataKind content : values()) {
      if (content.key().equals(key)) {
        return content;
      }
    }
    return null;
  }
}
