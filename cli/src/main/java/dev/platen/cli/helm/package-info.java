/** {@code platen --helm}, which has flags of its own. No other run loads these classes. */
package dev.platen.cli.helm;
