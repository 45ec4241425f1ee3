/**
 * Renders whole Helm charts as {@code helm template} does. Start at {@link dev.platen.helm.Chart}.
 */
package dev.platen.helm;
