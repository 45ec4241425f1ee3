/** What the readers of several modules share. */
package dev.platen.render.internal.values;
