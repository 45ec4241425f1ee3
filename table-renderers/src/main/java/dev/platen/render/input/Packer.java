package dev.platen.render.input;

import dev.platen.layout.internal.packed.Block;
import dev.platen.layout.internal.packed.BlockBuilder;
import dev.platen.layout.internal.packed.Blocks;
import dev.platen.layout.internal.packed.CellValues;
import dev.platen.layout.internal.packed.ColumnShapes;
import dev.platen.layout.internal.packed.PackedRows;
import java.util.ArrayList;
import java.util.List;

/** Measures each block that a reader has filled, and joins them all into packed rows. */
final class Packer {
  /** Where blocks go. */
  interface Store extends Blocks {
    /** Takes the builder's rows as the next block, and leaves the builder empty. */
    void add(BlockBuilder rows);
  }

  private final BlockBuilder builder;
  private final Store store;
  private final ColumnShapes shapes = new ColumnShapes();
  private final List<Integer> sizes = new ArrayList<>();

  Packer(BlockBuilder builder, Store store) {
    this.builder = builder;
    this.store = store;
  }

  static Packer inMemory(BlockBuilder builder) {
    return new Packer(builder, new InMemory());
  }

  void endBlock() {
    if (builder.rows() > 0) {
      shapes.add(builder.view());
      sizes.add(builder.rows());
      store.add(builder);
    }
  }

  PackedRows finish(int columns, CellValues values) {
    endBlock();
    shapes.widen(columns);
    return new PackedRows(store, sizes, shapes, values);
  }

  private static final class InMemory implements Store {
    private final List<Block> blocks = new ArrayList<>();

    @Override
    public void add(BlockBuilder rows) {
      blocks.add(rows.take());
    }

    @Override
    public Block get(int index) {
      return blocks.get(index);
    }
  }
}
