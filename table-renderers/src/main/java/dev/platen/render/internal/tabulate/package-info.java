/** Turns python-tabulate's keyword arguments into a table and its styles. */
package dev.platen.render.internal.tabulate;
