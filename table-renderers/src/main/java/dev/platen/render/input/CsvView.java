package dev.platen.render.input;

import dev.platen.layout.Table;
import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a table whose rows stay in their CSV file. */
final class CsvView {
  private static final int SIGNATURE = 512;
  private static final byte SURROGATE_START = (byte) 0xED;

  private CsvView() {}

  /** Returns null if the file is not UTF-8, or its delimiter is not ASCII. */
  static @Nullable Table of(SeekableByteChannel file, CsvSyntax syntax, RowOptions options)
      throws IOException {
    ByteBuffer first = ByteBuffer.allocate(SIGNATURE);
    file.position(0).read(first);
    Charset marked = Signatures.takeMark(first.flip());
    Charset charset = marked != null ? marked : Signatures.unmarkedUtf16(first);
    if (charset != null && !charset.equals(StandardCharsets.UTF_8)) {
      return null;
    }
    // Notes wait until it is certain that the file will not be read in another way.
    List<InputNote> notes = new ArrayList<>();
    CsvStart start = new CsvStart(text(file), true, syntax, options.withNotes(notes::add));
    if (start.syntax.delimiter() >= 0x80 || hasSurrogates(syntax, options)) {
      return null;
    }
    try {
      CsvScanner scanner = start.scan(new CheckedUtf8(file.position(first.position())));
      CsvRows rows = start.rows(scanner);
      FileBlocks blocks = new FileBlocks(file, first.position(), scanner, start.syntax, options);
      Table table = rows.rest(new Packer(scanner.fields(), blocks));
      for (InputNote note : notes) {
        options.note(note.kind(), note.line(), note.reason());
      }
      return table;
    } catch (CharacterCodingException notUtf8) {
      return null;
    }
  }

  private static Reader text(SeekableByteChannel file) throws IOException {
    return TextInput.reader(Channels.newInputStream(file.position(0)));
  }

  /** Decoded text has an emoji as two halves, and so has each of these, but the file does not. */
  private static boolean hasSurrogates(CsvSyntax syntax, RowOptions options) {
    List<byte[]> texts = new ArrayList<>(options.nullTexts());
    texts.add(Utf8Text.bytes(syntax.comment(), CsvSyntax.NO_DELIMITER));
    for (byte[] text : texts) {
      for (byte b : text) {
        if (b == SURROGATE_START) {
          return true;
        }
      }
    }
    return false;
  }
}
