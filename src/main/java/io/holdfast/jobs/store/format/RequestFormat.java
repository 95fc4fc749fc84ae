package io.holdfast.jobs.store.format;

import io.holdfast.input.Question;
import io.holdfast.jobs.admission.Upload;
import io.holdfast.jobs.admission.Upload.Piece;
import io.holdfast.jobs.admission.Uploads;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tools.jackson.databind.json.JsonMapper;

/** A stored request: one line of JSON that lists its parts, and then their bytes as they came. */
public final class RequestFormat {
  /** Rises when a request can say more or mean something else, so that no older release runs it. */
  public static final int VERSION = 2;

  private RequestFormat() {}

  private record Manifest(
      Question question, Map<String, List<String>> parameters, List<Piece> parts) {}

  public static void write(Upload upload, OutputStream out) {
    var manifest =
        new Manifest(upload.question(), new TreeMap<>(upload.parameters()), upload.pieces());
    try {
      out.write(JsonMapper.shared().writeValueAsBytes(manifest));
      out.write('\n');
      upload.content().transferTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads what was stored in this version of the format. The caller closes the upload. */
  public static Upload read(int version, InputStream in, Uploads uploads) throws IOException {
    Manifest manifest = JsonMapper.shared().readValue(firstLine(in), Manifest.class);
    Upload upload = uploads.start(manifest.question(), manifest.parameters(), version == 1);
    try {
      for (Piece part : manifest.parts()) {
        upload.add(part.name(), part.contentType(), part.fileName(), in, part.length());
      }
      if (!upload.pieces().equals(manifest.parts())) {
        throw new EOFException("A stored request ends early.");
      }
      return upload;
    } catch (IOException | RuntimeException e) {
      upload.close();
      throw e;
    }
  }

  /** Equal for two sendings of one request, whatever their gzip, boundary or parameter order. */
  public static String fingerprint(Upload upload) {
    try {
      var digest = MessageDigest.getInstance("SHA-256");
      write(upload, new DigestOutputStream(OutputStream.nullOutputStream(), digest));
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256.", e);
    }
  }

  private static byte[] firstLine(InputStream in) throws IOException {
    var line = new ByteArrayOutputStream();
    for (int next = in.read(); next != '\n'; next = in.read()) {
      if (next < 0) {
        throw new EOFException("A stored request has no manifest.");
      }
      line.write(next);
    }
    return line.toByteArray();
  }
}
