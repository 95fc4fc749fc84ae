package io.holdfast.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Packs bodies as clients do. */
final class Encodings {
  static final String FORM = "multipart/form-data; boundary=edge";

  private Encodings() {}

  /** A gzip file with one member for each text. */
  static byte[] gzip(String... members) throws IOException {
    var bytes = new ByteArrayOutputStream();
    for (String member : members) {
      try (var gzip = new GZIPOutputStream(bytes)) {
        gzip.write(member.getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  static byte[] gunzip(byte[] packed) throws IOException {
    try (var gzip = new GZIPInputStream(new ByteArrayInputStream(packed))) {
      return gzip.readAllBytes();
    }
  }

  /** A body of the type {@link #FORM}, with k = 2, l = 1 and a file of points. */
  static byte[] form(String fileName, byte[] points) {
    String field = "--edge\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n";
    var bytes = new ByteArrayOutputStream();
    bytes.writeBytes((field.formatted("k", "") + "2\r\n").getBytes(UTF_8));
    bytes.writeBytes((field.formatted("l", "") + "1\r\n").getBytes(UTF_8));
    bytes.writeBytes(field.formatted("points", "; filename=\"" + fileName + "\"").getBytes(UTF_8));
    bytes.writeBytes(points);
    bytes.writeBytes("\r\n--edge--\r\n".getBytes(UTF_8));
    return bytes.toByteArray();
  }
}
