package io.holdfast.output;

/** The formats in which a result can be had. All are UTF-8. */
public enum ResultFormat {
  JSON("application/json", "json"),
  GEOJSON("application/geo+json", "geojson"),
  CSV("text/csv", "csv");

  private final String mediaType;
  private final String extension;

  ResultFormat(String mediaType, String extension) {
    this.mediaType = mediaType;
    this.extension = extension;
  }

  /** The media type, without parameters. */
  public String mediaType() {
    return mediaType;
  }

  /** The usual ending of a file's name, without the dot. */
  public String extension() {
    return extension;
  }
}
