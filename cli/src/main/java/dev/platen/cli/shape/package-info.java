/** Applies the options that choose, order, name and style rows and columns. */
@NullMarked
package dev.platen.cli.shape;

import org.jspecify.annotations.NullMarked;
