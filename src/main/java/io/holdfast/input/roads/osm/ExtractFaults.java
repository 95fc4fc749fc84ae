package io.holdfast.input.roads.osm;

import io.holdfast.input.InputLimits.Limit;
import io.holdfast.input.InvalidInputException;
import io.holdfast.input.InvalidInputException.Kind;

/** The refusals of an extract. */
final class ExtractFaults {
  static final String POINTER = "/roads";
  static final String SEND_LESS =
      "Cut it down to the area of the places, or have it set up as a named 'map' (holdfast.maps).";

  private static final String FORMATS = "Give an OpenStreetMap extract: .osm.pbf, .osm or .osm.gz.";

  private ExtractFaults() {}

  static InvalidInputException empty() {
    return InvalidInputException.unusable(POINTER, "The file of roads is empty. " + FORMATS);
  }

  /** Takes what the file is, as in "a ZIP archive". */
  static InvalidInputException unsupported(String what) {
    return new InvalidInputException(
        Kind.UNSUPPORTED, POINTER, "The file of roads is %s. %s".formatted(what, FORMATS));
  }

  static InvalidInputException cutShort() {
    return InvalidInputException.malformed(
        POINTER,
        "The extract is cut short: the file ends in the middle of its data. Download or send it again.");
  }

  /** Takes the reason, without a full stop. */
  static InvalidInputException damaged(String reason) {
    return InvalidInputException.malformed(
        POINTER, "The extract is damaged: %s. Download or export it again.".formatted(reason));
  }

  static InvalidInputException noRoads() {
    return InvalidInputException.unusable(
        POINTER,
        "The extract has no roads. It must hold ways that are tagged 'highway', and their nodes: check that it was not filtered, or cut short.");
  }

  static InvalidInputException tooLarge(Limit bytes) {
    return new InvalidInputException(
        Kind.TOO_LARGE,
        POINTER,
        "The extract has more than %d bytes once any gzip is unpacked, which is the limit (%s). An .osm.pbf is far smaller than XML. %s"
            .formatted(bytes.value(), bytes.setting(), SEND_LESS));
  }
}
