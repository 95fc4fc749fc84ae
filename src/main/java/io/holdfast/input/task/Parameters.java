package io.holdfast.input.task;

import io.holdfast.input.InvalidInputException;
import io.holdfast.input.InvalidInputException.Fault;
import io.holdfast.input.InvalidInputException.Kind;
import io.holdfast.input.Part;
import io.holdfast.input.Source;
import io.holdfast.input.cursor.JsonFile;
import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Fields;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Value;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.json.JsonRequest;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns query parameters and form fields into a request's fields. */
public final class Parameters {
  /** How clients spell the members of an object: {@code k.from} or {@code k[from]}. */
  private static final Pattern RANGE_MEMBER = Pattern.compile("k[.\\[](from|to|step)]?");

  private Parameters() {}

  /** An empty value counts as absent, because forms send the fields that were left blank. */
  public static void read(Map<String, List<String>> parameters, Reading reading) {
    List<Fault> unknown = new ArrayList<>();
    parameters.forEach(
        (name, values) -> {
          Matcher member = RANGE_MEMBER.matcher(name);
          Field field =
              Field.named(member.matches() ? member.group(1) : name.replaceFirst("\\[]$", ""));
          List<String> given = values.stream().filter(value -> !value.isEmpty()).toList();
          if (field != null && !given.isEmpty()) {
            reading.fields.put(field, value(field, given, reading));
          } else if (field == null
              && !name.isEmpty()
              && unknown.size() < InvalidInputException.MOST_ERRORS) {
            unknown.add(new Fault(Wording.step(name), unknownParameter(name)));
          }
        });
    if (!unknown.isEmpty()) {
      throw new InvalidInputException(Kind.MALFORMED, unknown);
    }
  }

  private static String unknownParameter(String name) {
    return DataKind.named(name) != null
        ? Wording.quote(name) + " cannot be a query parameter. Send it in the body, or as a file."
        : "There is no parameter " + Wording.quote(name) + "." + Field.adviceOn(name);
  }

  private static Value value(Field field, List<String> given, Reading reading) {
    String first = given.get(0);
    if (given.size() > 1 && !field.isList()) {
      throw Fields.givenTwice(field.key());
    }
    boolean json =
        field.isList()
            ? first.startsWith("[") && first.strip().endsWith("]")
            : field == Field.K && first.startsWith("{");
    if (json && given.size() == 1) {
      var part =
          new Part(field.key(), null, null, Source.of(first.getBytes(StandardCharsets.UTF_8)));
      return new JsonFile(part, null, reading).read(in -> JsonRequest.value(in, field, reading));
    }
    return field.isList()
        ? new Value.Items(given.stream().<Value>map(Value.Parameter::new).toList())
        : new Value.Parameter(first);
  }
}
