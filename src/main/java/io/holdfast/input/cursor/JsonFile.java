package io.holdfast.input.cursor;

import io.holdfast.input.InvalidInputException;
import io.holdfast.input.Part;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.file.Formats;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;

/** A JSON document, or one member of it, that can be read from its start any number of times. */
public final class JsonFile {
  private static final int LONGEST_TEXT = 1 << 20;

  private final Part part;
  private final @Nullable Charset charset;
  private final Reading reading;
  private final @Nullable String member;

  /** Takes a null charset for UTF-8, UTF-16 and UTF-32, which the parser tells apart itself. */
  public JsonFile(Part part, @Nullable Charset charset, Reading reading) {
    this(part, charset, reading, null);
  }

  private JsonFile(Part part, @Nullable Charset charset, Reading reading, @Nullable String member) {
    this.part = part;
    this.charset = charset;
    this.reading = reading;
    this.member = member;
  }

  /** A top-level member that an earlier pass has found. */
  public JsonFile member(String name) {
    return new JsonFile(part, charset, reading, name);
  }

  /** Runs the reader, which starts on the value's first token and must end on its last. */
  public <T> T read(Function<JsonCursor, T> reader) {
    return run(reader, member == null);
  }

  /** Runs a reader that starts on the value's first token, and may stop anywhere. */
  public <T> T peek(Function<JsonCursor, T> reader) {
    return run(reader, false);
  }

  private <T> T run(Function<JsonCursor, T> reader, boolean toTheEnd) {
    try (InputStream bytes = part.source().open();
        JsonParser parser = open(bytes)) {
      if (parser.nextToken() == null) {
        throw malformed("is empty. Send a JSON object.");
      }
      var in = new JsonCursor(parser, reading);
      if (member != null) {
        in.skipTo(member);
      }
      T result = reader.apply(in);
      if (toTheEnd && parser.nextToken() != null) {
        throw malformed(
            "goes on after its JSON value has ended"
                + at(parser.currentTokenLocation())
                + ". Send one value.");
      }
      return result;
    } catch (StreamConstraintsException e) {
      throw String.valueOf(e.getMessage()).contains("nesting depth")
          ? reading.limits.nesting().exceeded("", "levels of nesting")
          : malformed("has a number, name or text that is far too long. Shorten it.");
    } catch (JacksonIOException e) {
      throw failed(e.getCause());
    } catch (JacksonException e) {
      throw malformed("is not valid JSON" + at(e.getLocation()) + ": " + reason(e));
    } catch (IOException e) {
      throw failed(e);
    }
  }

  private JsonParser open(InputStream bytes) {
    // A factory of its own keeps one caller's member names out of a table that all would share.
    JsonFactory factory =
        JsonFactory.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNestingDepth(
                        (int) Math.min(reading.limits.nesting().value(), Integer.MAX_VALUE))
                    .maxStringLength(LONGEST_TEXT)
                    .build())
            .build();
    return charset == null
        ? factory.createParser(ObjectReadContext.empty(), bytes)
        : factory.createParser(
            ObjectReadContext.empty(), new InputStreamReader(bytes, charset.newDecoder()));
  }

  private RuntimeException failed(@Nullable IOException cause) {
    return cause instanceof CharConversionException || cause instanceof CharacterCodingException
        ? malformed("has bytes that are not text in its encoding. Save it as UTF-8.")
        : new UncheckedIOException(Objects.requireNonNull(cause));
  }

  /** The parser's message, without its advice to programmers. */
  private static String reason(JacksonException e) {
    if (e instanceof UnexpectedEndOfInputException) {
      return "it ends too early. Check that all of it was sent, and that each bracket is closed.";
    }
    String message = String.valueOf(e.getOriginalMessage());
    if (message.contains("UTF-8")) {
      return "it is not in UTF-8. Save it as UTF-8, or name its encoding in the query parameter 'charset'.";
    }
    String plain =
        message.replaceFirst(
            "(?s)(: enable `| \\(for \\w+ starting| \\(not recognized as| \\(consider enabling|: maybe a).*",
            "");
    return plain.substring(0, Math.min(plain.length(), 200)).replaceAll("[\\p{Cc}\\p{Cs}]", " ")
        + ".";
  }

  private static String at(@Nullable TokenStreamLocation location) {
    return location == null || location.getLineNr() < 1
        ? ""
        : " at line %d, column %d".formatted(location.getLineNr(), location.getColumnNr());
  }

  private InvalidInputException malformed(String predicate) {
    return Formats.malformed(part, predicate);
  }
}
