/** The command's streams and files, and its messages. It needs no other package of the command. */
@NullMarked
package dev.platen.cli.io;

import org.jspecify.annotations.NullMarked;
