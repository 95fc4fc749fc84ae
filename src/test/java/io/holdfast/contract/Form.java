package io.holdfast.contract;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.holdfast.HttpTarget;
import io.holdfast.HttpTarget.Reply;
import java.io.ByteArrayOutputStream;

/** A multipart body, as {@code curl -F} sends it. */
final class Form {
  private static final String BOUNDARY = "form-boundary";

  private final ByteArrayOutputStream parts = new ByteArrayOutputStream();

  Form field(String name, String value) {
    return part("name=\"%s\"".formatted(name), value.getBytes(UTF_8));
  }

  Form file(String name, String text) {
    return file(name, text.getBytes(UTF_8));
  }

  Form file(String name, byte[] bytes) {
    return part("name=\"%s\"; filename=\"%s\"".formatted(name, name), bytes);
  }

  Reply postTo(HttpTarget service, String path) {
    var body = new ByteArrayOutputStream();
    body.writeBytes(parts.toByteArray());
    body.writeBytes(("--" + BOUNDARY + "--\r\n").getBytes(UTF_8));
    return service.post(
        path, body.toByteArray(), "Content-Type", "multipart/form-data; boundary=" + BOUNDARY);
  }

  private Form part(String disposition, byte[] content) {
    String head = "--%s\r\nContent-Disposition: form-data; %s\r\n\r\n";
    parts.writeBytes(head.formatted(BOUNDARY, disposition).getBytes(UTF_8));
    parts.writeBytes(content);
    parts.writeBytes("\r\n".getBytes(UTF_8));
    return this;
  }
}
