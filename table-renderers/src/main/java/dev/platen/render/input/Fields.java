package dev.platen.render.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The fields of one record, end to end in one array. The scanner fills it again for each. */
final class Fields {
  private char[] chars = new char[256];
  private int[] ends = new int[16];
  private int length;
  private int count;

  void clear() {
    length = 0;
    count = 0;
  }

  void append(char c) {
    reserve(1);
    chars[length++] = c;
  }

  void append(char[] source, int from, int to) {
    reserve(to - from);
    System.arraycopy(source, from, chars, length, to - from);
    length += to - from;
  }

  /** Adds a whole field. */
  void add(String text) {
    reserve(text.length());
    text.getChars(0, text.length(), chars, length);
    length += text.length();
    endField();
  }

  /** Removes the field being written, and returns its text. */
  String takeOpenField() {
    String text = new String(chars, start(count), length - start(count));
    length = start(count);
    return text;
  }

  void trimOpenField() {
    while (length > start(count) && chars[length - 1] == ' ') {
      length--;
    }
  }

  void endField() {
    if (count == ends.length) {
      ends = Arrays.copyOf(ends, count * 2);
    }
    ends[count++] = length;
  }

  int count() {
    return count;
  }

  /** Returns the number of fields up to the last that holds text. */
  int usedCount() {
    int used = count;
    while (used > 0 && start(used - 1) == length) {
      used--;
    }
    return used;
  }

  char[] chars() {
    return chars;
  }

  int length() {
    return length;
  }

  int start(int field) {
    return field == 0 ? 0 : ends[field - 1];
  }

  int end(int field) {
    return ends[field];
  }

  String text(int field) {
    return new String(chars, start(field), end(field) - start(field));
  }

  List<String> texts() {
    List<String> texts = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      texts.add(text(i));
    }
    return texts;
  }

  private void reserve(int more) {
    if (length + more > chars.length) {
      chars = Arrays.copyOf(chars, Math.max(length + more, chars.length * 2));
    }
  }
}
