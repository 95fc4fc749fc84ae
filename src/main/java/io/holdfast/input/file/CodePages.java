package io.holdfast.input.file;

import io.holdfast.input.Part;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.file.Encodings.Decoding;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Guesses the code page of a text that is not Unicode. The detector library knows the other
 * scripts, but not the Latin code pages of DOS and the Mac, so those are judged here by whether
 * their letters make sense within words.
 */
final class CodePages {
  private static final int SAMPLE_BYTES = 1 << 16;
  private static final int LONGEST_WORD = 200;
  private static final char REPLACEMENT = 0xfffd;

  /** The likeliest comes first, and wins a tie. */
  private static final List<String> LATIN =
      List.of("windows-1252", "IBM850", "x-MacRoman", "windows-1250", "IBM852");

  private static final String COMMON_LETTERS = "äöüßéèêàáâãçñóíúôõåøæ";
  private static final Pattern FOREIGN_WORD = Pattern.compile("\\S*[^\\x00-\\x7f]\\S*");

  private CodePages() {}

  static Decoding guess(Part part, Reading reading) {
    byte[] words = foreignWords(part);
    String asUtf8 = new String(words, StandardCharsets.UTF_8);
    long broken = asUtf8.chars().filter(c -> c == REPLACEMENT).count();
    if (asUtf8.chars().filter(c -> c > 0x7f).count() >= 3 * broken) {
      reading.warn(
          "stray-bytes",
          Formats.subject(part)
              + " is UTF-8 but for some bytes, which were read as the replacement character. If it is in another encoding, name it in 'charset'.");
      return new Decoding(StandardCharsets.UTF_8, CodingErrorAction.REPLACE);
    }
    Charset best = otherScript(words);
    if (best == null) {
      best = StandardCharsets.ISO_8859_1;
      long bestScore = Long.MIN_VALUE;
      for (String name : LATIN) {
        String text = Charset.isSupported(name) ? decode(words, Charset.forName(name)) : null;
        if (text != null && sense(text) > bestScore) {
          best = Charset.forName(name);
          bestScore = sense(text);
        }
      }
    }
    Matcher example = FOREIGN_WORD.matcher(new String(words, best));
    reading.warn(
        "charset-guessed",
        "%s is not UTF-8, and was read as %s, which gives %s. If that is wrong, name the encoding in 'charset'."
            .formatted(
                Formats.subject(part),
                best.name(),
                Wording.quote(example.find() ? example.group() : "")));
    return new Decoding(best, CodingErrorAction.REPORT);
  }

  /** Words of other scripts have runs of high bytes; Latin words have them one or two at a time. */
  private static @Nullable Charset otherScript(byte[] words) {
    int high = 0;
    int paired = 0;
    for (int i = 0; i < words.length; i++) {
      high += words[i] < 0 ? 1 : 0;
      paired += i > 0 && words[i] < 0 && words[i - 1] < 0 ? 1 : 0;
    }
    if (5 * paired < 2 * high) {
      return null;
    }
    var detector = new UniversalDetector();
    detector.handleData(words);
    detector.dataEnd();
    String name =
        Objects.requireNonNullElse(detector.getDetectedCharset(), "UTF-8")
            .replace("MACCYRILLIC", "x-MacCyrillic");
    boolean usable =
        !name.startsWith("UTF")
            && Charset.isSupported(name)
            && decode(words, Charset.forName(name)) != null;
    return usable ? Charset.forName(name) : null;
  }

  private static long sense(String text) {
    long score = 0;
    for (int i = 1; i < text.length() - 1; i++) {
      if (text.charAt(i) > 0x7f) {
        score += sense(text.charAt(i - 1), text.charAt(i), text.charAt(i + 1));
      }
    }
    return score;
  }

  private static int sense(char before, char c, char after) {
    if (Character.isDigit(before) && "°\u00a0".indexOf(c) >= 0) {
      return 4;
    }
    if (!Character.isLetter(c)) {
      return "’–\u00a0".indexOf(c) >= 0
          ? 0
          : Character.isLetter(before) || Character.isLetter(after) ? -4 : -1;
    }
    if (Character.isUpperCase(c) && Character.isLowerCase(before)) {
      return -3;
    }
    boolean lowerStart = Character.isLowerCase(c) && !Character.isLetter(before);
    return (COMMON_LETTERS.indexOf(Character.toLowerCase(c)) >= 0 ? 3 : 2) - (lowerStart ? 2 : 0);
  }

  private static @Nullable String decode(byte[] bytes, Charset charset) {
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return null;
    }
  }

  /**
   * The words that have a byte outside ASCII, from anywhere in the text, with spaces around them.
   */
  private static byte[] foreignWords(Part part) {
    var words = new ByteArrayOutputStream();
    words.write(' ');
    byte[] word = new byte[LONGEST_WORD];
    int length = 0;
    boolean foreign = false;
    try (InputStream in = new BufferedInputStream(part.source().open())) {
      for (int b = 0; b >= 0 && words.size() < SAMPLE_BYTES; ) {
        b = in.read();
        if (b > ' ' && b != ',' && b != ';' && b != '"' && length < word.length) {
          word[length++] = (byte) b;
          foreign |= b > 0x7f;
          continue;
        }
        if (foreign) {
          words.write(word, 0, length);
          words.write(' ');
        }
        length = 0;
        foreign = false;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return words.toByteArray();
  }
}
