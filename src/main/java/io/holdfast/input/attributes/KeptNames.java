package io.holdfast.input.attributes;

import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Fields;
import io.holdfast.input.fields.Value;
import io.holdfast.input.fields.Wording;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The members or columns that {@code keepColumns} carries into a result. Case does not count. */
public final class KeptNames {
  /** No list of places keeps more columns than this. */
  public static final int MOST = 1000;

  private final List<Value> items = new ArrayList<>();
  private final Set<String> wanted = new HashSet<>();
  private final boolean all;

  /** Does not count as using the field. */
  public KeptNames(Fields fields) {
    Value value = fields.peekValue(Field.KEEP_COLUMNS);
    if (value instanceof Value.Items list) {
      items.addAll(list.items());
    } else if (value != null && value != Value.Literal.NULL) {
      items.add(value);
    }
    all = items.size() == 1 && fold(whole(items.get(0))).equals("all");
    for (Value item : items) {
      wanted.add(fold(whole(item)));
      parts(item).map(KeptNames::fold).forEach(wanted::add);
    }
  }

  public boolean includes(String name) {
    return all || wanted.contains(fold(name));
  }

  /** The names that were asked for, and are not among these. */
  public List<String> missingFrom(Collection<String> names) {
    Set<String> found = names.stream().map(KeptNames::fold).collect(Collectors.toSet());
    return items.stream()
        .filter(item -> !all && !found.contains(fold(whole(item))))
        .flatMap(KeptNames::parts)
        .filter(name -> !found.contains(fold(name)))
        .toList();
  }

  private static String whole(Value item) {
    String text = item.text();
    return text == null ? item.describe() : text;
  }

  /** A parameter may list several names, with commas between them. */
  private static Stream<String> parts(Value item) {
    return item instanceof Value.Parameter parameter
        ? Stream.of(parameter.text().split(",", MOST)).filter(name -> !name.isBlank())
        : Stream.of(whole(item));
  }

  private static String fold(String name) {
    return Wording.lower(name.strip());
  }
}
