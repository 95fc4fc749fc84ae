package io.holdfast.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Bytes that can be read more than once. */
public interface Source {
  /** A fresh stream from the first byte, with any content encoding undone. The caller closes it. */
  InputStream open() throws IOException;

  static Source of(byte[] bytes) {
    return () -> new ByteArrayInputStream(bytes);
  }
}
