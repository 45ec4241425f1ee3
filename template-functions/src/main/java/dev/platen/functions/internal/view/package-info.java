/** Gives templates the reading of objects that tables have. */
package dev.platen.functions.internal.view;
