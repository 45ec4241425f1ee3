package dev.platen.layout.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class Utf8WidthTest {
  @Test
  void textWithAWidthIsShownAsItIsAndIsThatWide() {
    Sanitizer sanitizer = new Sanitizer(Measure.NARROW, Palette.TRUE_COLOR, false);
    for (int point = 0; point < 0x21000; point++) {
      String one = Character.toString(point);
      for (String text : List.of(one, "a" + one + one + "b")) {
        int width = width(text);
        if (width != Utf8Width.UNKNOWN && Character.getType(point) != Character.SURROGATE) {
          assertEquals(new Line(text, width), sanitizer.line(text));
          assertTrue(Whitespace.isTrimmed(text), text);
        }
      }
    }
  }

  @Test
  void commonScriptsHaveAWidthAndClustersHaveNone() {
    assertEquals(20, width("東京 한국 Größe да🚀"));
    assertEquals(Utf8Width.UNKNOWN, width("e\u0301"));
    byte[] halfAPair = {(byte) 0xED, (byte) 0xA0, (byte) 0x80};
    assertEquals(Utf8Width.UNKNOWN, Utf8Width.of(halfAPair, 0, halfAPair.length));
  }

  private static int width(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return Utf8Width.of(bytes, 0, bytes.length);
  }
}
