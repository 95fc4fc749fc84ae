package io.holdfast.input.cursor;

import io.holdfast.input.InvalidInputException;
import io.holdfast.input.fields.NumberText;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Value;
import io.holdfast.input.fields.Wording;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/**
 * A position in a JSON stream. Each reader starts on a value's first token and ends on its last,
 * also when the value is of the wrong type.
 */
public final class JsonCursor {
  private static final JsonFactory COPIES = new JsonFactory();

  private final JsonParser parser;
  private final Reading reading;
  private double[] numbers = new double[8];
  private String base = "";
  private int hidden;
  private BiConsumer<String, String> faults;

  JsonCursor(JsonParser parser, Reading reading) {
    this.parser = parser;
    this.reading = reading;
    faults = reading::fault;
  }

  /** Runs a reader whose faults go, each with its pointer, to the sink and not to the request. */
  public void withFaultsTo(BiConsumer<String, String> sink, Runnable reader) {
    BiConsumer<String, String> before = faults;
    faults = sink;
    reader.run();
    faults = before;
  }

  /** Moves to the next item of the list; false at its end. */
  public boolean nextItem() {
    return parser.nextToken() != JsonToken.END_ARRAY;
  }

  /** Moves to the value of the object's next member, and gives its name; null at the end. */
  public @Nullable String nextMember() {
    String name = parser.nextName();
    if (name != null) {
      parser.nextToken();
    }
    return name;
  }

  /** Moves to the value of the member of this name; false at the object's end. */
  public boolean skipTo(String wanted) {
    for (String name = nextMember(); name != null; name = nextMember()) {
      if (name.equals(wanted)) {
        return true;
      }
      skip();
    }
    return false;
  }

  public void skip() {
    parser.skipChildren();
  }

  /** Moves to the end of the object whose member has just been read. */
  public void skipRest() {
    while (nextMember() != null) {
      skip();
    }
  }

  public boolean isList() {
    return parser.currentToken() == JsonToken.START_ARRAY;
  }

  public boolean isObject() {
    return parser.currentToken() == JsonToken.START_OBJECT;
  }

  public boolean isNull() {
    return parser.currentToken() == JsonToken.VALUE_NULL;
  }

  public boolean isText() {
    return parser.currentToken() == JsonToken.VALUE_STRING;
  }

  public boolean isNumber() {
    JsonToken token = parser.currentToken();
    return token == JsonToken.VALUE_NUMBER_FLOAT || token == JsonToken.VALUE_NUMBER_INT;
  }

  public double number() {
    return parser.getDoubleValue();
  }

  /** The number, or the one that a text spells; NaN for anything else. */
  public double looseNumber() {
    if (isNumber()) {
      return number();
    }
    return isText() ? NumberText.plain(NumberText.ascii(parser.getString().strip())) : Double.NaN;
  }

  /** Whether it is null or blank text, as exports write a missing value. */
  public boolean isBlank() {
    return isNull() || (isText() && parser.getString().isBlank());
  }

  /** The value as it was written: text without its quotes, null as nothing, a list as JSON. */
  public String written() {
    if (!isList() && !isObject()) {
      return isNull() ? "" : parser.getString();
    }
    var text = new StringWriter();
    try (JsonGenerator json = COPIES.createGenerator(ObjectWriteContext.empty(), text)) {
      for (int depth = parser.streamReadContext().getNestingDepth(); ; parser.nextToken()) {
        reading.meter.reserve(4 + 4L * parser.getStringLength());
        if (isNumber()) {
          json.writeNumber(parser.getString());
        } else {
          json.copyCurrentEvent(parser);
        }
        if (parser.streamReadContext().getNestingDepth() < depth) {
          break;
        }
      }
    }
    return text.toString();
  }

  /** The text of a string; for any other value, which is skipped, the empty text. */
  public String text() {
    String text = isText() ? parser.getString() : "";
    skip();
    return text;
  }

  /** Text or a whole number as an id; null, without moving, for anything else. */
  public @Nullable String id() {
    if (parser.currentToken() == JsonToken.VALUE_NUMBER_FLOAT) {
      return Value.digits(decimal());
    }
    return isText() || isNumber() ? parser.getString() : null;
  }

  /** The number, perhaps given as text, or NaN after noting a fault. */
  public double numberOrFault(String what) {
    double number = looseNumber();
    if (Double.isNaN(number)) {
      mustBe(what, "a number");
    }
    return number;
  }

  /** The id, or null after noting a fault. */
  public @Nullable String idOrFault(String what) {
    String id = id();
    if (id == null) {
      mustBe(what, "text or a whole number");
    }
    return id;
  }

  /**
   * Reads a list of coordinates into {@link #numbers()}. Gives their count, or -1 after a fault.
   */
  public int coordinates() {
    if (!isList()) {
      mustBe("Coordinates", "a list of numbers");
      return -1;
    }
    int count = 0;
    boolean sound = true;
    while (nextItem()) {
      if (count == numbers.length) {
        reading.limits.dimensions().check(count + 1L, pointer(), "dimensions");
        numbers = Arrays.copyOf(numbers, 2 * count);
      }
      numbers[count] = numberOrFault("A coordinate");
      sound &= !Double.isNaN(numbers[count++]);
    }
    if (count == 0) {
      fault("The list of coordinates is empty. Give at least one number.");
    }
    return sound && count > 0 ? count : -1;
  }

  public double[] numbers() {
    return numbers;
  }

  /** Notes that this value is of the wrong type, and skips it. */
  public void mustBe(String what, String wanted) {
    fault("%s must be %s, but this is %s.".formatted(what, wanted, describe()));
  }

  /** Notes a fault of this value, and skips it. */
  public void fault(String detail) {
    skip();
    faults.accept(pointer(), detail);
  }

  /** The pointer of the current value within the request. */
  public String pointer() {
    return base + parser.streamReadContext().pathAsPointer().toString().substring(hidden);
  }

  /** Makes pointers treat the current value as the request's field at this pointer. */
  public void treatAs(String pointer) {
    base = pointer;
    hidden = parser.streamReadContext().pathAsPointer().toString().length();
  }

  private String describe() {
    if (isText()) {
      return new Value.Quoted(parser.getString()).describe();
    }
    return isList() ? "a list" : isObject() ? "an object" : Wording.shorten(parser.getString());
  }

  private BigDecimal decimal() {
    try {
      return new BigDecimal(parser.getString());
    } catch (NumberFormatException e) {
      throw reading.fatal(
          pointer(), "The number's exponent is far too large. Give an ordinary number.");
    }
  }

  /** Reads a small value whole: a field's, never the data's. */
  public Value value(String pointer) {
    reading.meter.reserve(96);
    if (isList()) {
      List<Value> items = new ArrayList<>();
      while (nextItem()) {
        reading.limits.points().check(items.size() + 1L, pointer, "items in the list");
        items.add(value(pointer));
      }
      return new Value.Items(items);
    }
    if (isObject()) {
      Map<String, Value> members = new LinkedHashMap<>();
      for (String name = nextMember(); name != null; name = nextMember()) {
        reading.meter.reserve(96 + 2L * name.length());
        if (members.put(name, value(pointer)) != null) {
          throw InvalidInputException.malformed(
              pointer + Wording.step(name),
              Wording.quote(name) + " is given more than once. Give it once.");
        }
      }
      return new Value.Members(members);
    }
    if (isText()) {
      reading.meter.reserve(2L * parser.getStringLength());
      return new Value.Quoted(parser.getString());
    }
    if (isNumber()) {
      return new Value.Numeric(decimal());
    }
    return isNull()
        ? Value.Literal.NULL
        : parser.getBooleanValue() ? Value.Literal.TRUE : Value.Literal.FALSE;
  }
}
