/** The syntax of lines that are made of {@code key=value}. */
package dev.platen.render.internal.pairs;
