package dev.judgecall.magic.layers;

import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.position.Zone;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that an effect can tell about a permanent that stands alone. Two with one likeness share a computation.
 *
 * @param counted with {@code countedUnder}, what the tallies have it down as
 */
record Likeness(
        Characteristics copiable,
        Characteristics counted,
        Player countedUnder,
        Player defaultController,
        Player owner,
        int status,
        Map<String, Long> counters,
        Set<String> marks) {

    /** Returns null for anything that an effect could tell from all others. */
    static @Nullable Likeness of(Entity entity, Characteristics copiable, EffectIndex index) {
        if (!(entity instanceof Permanent permanent)
                || permanent.hasAttachments()
                || permanent.attachedTo() != null
                || permanent.pairedWith() != null
                || permanent.inCombat()
                || !permanent.designations().isEmpty()
                || permanent.backFace()
                || !permanent.copies().isEmpty()
                || !permanent.howCast().with().isEmpty()
                || !permanent.howCast().manaSpent().isEmpty()
                || (permanent.castFrom() != null && permanent.castFrom() != Zone.HAND)
                || index.singlesOut(permanent)) {
            return null;
        }
        return new Likeness(
                copiable,
                permanent.characteristics(),
                permanent.controller(),
                permanent.defaultController(),
                permanent.owner(),
                bits(
                        permanent.token(),
                        permanent.copy(),
                        permanent.commander(),
                        permanent.tapped(),
                        permanent.faceDown(),
                        permanent.castFrom() != null,
                        permanent.damage() > 0),
                permanent.counters(),
                permanent.marks());
    }

    private static int bits(boolean... flags) {
        int bits = 0;
        for (boolean flag : flags) {
            bits = 2 * bits + (flag ? 1 : 0);
        }
        return bits;
    }

    // Written out, since the generated methods take a cold start tens of milliseconds to link.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Likeness like
                && copiable == like.copiable
                && counted == like.counted
                && countedUnder == like.countedUnder
                && defaultController == like.defaultController
                && owner == like.owner
                && status == like.status
                && counters.equals(like.counters)
                && marks.equals(like.marks);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * copiable.hashCode() + counters.hashCode()) + 128 * defaultController.seat() + status;
    }
}
