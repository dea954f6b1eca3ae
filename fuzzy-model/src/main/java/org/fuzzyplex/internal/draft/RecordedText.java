package org.fuzzyplex.internal.draft;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.internal.io.InputLimits;
import org.fuzzyplex.internal.io.TextInput;
import org.fuzzyplex.model.InputException;
import org.jspecify.annotations.Nullable;

/** Streaming text that can be read again from its start, by one cursor at a time. */
public final class RecordedText {
  private final TextInput input;
  private final List<String> chunks = new ArrayList<>();
  private long length;
  private boolean recording = true;
  private int chunk;
  private int offset;

  /** The input is of no further use after a failure, so each reading meets that one again. */
  private @Nullable InputException failure;

  public RecordedText(TextInput input) {
    this.input = input;
  }

  public String name() {
    return input.name();
  }

  public boolean canRestart() {
    return recording;
  }

  /** Returns a cursor at the start, in place of any earlier one. */
  public Cursor restart() {
    if (!recording) {
      throw new InputException(name() + ": the file is too long to find its dialect");
    }
    chunk = 0;
    offset = 0;
    return new Cursor(this);
  }

  /** Keeps no more text, since it will be read only once. */
  public void stopRecording() {
    recording = false;
  }

  public int read(char[] into, int start, int room) {
    if (chunk < chunks.size()) {
      String text = chunks.get(chunk);
      int count = Math.min(room, text.length() - offset);
      text.getChars(offset, offset + count, into, start);
      offset = (offset + count) % text.length();
      chunk += offset == 0 ? 1 : 0;
      return count;
    }
    int count = readInput(into, start, room);
    length += Math.max(0, count);
    recording &= length <= InputLimits.RECORDED_CHARACTERS;
    if (!recording) {
      chunks.clear();
    } else if (count > 0) {
      chunks.add(new String(into, start, count));
      chunk++;
    }
    return count;
  }

  private int readInput(char[] into, int start, int room) {
    if (failure != null) {
      throw failure;
    }
    try {
      return input.read(into, start, room);
    } catch (InputException unreadable) {
      failure = unreadable;
      throw unreadable;
    }
  }
}
