/** What depends on a language: from ICU4J where it is present and works, else from the JDK. */
package dev.platen.layout.internal.locale;
