package io.holdfast.web.transport;

import io.holdfast.input.InvalidInputException;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the query string. The servlet's own methods would consume a form-typed body as well. */
public final class Query {
  private Query() {}

  public static Map<String, List<String>> of(HttpServletRequest request) {
    Map<String, List<String>> parameters = new LinkedHashMap<>();
    String query = request.getQueryString();
    for (String pair : query == null ? new String[0] : query.split("&", -1)) {
      if (!pair.isEmpty()) {
        String[] sides = pair.split("=", 2);
        parameters
            .computeIfAbsent(decode(sides[0]), name -> new ArrayList<>())
            .add(sides.length == 2 ? decode(sides[1]) : "");
      }
    }
    return parameters;
  }

  private static String decode(String text) {
    try {
      return URLDecoder.decode(text, StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      throw InvalidInputException.malformed(
          "",
          "The query string has a broken escape in '" + text + "'. Write a percent sign as %25.");
    }
  }
}
