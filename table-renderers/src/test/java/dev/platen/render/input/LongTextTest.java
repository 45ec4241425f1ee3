package dev.platen.render.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.layout.internal.packed.Block;
import dev.platen.layout.internal.packed.BlockBuilder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** A long text is scanned eight bytes at a time, and must be read just as a short one is. */
class LongTextTest {
  /** The last bytes of a buffer are never scanned in the quick way. */
  private static final String END = "\nthe last line of the text\n";

  @Property(tries = 3000, seed = "19")
  void recordsAreTheSame(@ForAll("lines") String text, @ForAll("delimiter") char delimiter)
      throws IOException {
    byte[] bytes = (text.replace(',', delimiter) + END).getBytes(UTF_8);
    CsvSyntax syntax = new CsvSyntax(delimiter, "#a", Integer.MAX_VALUE);
    List<String> bytewise = records(new ByteCursor(new ByteArrayInputStream(bytes)), syntax);
    assertEquals(bytewise, records(new ByteCursor(bytes, bytes.length), syntax));
  }

  @Test
  void quotesSpacesAndWideTextDoNotLeaveTheQuickWay() throws IOException {
    byte[] bytes = ("-1.5, \"a \"\"b\"\", c\",東京 ,,7\r\n" + END).getBytes(UTF_8);
    CsvScanner scanner =
        new CsvScanner(
            new ByteCursor(bytes, bytes.length),
            CsvSyntax.DEFAULTS.withDelimiter(','),
            new BlockBuilder());
    assertTrue(scanner.nextIfPlain());
    assertEquals(List.of("-1.5", "a \"b\", c", "東京", "", "7"), scanner.fields().texts());
  }

  @Test
  void aQuoteLimitStillHolds() throws IOException {
    byte[] bytes = ("\"a\nlong field\"" + END).getBytes(UTF_8);
    assertEquals(
        List.of("line 1: a quote opens here and is not closed in 5 bytes"),
        records(new ByteCursor(bytes, bytes.length), new CsvSyntax(',', "", 5)));
  }

  @Property(tries = 3000, seed = "19")
  void utf8IsCheckedAsTheJdkChecksIt(@ForAll("bytes") byte[] bytes, @ForAll boolean singly)
      throws IOException {
    boolean wellFormed = true;
    try {
      UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
    } catch (CharacterCodingException e) {
      wellFormed = false;
    }
    boolean passed = true;
    try (InputStream in = new CheckedUtf8(Channels.newChannel(new ByteArrayInputStream(bytes)))) {
      byte[] piece = new byte[singly ? 1 : 64];
      while (in.read(piece) >= 0) {}
    } catch (CharacterCodingException e) {
      passed = false;
    }
    assertEquals(wellFormed, passed);
  }

  private static List<String> records(ByteCursor in, CsvSyntax syntax) throws IOException {
    BlockBuilder fields = new BlockBuilder();
    CsvScanner scanner = new CsvScanner(in, syntax, fields);
    List<String> records = new ArrayList<>();
    try {
      while (scanner.next()) {
        Block open = fields.view();
        StringBuilder record = new StringBuilder(scanner.line() + " " + scanner.isBlank());
        for (int cell = 0; cell < fields.count(); cell++) {
          record.append(" ").append(open.tag(cell)).append("<" + fields.texts().get(cell) + ">");
        }
        records.add(record.toString());
      }
    } catch (InputException e) {
      records.add(e.getMessage());
    }
    return records;
  }

  @Provide
  Arbitrary<Character> delimiter() {
    return Arbitraries.of(',', ',', '\t', ' ', '-', ';', '.', '1', 'a');
  }

  @Provide
  Arbitrary<String> lines() {
    Arbitrary<String> piece =
        Arbitraries.of(
            "0",
            "7",
            "12345678",
            "9".repeat(39),
            "-",
            ".",
            ".5",
            "a",
            "#",
            "#a",
            "seven b",
            " ",
            "\t",
            "é",
            "東",
            "🚀",
            "\177",
            "\033",
            "\"",
            "/",
            ":");
    Arbitrary<String> bare = piece.list().ofMaxSize(3).map(pieces -> String.join("", pieces));
    Arbitrary<String> inQuotes =
        Arbitraries.oneOf(bare, bare, Arbitraries.of("a,b", "a\r\nb", "\n\r", "\r\"\n\n"));
    Arbitrary<String> field =
        Arbitraries.oneOf(bare, inQuotes.map(text -> '"' + text.replace("\"", "\"\"") + '"'));
    Arbitrary<String> after = Arbitraries.of(",", ",", ",", ", ", " ,", "\n", "\r\n", "\r");
    return field
        .flatMap(text -> after.map(text::concat))
        .list()
        .ofMaxSize(12)
        .map(fields -> String.join("", fields));
  }

  /** The bytes at the edges of each range, in runs as long as characters, between ASCII. */
  @Provide
  Arbitrary<byte[]> bytes() {
    Arbitrary<Integer> first =
        Arbitraries.of(0x80, 0xC1, 0xC2, 0xDF, 0xE0, 0xE1, 0xED, 0xEF, 0xF0, 0xF3, 0xF4, 0xF5);
    Arbitrary<List<Integer>> others =
        Arbitraries.of(0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC2).list().ofMaxSize(3);
    Arbitrary<Integer> ascii = Arbitraries.integers().between(0, 10);
    return Combinators.combine(ascii, first, others, ascii)
        .as(
            (before, lead, followers, after) -> {
              byte[] bytes = new byte[before + 1 + followers.size() + after];
              bytes[before] = lead.byteValue();
              for (int i = 0; i < followers.size(); i++) {
                bytes[before + 1 + i] = followers.get(i).byteValue();
              }
              return bytes;
            });
  }
}
