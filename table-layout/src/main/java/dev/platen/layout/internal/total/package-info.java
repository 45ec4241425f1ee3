/** Adds up the values of a column, with their units. */
package dev.platen.layout.internal.total;
