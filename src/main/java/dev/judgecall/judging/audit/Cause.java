package dev.judgecall.judging.audit;

import dev.judgecall.document.tree.Node;
import java.util.List;

/**
 * What an engine most likely got wrong: if the referee overlooks the same, its ruling fits the claim.
 *
 * @param kind a few words that are the same for all records with such a cause
 * @param text a sentence about this record
 */
public record Cause(List<String> rules, String kind, String text) {
    Node toJson() {
        return Node.mapping().put("rules", Node.texts(rules)).put("kind", kind).put("text", text);
    }
}
