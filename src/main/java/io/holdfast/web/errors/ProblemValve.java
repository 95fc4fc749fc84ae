package io.holdfast.web.errors;

import io.holdfast.jobs.admission.ErrorCode;
import io.holdfast.jobs.store.Failure;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.json.JsonMapper;

/** Answers with a problem where Tomcat would with a page: for errors that reach no route. */
public final class ProblemValve extends ErrorReportValve {
  /** Says what a status from the framework or the container means for the caller. */
  static Failure explain(int status, @Nullable String otherwise) {
    String detail =
        switch (status) {
          case 400 ->
              "The request is not valid HTTP. Check that its body is whole, and its headers, which may hold 32 KB together with"
                  + " the URL, and percent-encode special characters in the URL.";
          case 404 ->
              "There is no such route. POST to /ftc, /ftm or /evaluate; /swagger-ui.html lists all"
                  + " routes.";
          case 405 -> "This route does not take that method. The Allow header lists those it does.";
          case 408 -> "The body stopped arriving. Send it again, without long pauses.";
          default -> otherwise == null ? "The request cannot be served as it was sent." : otherwise;
        };
    return new Failure(status, ErrorCode.usualFor(status).word(), detail, List.of());
  }

  @Override
  protected void report(Request request, Response response, @Nullable Throwable thrown) {
    int status = response.getStatus();
    if (status < 400 || response.getContentWritten() > 0) {
      return;
    }
    Failure failure =
        status == 500
            ? Failure.internal(RequestIds.assign(request, response))
            : explain(status, null);
    try {
      response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
      Writer writer = response.getReporter();
      if (writer != null) {
        // The reporter's charset is not UTF-8.
        writer.write(
            JsonMapper.shared()
                .writer()
                .with(JsonWriteFeature.ESCAPE_NON_ASCII)
                .writeValueAsString(Problems.describe(request, response, failure)));
        response.finishResponse();
      }
    } catch (IOException | IllegalStateException e) {
      getContainer().getLogger().debug("The client did not take its error", e);
    }
  }
}
