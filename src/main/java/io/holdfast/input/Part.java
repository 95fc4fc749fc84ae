package io.holdfast.input;

import org.jspecify.annotations.Nullable;

/**
 * A plain body, or one file or field of a multipart form.
 *
 * @param contentType the header as sent, with its charset if it has one
 */
public record Part(
    String name, @Nullable String contentType, @Nullable String fileName, Source source) {
  /** The name of a plain body. */
  public static final String BODY = "body";
}
