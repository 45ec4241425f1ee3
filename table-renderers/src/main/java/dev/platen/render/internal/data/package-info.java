/** Writes the formats that programs read: CSV and JSON. */
package dev.platen.render.internal.data;
