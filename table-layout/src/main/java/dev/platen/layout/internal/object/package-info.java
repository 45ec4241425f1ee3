/**
 * The one reading of an application's objects, which tables, format specs and help share. {@link
 * dev.platen.layout.internal.object.ClassShape} lists a class's properties, and {@link
 * dev.platen.layout.internal.object.Plain} turns other libraries' types into maps and lists.
 */
package dev.platen.layout.internal.object;
