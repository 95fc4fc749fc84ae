package io.holdfast.web.page;

import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Hands the page its settings, since its files are static and may hold no inline script. */
@RestController
class PageConfigController {
  static final String PATH = "/page-config.json";

  private final PageSettings settings;

  PageConfigController(PageSettings settings) {
    this.settings = settings;
  }

  @GetMapping(path = PATH, produces = MediaType.APPLICATION_JSON_VALUE)
  PageSettings config() {
    return settings;
  }
}
