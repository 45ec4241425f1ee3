/** Finds the cells of text that was laid out for the eye: aligned columns and drawn tables. */
package dev.platen.render.internal.columns;
