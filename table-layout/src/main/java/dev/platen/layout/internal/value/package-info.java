/** What kind of thing a value is: a list, an optional, a number or nothing. */
package dev.platen.layout.internal.value;
