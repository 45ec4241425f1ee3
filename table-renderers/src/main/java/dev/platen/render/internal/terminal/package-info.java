/** Finds out what the standard streams are connected to, and draws what changes in place. */
package dev.platen.render.internal.terminal;
