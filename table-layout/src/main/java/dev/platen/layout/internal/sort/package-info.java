/**
 * Orders the values of a column: numbers by value, and text by what it means where that is clear.
 */
package dev.platen.layout.internal.sort;
