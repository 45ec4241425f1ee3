/** Opens each input, finds its kind, and reads it whole or as it arrives. */
@NullMarked
package dev.platen.cli.input;

import org.jspecify.annotations.NullMarked;
