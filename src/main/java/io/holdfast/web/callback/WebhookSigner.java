package io.holdfast.web.callback;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.springframework.boot.diagnostics.FailureAnalyzedException;

/** Makes the headers of Standard Webhooks 1.0.0, with its symmetric signature. */
final class WebhookSigner {
  private static final String ALGORITHM = "HmacSHA256";
  private static final int SHORTEST_SECRET = 24;

  private final List<SecretKeySpec> keys;

  WebhookSigner(List<String> secrets) {
    keys = secrets.stream().map(WebhookSigner::key).toList();
  }

  /** The id is that of the message, and the same in each attempt; the time is the attempt's. */
  Map<String, String> headers(String id, Instant time, byte[] body) {
    String timestamp = Long.toString(time.getEpochSecond());
    Map<String, String> headers = new LinkedHashMap<>();
    headers.put("webhook-id", id);
    headers.put("webhook-timestamp", timestamp);
    if (!keys.isEmpty()) {
      headers.put(
          "webhook-signature",
          keys.stream()
              .map(key -> sign(key, id + "." + timestamp + ".", body))
              .collect(Collectors.joining(" ")));
    }
    return headers;
  }

  private static String sign(SecretKeySpec key, String prefix, byte[] body) {
    try {
      Mac mac = Mac.getInstance(ALGORITHM);
      mac.init(key);
      mac.update(prefix.getBytes(UTF_8));
      return "v1," + Base64.getEncoder().encodeToString(mac.doFinal(body));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java platform has " + ALGORITHM, e);
    }
  }

  private static SecretKeySpec key(String secret) {
    byte[] bytes;
    try {
      bytes = Base64.getDecoder().decode(secret.replaceFirst("^whsec_", ""));
    } catch (IllegalArgumentException notBase64) {
      bytes = new byte[0];
    }
    if (bytes.length < SHORTEST_SECRET) {
      throw new FailureAnalyzedException(
          "holdfast.callbacks.secret must be %d bytes or more in Base64, after whsec_."
              .formatted(SHORTEST_SECRET),
          "Make one with: echo whsec_$(openssl rand -base64 32)");
    }
    return new SecretKeySpec(bytes, ALGORITHM);
  }
}
