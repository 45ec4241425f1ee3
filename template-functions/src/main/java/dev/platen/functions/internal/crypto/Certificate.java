package dev.platen.functions.internal.crypto;

/** A certificate and its private key in PEM. The names are those that templates and JSON see. */
public record Certificate(String Cert, String Key) {}
