/**
 * The {@code platen} command. It reads data and calls the libraries, and {@link Platen} is all that
 * it offers to programs.
 *
 * <p>Data flows one way, from {@code input} through {@code shape} to {@code print}, in the forms
 * that {@code data} defines. All three use {@code options}, {@code templates} and {@code io}.
 */
@NullMarked
package dev.platen.cli;

import org.jspecify.annotations.NullMarked;
