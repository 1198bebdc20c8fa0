package dev.judgecall.magic.explain;

import dev.judgecall.magic.object.Entity;

/**
 * Something that a rule may have said of the subject.
 *
 * @param topic tells it from other remarks on the subject under the same rule
 */
public record Remark(Entity subject, String topic, String text) {}
