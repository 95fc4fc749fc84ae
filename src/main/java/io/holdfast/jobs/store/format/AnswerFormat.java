package io.holdfast.jobs.store.format;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.holdfast.engine.Assessment;
import io.holdfast.engine.CostCurve;
import io.holdfast.engine.Outcome;
import io.holdfast.engine.Solution;
import io.holdfast.jobs.admission.ErrorCode;
import io.holdfast.jobs.admission.Refusal;
import java.io.InputStream;
import java.io.OutputStream;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * A stored result: the {@link Answer}'s records as JSON, with {@link PackedArrays}. So the names of
 * their components are a stored format. A change to them needs a new version, and a reader for the
 * earlier ones. Version 2 only added components, which are null in a result of version 1.
 */
public final class AnswerFormat {
  public static final int VERSION = 2;

  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .addModule(PackedArrays.module())
          .addMixIn(Outcome.class, Kinds.class)
          // Skipping an array would shift the numbers of those after it.
          .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .build();

  private AnswerFormat() {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
  @JsonSubTypes({
    @JsonSubTypes.Type(name = "solution", value = Solution.class),
    @JsonSubTypes.Type(name = "curve", value = CostCurve.class),
    @JsonSubTypes.Type(name = "assessment", value = Assessment.class)
  })
  private interface Kinds {}

  public static void write(Answer answer, OutputStream out) {
    try {
      MAPPER.writeValue(out, answer);
    } catch (JacksonException e) {
      throw unwrapped(e);
    }
  }

  /** Reads what was stored in this version of the format. */
  public static Answer read(int version, InputStream in) {
    if (version > VERSION) {
      throw Refusal.forNow(
          ErrorCode.NEWER_FORMAT,
          "A newer release stored this result, and only such an instance reads it.");
    }
    try {
      return MAPPER.readValue(in, Answer.class);
    } catch (JacksonException e) {
      throw unwrapped(e);
    }
  }

  /** Jackson wraps what the stream throws when the database is down. */
  private static RuntimeException unwrapped(JacksonException thrown) {
    return thrown.getCause() instanceof Refusal refusal ? refusal : thrown;
  }
}
