package io.holdfast.jobs.admission;

import io.holdfast.input.Part;
import io.holdfast.input.Question;
import io.holdfast.input.RawRequest;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A request that has been received but not parsed, with its parts one after another in a spool. */
public final class Upload implements AutoCloseable {
  /** A body below this size is held in memory, and takes milliseconds to parse. */
  public static final int SMALL = Spool.BLOCK;

  /** The one query parameter that is for the service, and that the reader never sees. */
  public static final String CALLBACK = "callback";

  private final Question question;
  private final Map<String, List<String>> parameters;
  private final boolean asOfFirstRelease;
  private final Spool spool;
  private final List<Piece> pieces = new ArrayList<>();

  /** What is known of a part beside its bytes. */
  public record Piece(
      String name, @Nullable String contentType, @Nullable String fileName, long length) {}

  Upload(
      Question question,
      Map<String, List<String>> parameters,
      boolean asOfFirstRelease,
      Spool spool) {
    this.asOfFirstRelease = asOfFirstRelease;
    this.question = question;
    this.parameters = parameters;
    this.spool = spool;
  }

  /** Adds a part with the stream's bytes up to its end, but no more than {@code most}. */
  public void add(
      String name,
      @Nullable String contentType,
      @Nullable String fileName,
      InputStream content,
      long most)
      throws IOException {
    long start = spool.size();
    spool.append(content, most);
    pieces.add(new Piece(name, contentType, fileName, spool.size() - start));
  }

  public Question question() {
    return question;
  }

  public Map<String, List<String>> parameters() {
    return parameters;
  }

  public List<Piece> pieces() {
    return List.copyOf(pieces);
  }

  public long size() {
    return spool.size();
  }

  public boolean isSmall() {
    return size() < SMALL;
  }

  /** The bytes of all parts, one after another. */
  public InputStream content() {
    return spool.open(0, size());
  }

  /** The request for the reader, which is valid until this upload is closed. */
  public RawRequest raw() {
    List<Part> parts = new ArrayList<>();
    long next = 0;
    for (Piece piece : pieces) {
      long start = next;
      parts.add(
          new Part(
              piece.name(),
              piece.contentType(),
              piece.fileName(),
              () -> spool.open(start, piece.length())));
      next += piece.length();
    }
    var fields = new LinkedHashMap<>(parameters);
    fields.remove(CALLBACK);
    return new RawRequest(question, fields, parts, asOfFirstRelease);
  }

  @Override
  public void close() {
    spool.close();
  }
}
