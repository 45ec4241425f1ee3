/** Paths into nested values: how they are written, and how they are followed. */
@org.jspecify.annotations.NullMarked
package dev.platen.layout.internal.path;
