/** The template engine that the options describe. */
@NullMarked
package dev.platen.cli.templates;

import org.jspecify.annotations.NullMarked;
