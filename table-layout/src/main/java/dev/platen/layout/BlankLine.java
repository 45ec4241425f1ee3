package dev.platen.layout;

import java.util.Arrays;

/** A row's line with its bars and no text. */
final class BlankLine {
  final char[] text;

  /** Where each column starts, after its bar. */
  final int[] starts;

  BlankLine(Lane[] lanes, String rightBar) {
    starts = new int[lanes.length];
    int length = 0;
    for (int column = 0; column < lanes.length; column++) {
      starts[column] = length + lanes[column].bar().length();
      length = starts[column] + lanes[column].width();
    }
    text = new char[length + rightBar.length()];
    Arrays.fill(text, ' ');
    for (int column = 0; column < lanes.length; column++) {
      String bar = lanes[column].bar();
      bar.getChars(0, bar.length(), text, starts[column] - bar.length());
    }
    rightBar.getChars(0, rightBar.length(), text, length);
  }
}
