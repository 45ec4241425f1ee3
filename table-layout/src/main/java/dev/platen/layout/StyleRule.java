package dev.platen.layout;

/** A style and the cells that it is for. */
record StyleRule(Area area, Style style) {}
