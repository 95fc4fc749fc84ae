package io.holdfast.web.openapi;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.springframework.core.io.ClassPathResource;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Joins the files under {@code openapi/} into one document. They say each thing once, by YAML
 * anchors and by named groups of parameters; the document has neither, so that any tool reads it.
 */
final class DocumentSources {
  private static final List<String> PARTS =
      List.of(
          "questions",
          "jobs",
          "maps",
          "document",
          "bodies",
          "examples",
          "requests",
          "results",
          "errors");

  private DocumentSources() {}

  static ObjectNode assemble() {
    ObjectNode document = JsonMapper.shared().createObjectNode();
    PARTS.forEach(part -> merge(read(part), document));
    document.remove("x-shared");
    JsonNode groups = read("parameters");
    ObjectNode declared = document.withObject("/components/parameters");
    for (JsonNode path : document.required("paths")) {
      for (JsonNode operation : path) {
        if (operation.get("parameters") instanceof ArrayNode groupNames) {
          expand(groupNames, groups, declared);
        }
      }
    }
    return document;
  }

  private static void merge(JsonNode part, ObjectNode whole) {
    for (Map.Entry<String, JsonNode> member : part.properties()) {
      if (whole.get(member.getKey()) instanceof ObjectNode existing) {
        merge(member.getValue(), existing);
      } else {
        whole.set(member.getKey(), member.getValue());
      }
    }
  }

  /** Replaces the names of groups by references to their parameters, and declares those. */
  private static void expand(ArrayNode parameters, JsonNode groups, ObjectNode declared) {
    List<String> groupNames = parameters.valueStream().map(JsonNode::asString).toList();
    parameters.removeAll();
    for (String group : groupNames) {
      for (Map.Entry<String, JsonNode> parameter : groups.required(group).properties()) {
        String key = group + "." + parameter.getKey();
        ObjectNode declaration = declared.putObject(key);
        declaration.put("name", parameter.getKey()).put("in", "query");
        merge(parameter.getValue(), declaration);
        parameters.addObject().put("$ref", "#/components/parameters/" + key);
      }
    }
  }

  private static JsonNode read(String part) {
    var options = new LoaderOptions();
    options.setAllowDuplicateKeys(false);
    options.setMaxAliasesForCollections(Integer.MAX_VALUE);
    try (InputStream in = new ClassPathResource("openapi/" + part + ".yaml").getInputStream()) {
      Object content = new Yaml(new SafeConstructor(options)).load(in);
      return JsonMapper.shared().valueToTree(content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
