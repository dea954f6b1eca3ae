package org.fuzzyplex.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A fenced block of a Markdown page.
 *
 * @param place the page and line, for messages
 * @param source the file named by {@code <!-- from: FILE -->} above the block, or null
 */
record Block(String place, String language, String text, String source) {
  private static final Pattern FENCED =
      Pattern.compile(
          "(?:<!-- from: (\\S+) -->\\s*)?^( *)```(\\w*)[^\\n]*\\n(.*?)^ *``` *$",
          Pattern.MULTILINE | Pattern.DOTALL);

  static List<Block> allIn(Path page) throws IOException {
    String text = Files.readString(page).replace("\r\n", "\n");
    List<Block> blocks = new ArrayList<>();
    for (Matcher fence = FENCED.matcher(text); fence.find(); ) {
      long line = text.substring(0, fence.start(4)).lines().count();
      String code = fence.group(4).indent(-fence.group(2).length());
      blocks.add(new Block(page.getFileName() + ":" + line, fence.group(3), code, fence.group(1)));
    }
    return blocks;
  }

  boolean isJava() {
    return language.equals("java");
  }

  boolean isWholeFile() {
    return isJava() && source == null && text.startsWith("package ");
  }
}
