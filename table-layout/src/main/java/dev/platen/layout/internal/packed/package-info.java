/**
 * Rows that were read from text and are kept as its bytes. A million rows are then a few hundred
 * arrays, and most cells are measured and written without ever becoming an object.
 */
package dev.platen.layout.internal.packed;
