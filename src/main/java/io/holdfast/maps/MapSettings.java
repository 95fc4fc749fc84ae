package io.holdfast.maps;

import java.util.Map;
import java.util.regex.Pattern;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;
import org.springframework.util.unit.DataSize;

/**
 * The settings for roads.
 *
 * @param maps the file of each named map
 */
@ConfigurationProperties("holdfast")
record MapSettings(
    @DefaultValue("data") String dataDir,
    @DefaultValue Map<String, String> maps,
    @DefaultValue RoadSettings roads) {
  /** A name is part of a file's name and of a URL. */
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");

  MapSettings {
    maps.forEach(
        (name, file) -> {
          Assert.isTrue(
              NAME.matcher(name).matches(),
              "The name in holdfast.maps.%s must be up to 64 letters, digits, '.', '_' and '-'."
                  .formatted(name));
          Assert.hasText(file, "holdfast.maps." + name + " must name a file.");
        });
  }

  /**
   * The settings under {@code holdfast.roads}.
   *
   * @param largestUpload the largest uploaded extract, once any gzip is unpacked
   */
  record RoadSettings(@DefaultValue("256MB") DataSize largestUpload) {
    RoadSettings {
      Assert.isTrue(!largestUpload.isNegative(), "holdfast.roads.largest-upload is negative.");
    }
  }
}
