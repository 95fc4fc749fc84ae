package io.holdfast.web.transport;

import io.holdfast.input.InvalidInputException;
import io.holdfast.input.Part;
import io.holdfast.input.Question;
import io.holdfast.jobs.admission.BulkInput;
import io.holdfast.jobs.admission.ErrorCode;
import io.holdfast.jobs.admission.Limits;
import io.holdfast.jobs.admission.Refusal;
import io.holdfast.jobs.admission.Upload;
import io.holdfast.jobs.admission.Uploads;
import jakarta.servlet.http.HttpServletRequest;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.Collections;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.zip.ZipException;
import org.apache.tomcat.util.http.fileupload.FileItemIterator;
import org.apache.tomcat.util.http.fileupload.FileItemStream;
import org.apache.tomcat.util.http.fileupload.FileUpload;
import org.apache.tomcat.util.http.fileupload.InvalidFileNameException;
import org.apache.tomcat.util.http.fileupload.servlet.ServletRequestContext;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/** Receives a body, plain or multipart, and undoes gzip. No worker waits for any of this. */
@Component
public final class Bodies {
  private static final int MOST_PARTS = 1000;
  private static final int LARGEST_PART_HEADER = 2048;

  private final Uploads uploads;
  private final Limits limits;
  private final Duration grace;

  Bodies(
      Uploads uploads,
      Limits limits,
      @Value("${server.tomcat.connection-timeout}") Duration grace) {
    this.uploads = uploads;
    this.limits = limits;
    this.grace = grace;
  }

  /** Refuses a body by its headers alone, if they allow that. */
  public void check(HttpServletRequest request) {
    limits.checkBody(request.getContentLengthLong());
    isGzipped(request);
  }

  /** The whole request. The caller closes it. */
  public Upload receive(Question question, HttpServletRequest request) {
    Upload upload = uploads.start(question, Query.of(request));
    boolean received = false;
    try {
      fill(upload, request);
      received = true;
      return upload;
    } catch (IOException | InvalidFileNameException e) {
      throw explain(e, isMultipart(request));
    } finally {
      if (!received) {
        upload.close();
      }
    }
  }

  private void fill(Upload upload, HttpServletRequest request) throws IOException {
    InputStream sent = limited(watched(request.getInputStream(), new Pace(grace)::moved), 0);
    try (InputStream body = isGzipped(request) ? gunzip(sent, 0) : sent) {
      if (isMultipart(request)) {
        addParts(upload, request, body);
      } else {
        add(upload, Part.BODY, request.getContentType(), null, body);
      }
      // Only past the body's end does the connection show whether the client is still there.
      if (body.read() >= 0) {
        body.transferTo(OutputStream.nullOutputStream());
      }
    }
  }

  private void addParts(Upload upload, HttpServletRequest request, InputStream body)
      throws IOException {
    var parser = new FileUpload();
    parser.setHeaderEncoding("UTF-8");
    parser.setPartHeaderSizeMax(LARGEST_PART_HEADER);
    FileItemIterator parts =
        parser.getItemIterator(
            new ServletRequestContext(request) {
              @Override
              public InputStream getInputStream() {
                return body;
              }
            });
    for (int count = 1; parts.hasNext(); count++) {
      if (count > MOST_PARTS) {
        throw InvalidInputException.malformed(
            "",
            "The form has more than " + MOST_PARTS + " parts. Give a list of ids in one field.");
      }
      FileItemStream part = parts.next();
      add(upload, part.getFieldName(), part.getContentType(), part.getName(), part.openStream());
    }
  }

  /** Adds a part. One that is itself a gzip file, such as towns.csv.gz, is unpacked. */
  private void add(
      Upload upload, String name, @Nullable String type, @Nullable String file, InputStream bytes)
      throws IOException {
    var content = new PushbackInputStream(bytes, 2);
    byte[] start = content.readNBytes(2);
    content.unread(start);
    if (start.length < 2 || start[0] != 0x1f || start[1] != (byte) 0x8b) {
      upload.add(name, type, file, limited(content, upload.size()), Long.MAX_VALUE);
      return;
    }
    try (InputStream unpacked = gunzip(content, upload.size())) {
      upload.add(
          name,
          type != null && type.contains("gzip") ? null : type,
          file == null ? null : file.replaceFirst("\\.gz$", ""),
          unpacked,
          Long.MAX_VALUE);
    }
  }

  private InputStream gunzip(InputStream packed, long before) {
    var gzip = new GzipInput(packed);
    return new FilterInputStream(limited(gzip, before)) {
      @Override
      public void close() throws IOException {
        gzip.close();
      }
    };
  }

  /** The stream, refused once its bytes and those before it pass the limit of a body. */
  private InputStream limited(InputStream in, long before) {
    long[] total = {before};
    return watched(in, count -> limits.checkBody(total[0] += count));
  }

  /** A view that reports each read, and that does not close the stream. */
  private static InputStream watched(InputStream in, IntConsumer onRead) {
    return new BulkInput() {
      @Override
      protected int readSome(byte[] into, int offset, int most) throws IOException {
        int count = in.read(into, offset, most);
        onRead.accept(Math.max(count, 0));
        return count;
      }
    };
  }

  private static boolean isMultipart(HttpServletRequest request) {
    return StringUtils.startsWithIgnoreCase(request.getContentType(), "multipart/");
  }

  private static boolean isGzipped(HttpServletRequest request) {
    String encoding =
        String.join(", ", Collections.list(request.getHeaders(HttpHeaders.CONTENT_ENCODING)));
    return switch (encoding.toLowerCase(Locale.ROOT)) {
      case "", "identity" -> false;
      case "gzip", "x-gzip" -> true;
      default ->
          throw new Refusal(
              ErrorCode.UNSUPPORTED_FORMAT,
              "The Content-Encoding '%s' is not read. Send the body as it is, or as gzip."
                  .formatted(encoding));
    };
  }

  private static RuntimeException explain(Exception thrown, boolean multipart) {
    Throwable cause = NestedExceptionUtils.getMostSpecificCause(thrown);
    if (cause instanceof SocketTimeoutException) {
      return Pace.tooSlow();
    }
    String detail = "The body ended early or is damaged. Send it again.";
    if (thrown instanceof ZipException || thrown.getCause() instanceof ZipException) {
      detail =
          "The body is not valid gzip, or is cut short. Send all of it, compressed with gzip, or"
              + " drop Content-Encoding.";
    } else if (multipart && !(cause instanceof EOFException)) {
      detail =
          "The multipart body cannot be parsed. Check that it is complete, and that Content-Type"
              + " names its boundary; curl -F and FormData set that header themselves.";
    }
    return InvalidInputException.malformed("", detail);
  }
}
