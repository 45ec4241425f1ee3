package dev.platen.helm.internal.output;

import java.util.List;
import java.util.Map;

/**
 * All that a chart has given, before any of it is left out.
 *
 * @param crds each file's name and bytes
 * @param documents in the order of their kinds, with the hooks last
 */
public record Rendered(
    List<Map.Entry<String, byte[]>> crds, List<Document> documents, String notes) {}
