package io.holdfast.web.transport;

import io.holdfast.input.Labels;
import io.holdfast.jobs.admission.ErrorCode;
import io.holdfast.jobs.admission.Refusal;
import io.holdfast.jobs.store.format.Answer;
import io.holdfast.output.ResultFormat;
import io.holdfast.output.Results;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.HttpHeaders;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;

/** Streams a result in the format and the encoding that the caller accepts. */
@Component
public final class Replies {
  private static final Pattern ACCEPTS_GZIP =
      Pattern.compile(
          "(?:^|,)\\s*(?:x-)?gzip\\s*(?:$|,|;\\s*q=[0.]*[1-9])", Pattern.CASE_INSENSITIVE);

  private final Duration grace;

  private interface Body {
    void writeTo(OutputStream out) throws IOException;
  }

  Replies(@Value("${server.tomcat.connection-timeout}") Duration grace) {
    this.grace = grace;
  }

  /** The format that Accept rates highest, and of those the one that it names most exactly. */
  public static ResultFormat negotiate(HttpServletRequest request) {
    List<MediaType> accepted = accepted(request);
    if (accepted.isEmpty()) {
      return ResultFormat.JSON;
    }
    ResultFormat best = null;
    double bestScore = 0;
    for (ResultFormat format : ResultFormat.values()) {
      double score = score(accepted, MediaType.valueOf(format.mediaType()));
      if (score > bestScore) {
        best = format;
        bestScore = score;
      }
    }
    if (best == null) {
      throw notAcceptable();
    }
    return best;
  }

  public void write(
      Answer answer, ResultFormat format, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    send(
        out -> Results.write(answer.labels(), answer.outcome(), format, out),
        format,
        request,
        response);
  }

  /** Says what a check has read. It has no table, so it is JSON for one who accepts CSV. */
  public void writeCheck(
      Labels labels, ResultFormat format, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    if (format == ResultFormat.GEOJSON) {
      send(out -> Results.writeCheckAsGeoJson(labels, out), format, request, response);
    } else {
      send(out -> Results.writeCheck(labels, out), ResultFormat.JSON, request, response);
    }
  }

  private void send(
      Body body, ResultFormat format, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    String charset = format == ResultFormat.CSV ? ";charset=UTF-8" : "";
    response.setContentType(format.mediaType() + charset);
    response.addHeader(HttpHeaders.VARY, "Accept, Accept-Encoding");
    OutputStream out = new PacedOutput(response.getOutputStream(), new Pace(grace));
    String encodings = request.getHeader(HttpHeaders.ACCEPT_ENCODING);
    if (encodings == null || !ACCEPTS_GZIP.matcher(encodings).find()) {
      body.writeTo(out);
      return;
    }
    response.setHeader(HttpHeaders.CONTENT_ENCODING, "gzip");
    try (var gzip = new QuickGzip(out)) {
      body.writeTo(gzip);
    }
  }

  private static List<MediaType> accepted(HttpServletRequest request) {
    try {
      return MediaType.parseMediaTypes(Collections.list(request.getHeaders(HttpHeaders.ACCEPT)));
    } catch (InvalidMediaTypeException e) {
      throw notAcceptable();
    }
  }

  /** The quality of the most exact range that holds the type; exactness only breaks ties. */
  private static double score(List<MediaType> accepted, MediaType type) {
    return accepted.stream()
        .filter(range -> range.includes(type))
        .max(Comparator.comparingInt(Replies::exactness))
        .map(range -> range.getQualityValue() * (1 + 1e-6 * exactness(range)))
        .orElse(0.0);
  }

  private static int exactness(MediaType range) {
    return range.isWildcardType() ? 0 : range.isWildcardSubtype() ? 1 : 2;
  }

  private static Refusal notAcceptable() {
    return new Refusal(
        ErrorCode.NOT_ACCEPTABLE,
        "The Accept header allows no format of a result. Accept application/json,"
            + " application/geo+json or text/csv.");
  }

  /** Digits compress hardly better at the default level, which is several times slower. */
  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, 8 * 1024);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }

  /** It passes on neither flush nor close, so a short reply leaves in one piece with its length. */
  private static final class PacedOutput extends OutputStream {
    private final OutputStream out;
    private final Pace pace;

    PacedOutput(OutputStream out, Pace pace) {
      this.out = out;
      this.pace = pace;
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
      pace.moved(length);
    }
  }
}
