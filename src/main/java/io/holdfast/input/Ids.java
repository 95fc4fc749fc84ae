package io.holdfast.input;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The ids of a list of points or sites, or another text for each, packed so that there is no object
 * for each.
 *
 * @param text all ids in UTF-8, one after another; null if each id is its index
 * @param ends where each id ends in the text; null if each id is its index
 */
public record Ids(int count, byte @Nullable [] text, int @Nullable [] ends) {
  public static Ids indices(int count) {
    return new Ids(count, null, null);
  }

  public static Ids of(List<String> ids) {
    var text = new ByteArrayOutputStream();
    int[] ends = new int[ids.size()];
    for (int i = 0; i < ends.length; i++) {
      text.writeBytes(ids.get(i).getBytes(StandardCharsets.UTF_8));
      ends[i] = text.size();
    }
    return new Ids(ends.length, text.toByteArray(), ends);
  }

  /** Whether each id is its index. */
  public boolean areIndices() {
    return text == null;
  }

  public String get(int index) {
    if (text == null || ends == null) {
      return Integer.toString(index);
    }
    int start = index == 0 ? 0 : ends[index - 1];
    return new String(text, start, ends[index] - start, StandardCharsets.UTF_8);
  }
}
