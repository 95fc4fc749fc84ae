package io.holdfast.input.file;

import io.holdfast.input.Part;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Finds a text's encoding: by its byte-order mark, the caller's word, or its bytes. */
public final class Encodings {
  private static final Pattern DECLARED =
      Pattern.compile("(?i);\\s*charset\\s*=\\s*\"?([^\";\\s]+)");
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private Encodings() {}

  /** Null leaves it to the parser, which knows the encodings that JSON allows. */
  public static @Nullable Charset ofJson(Part part, Reading reading) {
    Charset stated = stated(part, reading);
    Charset charset = stated != null ? stated : declared(part);
    boolean legacy =
        charset != null
            && !charset.name().startsWith("UTF")
            && unicode(Formats.head(part, 512)) == null;
    return legacy && (stated != null || !isUtf8(part)) ? charset : null;
  }

  /** An encoding, and what to do with bytes that are not text in it. */
  public record Decoding(Charset charset, CodingErrorAction onError) {
    public CharsetDecoder newDecoder() {
      return charset.newDecoder().onMalformedInput(onError);
    }
  }

  public static Decoding ofTable(Part part, Reading reading) {
    Charset known = known(part, reading);
    return known == null
        ? CodePages.guess(part, reading)
        : new Decoding(known, CodingErrorAction.REPORT);
  }

  private static @Nullable Charset known(Part part, Reading reading) {
    Charset stated = stated(part, reading);
    Charset marked = unicode(Formats.head(part, 512));
    if (marked != null) {
      return marked;
    }
    if (stated != null) {
      return stated;
    }
    // HTTP clients fill in a charset by habit, so the bytes count for more than the header.
    if (isUtf8(part)) {
      return StandardCharsets.UTF_8;
    }
    Charset declared = declared(part);
    return declared != null && !declared.name().matches("UTF-8|US-ASCII") ? declared : null;
  }

  private static @Nullable Charset stated(Part part, Reading reading) {
    String name = reading.fields.text(Field.CHARSET);
    Charset charset = name == null ? null : named(name);
    if (name != null && charset == null) {
      throw reading.fatal(
          Field.CHARSET.pointer(),
          "%s cannot be read as %s, which is no known charset. Give a name such as utf-8, windows-1252 or cp850."
              .formatted(Formats.subject(part), Wording.quote(name)));
    }
    return charset;
  }

  private static @Nullable Charset declared(Part part) {
    Matcher matcher = DECLARED.matcher(Objects.requireNonNullElse(part.contentType(), ""));
    return matcher.find() ? named(matcher.group(1)) : null;
  }

  private static @Nullable Charset named(String name) {
    try {
      Charset charset =
          Charset.forName(name.strip().replaceFirst("(?i)^(macintosh|mac-roman)$", "x-MacRoman"));
      // As in browsers: what is called Latin-1 often has Windows's quotes and its euro sign.
      return charset.equals(StandardCharsets.ISO_8859_1) ? WINDOWS_1252 : charset;
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  /** Whether the bytes start a text in UTF-16 or UTF-32. */
  static boolean isWide(byte[] head) {
    Charset charset = unicode(head);
    return charset != null && !charset.equals(StandardCharsets.UTF_8);
  }

  /** The encoding that a byte-order mark shows, or the zeros that UTF-16 has beside ASCII. */
  private static @Nullable Charset unicode(byte[] head) {
    String marked = UniversalDetector.detectCharsetFromBOM(head);
    if (marked != null && marked.startsWith("UTF")) {
      return Charset.forName(marked);
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) <= head.length / 8
        || Math.min(zeros[0], zeros[1]) > head.length / 16) {
      return null;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  private static boolean isUtf8(Part part) {
    try (Reader text =
        new InputStreamReader(part.source().open(), StandardCharsets.UTF_8.newDecoder())) {
      text.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
