package dev.platen.layout.internal.packed;

/** The blocks of some rows, in memory or read again when they are asked for. */
public interface Blocks {
  /** Returns a block. Any thread may call this. */
  Block get(int index);

  /** Says that blocks will be asked for in any order from now on. */
  default void expectAnyOrder() {}
}
