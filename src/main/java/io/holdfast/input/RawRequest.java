package io.holdfast.input;

import java.util.List;
import java.util.Map;

/**
 * A request as it arrived.
 *
 * @param parameters the decoded query parameters, each with all its values
 * @param parts one part named {@link Part#BODY}, or every file and field of a multipart form
 * @param asOfFirstRelease whether it is to mean what it meant in version 1.0, which stored it
 */
public record RawRequest(
    Question question,
    Map<String, List<String>> parameters,
    List<Part> parts,
    boolean asOfFirstRelease) {

  public RawRequest(Question question, Map<String, List<String>> parameters, List<Part> parts) {
    this(question, parameters, parts, false);
  }
}
