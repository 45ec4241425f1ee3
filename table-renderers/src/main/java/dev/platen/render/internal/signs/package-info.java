/** The signs by which the first lines of a text show its kind. */
package dev.platen.render.internal.signs;
