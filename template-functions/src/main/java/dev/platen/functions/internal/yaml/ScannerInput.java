package dev.platen.functions.internal.yaml;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * The text that SnakeYAML's scanner reads. It stands in for SnakeYAML's own reader for two reasons.
 *
 * <p>That reader copies all its look-ahead for each block that it adds, so one long scalar takes
 * quadratic time. Here the buffer doubles.
 *
 * <p>YAML lets a tab separate tokens, as in {@code key:<TAB>value}, but the scanner takes only
 * spaces there. So it is shown a space for each tab that is not indentation. Scalars keep their
 * tabs, since the scanner copies their text by other methods than it looks with.
 */
final class ScannerInput extends StreamReader {
  private static final String NAME = "yaml";
  private static final int BLOCK = 1024;
  private static final int LONGEST_LOOK_BACK = 100;
  private static final int BYTE_ORDER_MARK = 0xFEFF;
  private static final int[] NO_EXCERPT = {};

  private final Reader source;
  private final char[] block = new char[BLOCK + 1];
  private int[] points = new int[2 * BLOCK];
  private int next;
  private int end;
  private boolean drained;
  private int index;
  private int documentStart;
  private int line;
  private int column;

  /** The latest line on which something other than white space has been passed. */
  private int lineWithText = -1;

  ScannerInput(Reader source) {
    super(source);
    this.source = source;
  }

  @Override
  public int peek() {
    return peek(0);
  }

  @Override
  public int peek(int ahead) {
    int c = pointAt(ahead);
    return c == '\t' && (followsText(ahead) || isInBlankLine(ahead)) ? ' ' : c;
  }

  @Override
  public void forward() {
    forward(1);
  }

  @Override
  public void forward(int length) {
    noteText(length);
    for (int i = 0; i < length && holds(0); i++) {
      int c = points[next++];
      index++;
      if (c == '\r' ? holds(0) && points[next] != '\n' : ScalarStyle.isBreak(c)) {
        line++;
        column = 0;
      } else if (c != BYTE_ORDER_MARK) {
        column++;
      }
    }
  }

  @Override
  public String prefix(int length) {
    int available = length == 0 || holds(length - 1) ? length : end - next;
    return new String(points, next, available);
  }

  /** The scanner calls this only for text within one line. */
  @Override
  public String prefixForward(int length) {
    noteText(length);
    String prefix = prefix(length);
    next = Math.min(end, next + length);
    index += length;
    column += length;
    return prefix;
  }

  @Override
  public Mark getMark() {
    return new Mark(NAME, index, line, column, NO_EXCERPT, 0);
  }

  @Override
  public int getColumn() {
    return column;
  }

  @Override
  public int getLine() {
    return line;
  }

  @Override
  public int getIndex() {
    return index;
  }

  @Override
  public int getDocumentIndex() {
    return index - documentStart;
  }

  @Override
  public void resetDocumentIndex() {
    documentStart = index;
  }

  private int pointAt(int ahead) {
    return holds(ahead) ? points[next + ahead] : 0;
  }

  private boolean holds(int ahead) {
    while (next + ahead >= end && !drained) {
      readBlock();
    }
    return next + ahead < end;
  }

  private void readBlock() {
    int count;
    try {
      count = source.read(block, 0, BLOCK);
      if (count > 0 && Character.isHighSurrogate(block[count - 1])) {
        count += Math.max(0, source.read(block, count, 1));
      }
    } catch (IOException e) {
      throw new YAMLException(e);
    }
    drained = count <= 0;
    if (end + count > points.length) {
      int kept = end - next;
      points = Arrays.copyOfRange(points, next, next + Math.max(2 * BLOCK, 2 * (kept + count)));
      next = 0;
      end = kept;
    }
    for (int i = 0; i < count; ) {
      int c = Character.codePointAt(block, i, count);
      if (!isPrintable(c)) {
        throw new ReaderException(NAME, index, c, "special characters are not allowed");
      }
      points[end++] = c;
      i += Character.charCount(c);
    }
  }

  private void noteText(int length) {
    if (length > 0 && pointAt(0) > ' ') {
      lineWithText = line;
    }
  }

  /** An indented line that holds only white space may have tabs in it. */
  private boolean isInBlankLine(int ahead) {
    int end = ahead;
    while (end - ahead < LONGEST_LOOK_BACK && (pointAt(end) == ' ' || pointAt(end) == '\t')) {
      end++;
    }
    return column > 0 && ahead == 0 && (pointAt(end) == 0 || ScalarStyle.isBreak(pointAt(end)));
  }

  private boolean followsText(int ahead) {
    for (int at = ahead - 1; at >= Math.max(0, ahead - LONGEST_LOOK_BACK); at--) {
      int c = pointAt(at);
      if (c != ' ' && c != '\t') {
        return !ScalarStyle.isBreak(c);
      }
    }
    return lineWithText == line;
  }
}
