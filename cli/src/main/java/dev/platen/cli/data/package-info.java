/**
 * The shapes that data can have. An input gets its shape once, and later stages only ask for it.
 */
@NullMarked
package dev.platen.cli.data;

import org.jspecify.annotations.NullMarked;
