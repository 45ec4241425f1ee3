package dev.platen.render.input;

import dev.platen.layout.internal.packed.Block;
import dev.platen.layout.internal.packed.BlockBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The blocks of a CSV file, which are read again when they are asked for. As long as they are asked
 * for in passes from first to last, only the latest is kept. After several steps back, all are.
 */
final class FileBlocks implements Packer.Store {
  /** Where a block lies in the file, and a checksum of what it held. */
  private record Place(long start, long end, long checksum) {}

  /** A pass over the rows that need a closer look starts in the middle of the file. */
  private static final int MOST_STEPS_BACK = 4;

  private final SeekableByteChannel file;
  private final CsvSyntax syntax;
  private final RowOptions options;
  private final CsvScanner firstPass;
  private final long origin;
  private final List<Place> places = new ArrayList<>();
  private final BlockBuilder builder = new BlockBuilder();
  private long nextStart;
  private ByteBuffer bytes = ByteBuffer.allocate(0);
  private @Nullable Block[] kept = new Block[0];
  private int latest;
  private int stepsBack;
  private volatile boolean keepsAll;

  /** The scanner started at {@code origin} in the file, and now stands before the first row. */
  FileBlocks(
      SeekableByteChannel file,
      long origin,
      CsvScanner firstPass,
      CsvSyntax syntax,
      RowOptions options) {
    this.file = file;
    this.origin = origin;
    this.firstPass = firstPass;
    this.syntax = syntax;
    this.options = options;
    nextStart = origin + firstPass.offset();
  }

  @Override
  public void add(BlockBuilder rows) {
    Place place = new Place(nextStart, origin + firstPass.offset(), checksum(rows.view()));
    places.add(place);
    nextStart = place.end();
    rows.clear();
  }

  @Override
  public void expectAnyOrder() {
    keepsAll = true;
  }

  @Override
  public Block get(int index) {
    // A block's fields are final, so a thread that sees one here sees it whole.
    @Nullable Block[] known = kept;
    Block block = index < known.length ? known[index] : null;
    return block != null ? block : load(index);
  }

  private synchronized Block load(int index) {
    if (kept.length == 0) {
      kept = new Block[places.size()];
    }
    Block block = kept[index];
    if (block == null) {
      stepsBack += index != 0 && index < latest ? 1 : 0;
      keepsAll |= stepsBack > MOST_STEPS_BACK;
      if (!keepsAll) {
        kept[latest] = null;
      }
      block = read(places.get(index));
      kept[index] = block;
      latest = index;
    }
    return block;
  }

  private Block read(Place place) {
    try {
      int length = Math.toIntExact(place.end() - place.start());
      bytes = bytes.capacity() < length ? ByteBuffer.allocate(length + length / 8) : bytes;
      bytes.clear().limit(length);
      file.position(place.start());
      while (bytes.hasRemaining()) {
        if (file.read(bytes) < 0) {
          throw changed();
        }
      }
      Block block = scan(new ByteCursor(bytes.array(), length));
      if (checksum(block) != place.checksum()) {
        throw changed();
      }
      return block;
    } catch (IOException e) {
      throw new UncheckedIOException(e instanceof InputException ? changed() : e);
    }
  }

  private Block scan(ByteCursor text) throws IOException {
    builder.clear();
    for (CsvScanner scanner = new CsvScanner(text, syntax, builder); scanner.next(); ) {
      endRow(scanner);
      packPlainRows(scanner);
    }
    return builder.take();
  }

  private void packPlainRows(CsvScanner scanner) {
    while (scanner.nextIfPlain()) {
      endRow(scanner);
    }
  }

  private void endRow(CsvScanner scanner) {
    if (!scanner.isBlank()) {
      options.endRow(builder);
    }
  }

  private static long checksum(Block block) {
    CRC32 sum = new CRC32();
    sum.update(block.text, 0, block.start(block.firstCell(block.rows)));
    return ((long) block.rows << Integer.SIZE) | sum.getValue();
  }

  private static IOException changed() {
    return new IOException("the file changed while it was being read");
  }
}
