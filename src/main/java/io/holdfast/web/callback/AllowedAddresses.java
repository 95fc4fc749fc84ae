package io.holdfast.web.callback;

import io.holdfast.input.InvalidInputException;
import io.holdfast.jobs.admission.ErrorCode;
import io.holdfast.jobs.admission.Refusal;
import io.holdfast.jobs.admission.Upload;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.stereotype.Component;

/** Decides where a callback may go: only under an address that the operator has named. */
@Component
public final class AllowedAddresses {
  private static final String SETTING = "holdfast.callbacks.allowed";
  private static final int LONGEST = 2048;

  private final List<Endpoint> bases;

  AllowedAddresses(CallbackSettings settings) {
    bases = settings.allowed().stream().map(AllowedAddresses::base).toList();
  }

  /**
   * The callback that these query parameters ask for, if any. One that may not be sent is refused.
   */
  public @Nullable URI callbackIn(Map<String, List<String>> parameters) {
    List<String> given = parameters.get(Upload.CALLBACK);
    if (given == null) {
      return null;
    }
    if (given.size() > 1) {
      throw InvalidInputException.malformed("/" + Upload.CALLBACK, "Give only one callback.");
    }
    if (bases.isEmpty()) {
      throw refuse("cannot be sent, since the service's operator has allowed no address");
    }
    if (given.get(0).length() > LONGEST) {
      throw refuse("must have at most " + LONGEST + " characters");
    }
    try {
      var address = new URI(new URI(given.get(0)).toASCIIString());
      if (!allows(address)) {
        throw refuse("is not under an allowed address. Ask the service's operator for one");
      }
      return address;
    } catch (URISyntaxException e) {
      throw refuse("is no URL. Percent-encode it as a whole, as any query parameter");
    } catch (IllegalArgumentException e) {
      throw refuse(String.valueOf(e.getMessage()));
    }
  }

  boolean isEmpty() {
    return bases.isEmpty();
  }

  boolean allows(URI address) {
    return bases.stream().anyMatch(Endpoint.of(address)::isUnder);
  }

  private static Endpoint base(String text) {
    try {
      var address = new URI(text);
      if (address.getRawQuery() != null) {
        throw new IllegalArgumentException("must have no query");
      }
      return Endpoint.of(address);
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw new FailureAnalyzedException(
          "An address of %s %s."
              .formatted(SETTING, e instanceof URISyntaxException ? "is no URL" : e.getMessage()),
          "Give addresses such as https://hooks.example.org/holdfast, with commas between them.");
    }
  }

  private static Refusal refuse(String fault) {
    return new Refusal(
        ErrorCode.CALLBACK_NOT_ALLOWED, "The callback %s (%s).".formatted(fault, SETTING));
  }
}
