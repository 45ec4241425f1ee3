/**
 * The specs of a format flag. {@code Records} finds the records in the data, {@code Selection}
 * their columns and {@code RecordOrder} their order, and a {@code Printer} writes them.
 */
package dev.platen.functions.internal.format;
