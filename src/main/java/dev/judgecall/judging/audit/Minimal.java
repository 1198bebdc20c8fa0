package dev.judgecall.judging.audit;

import dev.judgecall.document.tree.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The smallest record found that is illegal for the same reason as another.
 *
 * @param record a whole document, with a claim
 * @param scenario the same position, with what the rules give under {@code expect}
 * @param cause what the original's engine most likely got wrong, if that was found
 * @param kind a few words that are the same for all records with such a fault
 * @param objects the cards of the objects that are left
 * @param text the sentence of its violation
 */
public record Minimal(
        Node.Mapping record,
        Node.Mapping scenario,
        @Nullable Cause cause,
        List<String> rules,
        String kind,
        List<String> objects,
        String text) {}
