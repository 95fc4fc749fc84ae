package io.holdfast.docs;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A command in the manual, and the answer that the manual shows for it.
 *
 * <p>Every {@code sh} block that calls curl is an example, unless the comment {@code <!-- not run:
 * reason -->} stands before it. If the next block, before any heading, is {@code json}, {@code csv}
 * or {@code text}, that is its {@link Answer}.
 *
 * @param line where its block starts, from 1
 */
record Example(int line, String script, @Nullable Answer answer) {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^[ ]*```(\\w*)[^\\n]*\\n(.*?)^[ ]*```[ ]*$");
  private static final Pattern NOT_RUN = Pattern.compile("<!-- not run: [^\\n]+-->\\s*\\z");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ ");
  private static final Set<String> SHELLS = Set.of("sh", "bash", "shell");
  private static final Set<String> ANSWERS = Set.of("json", "csv", "text");

  static List<Example> allIn(String markdown) {
    List<MatchResult> blocks = BLOCK.matcher(markdown).results().toList();
    List<Example> examples = new ArrayList<>();
    for (int i = 0; i < blocks.size(); i++) {
      MatchResult block = blocks.get(i);
      String before = markdown.substring(0, block.start());
      if (!SHELLS.contains(block.group(1))
          || !block.group(2).contains("curl")
          || NOT_RUN.matcher(before).find()) {
        continue;
      }
      Answer answer = null;
      if (i + 1 < blocks.size()) {
        MatchResult next = blocks.get(i + 1);
        if (ANSWERS.contains(next.group(1))
            && !HEADING.matcher(markdown.substring(block.end(), next.start())).find()) {
          answer = new Answer(next.group(1).equals("json"), next.group(2).stripIndent());
        }
      }
      examples.add(new Example((int) before.lines().count() + 1, block.group(2), answer));
    }
    return examples;
  }
}
