/** Writes shaped data in a format or through a template, whole or row by row. */
@NullMarked
package dev.platen.cli.print;

import org.jspecify.annotations.NullMarked;
