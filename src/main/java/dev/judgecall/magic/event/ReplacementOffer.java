package dev.judgecall.magic.event;

import dev.judgecall.magic.choice.Option;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.report.Prose;
import org.jspecify.annotations.Nullable;

/**
 * A replacement or prevention effect that applies to a change.
 *
 * @param key the effect itself, which gets one chance at each event (614.5)
 * @param source what a player picks it by: its source, unless there is a word for it
 * @param likeness equal for offers between which the choice changes nothing
 * @param last it loses nothing by waiting for the others, so the player is not asked about its place
 * @param apply asks any question of its own, then modifies the change
 */
record ReplacementOffer(
        Object key, @Nullable Entity source, @Nullable String word, Object likeness, boolean last, Runnable apply) {
    Option<ReplacementOffer> option() {
        String id = source != null ? source.id() : word != null ? word : "effect";
        return new Option<>(
                id,
                reference -> reference.equalsIgnoreCase(word) || (source != null && Prose.names(reference, source)),
                this);
    }
}
