/** The command line: the table of options, its parser, and the help that is made from the table. */
@NullMarked
package dev.platen.cli.options;

import org.jspecify.annotations.NullMarked;
