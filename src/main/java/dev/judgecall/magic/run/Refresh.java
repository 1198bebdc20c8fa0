package dev.judgecall.magic.run;

import dev.judgecall.kernel.Entry;
import dev.judgecall.kernel.Log;
import dev.judgecall.kernel.Session;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.Staleness;
import dev.judgecall.magic.event.Attachment;
import dev.judgecall.magic.explain.Explainer;
import dev.judgecall.magic.instruction.LastingEffects;
import dev.judgecall.magic.layers.Layers;
import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Influence;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.stack.Scripts;
import dev.judgecall.magic.trigger.Triggers;
import dev.judgecall.magic.type.CardType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Brings the facts up to date with the board, looking only at what has changed. */
public final class Refresh {
    private final Session session;
    private final Board board;
    private final Layers layers;
    private final Triggers triggers;
    private final LastingEffects lasting;
    private final AbilityFacts abilities;
    private final Map<Permanent, Attachment> attachments = new HashMap<>();
    private boolean loading = true;

    Refresh(
            Session session,
            Board board,
            Layers layers,
            Triggers triggers,
            LastingEffects lasting,
            AbilityFacts abilities) {
        this.session = session;
        this.board = board;
        this.layers = layers;
        this.triggers = triggers;
        this.lasting = lasting;
        this.abilities = abilities;
    }

    /** From here on a difference is a change in the game, and no longer part of the position. */
    void loaded() {
        loading = false;
        layers.reportAssumedOrders();
    }

    public void run() {
        board.effort().restart();
        triggers.beforeRefresh();
        Staleness.Notes notes = board.stale().take();
        Set<Entity> altered = notes.altered();
        if (board.reads().damage && !notes.changed().isEmpty()) {
            altered.addAll(notes.changed());
        }
        if (notes.gameAltered() || !altered.isEmpty()) {
            if (notes.gameAltered()) {
                layers.gameAltered();
            }
            reworkCharacteristics(altered);
            // While a position is loaded, an effect that is still to come can hide a conflict.
            if (!loading) {
                layers.reportAssumedOrders();
            }
            for (Entity entity : altered) {
                publish(entity);
                abilities.sync(entity);
            }
            // What depends on an altered thing is looked at again, once.
            boolean anyPlayer = false;
            for (Entity entity : altered) {
                anyPlayer |= entity instanceof Player;
                for (Entity dependant : dependants(entity)) {
                    if (!altered.contains(dependant)) {
                        notes.changed().add(dependant);
                    }
                }
            }
            // A designation can pass from a player who is not otherwise altered.
            if (anyPlayer) {
                board.players().forEach(abilities::sync);
            }
            abilities.reviewStateTriggers();
            lasting.reviewSources();
        }
        for (Entity entity : notes.changed()) {
            if (!altered.contains(entity)) {
                publish(entity);
            }
        }
        if (session.log().explaining()) {
            session.log().show(new Explainer.Refreshed(altered, notes.changed()));
        }
        board.effort().restart();
        triggers.afterRefresh();
    }

    /** Adds to {@code altered} all whose characteristics come out differently. */
    private void reworkCharacteristics(Set<Entity> altered) {
        for (Entity entity : altered) {
            if (entity.gone() && entity instanceof Permanent left && !left.unattached()) {
                Objects.requireNonNull(left.attachedTo()).dropAttachment(left);
            }
        }
        layers.refresh(altered, lasting::end).forEach((entity, before) -> {
            altered.add(entity);
            if (entity instanceof StackObject spell
                    && spell.spell()
                    && (spell.characteristics().rewritten()
                            || before.characteristics().rewritten())) {
                // A spell does what its text says now (612.1).
                spell.script(Scripts.of(board, spell));
            }
            if (!loading && entity.inSession() && entity instanceof Permanent permanent) {
                permanent.controlChanged(permanent.controlChanged() || before.controller() != permanent.controller());
                blameInfluence(permanent, before.characteristics());
                if (before.characteristics().is(CardType.PLANESWALKER)
                        || before.characteristics().is(CardType.BATTLE)) {
                    altered.addAll(board.combat().combatants());
                }
            }
        });
    }

    /** Finds the event behind a change of power or toughness: the latest that befell the source of an effect on them. */
    private void blameInfluence(Permanent permanent, Characteristics before) {
        Log log = session.log();
        int cause = log.causeOf(permanent);
        cause = Math.max(cause, Math.max(latestCause(before), latestCause(permanent.characteristics())));
        log.blame(permanent, cause);
        if (before.toughness() != permanent.toughness()) {
            permanent.lostSupport(
                    before.toughness() < permanent.toughness()
                            ? null
                            : endedBonus(before, permanent.characteristics()));
        }
    }

    private int latestCause(Characteristics values) {
        int cause = Entry.NO_CAUSE;
        for (Influence influence : values.influences()) {
            cause = Math.max(cause, session.log().causeOf(influence.source()));
        }
        return cause;
    }

    private static @Nullable String endedBonus(Characteristics before, Characteristics now) {
        for (Influence old : before.influences()) {
            GameObject source = old.source();
            if (old.kind() == Influence.Kind.BOOST
                    && old.toughness() > 0
                    && source != null
                    && !influencedBy(source, now)) {
                return source.label();
            }
        }
        return null;
    }

    private static boolean influencedBy(GameObject source, Characteristics values) {
        for (Influence influence : values.influences()) {
            if (influence.source() == source) {
                return true;
            }
        }
        return false;
    }

    private static List<? extends Entity> dependants(Entity entity) {
        if (entity instanceof Player player && player.team().members().size() > 1) {
            return Stream.concat(player.team().members().stream(), player.attachments().stream())
                    .toList();
        }
        Permanent partner = entity instanceof Permanent permanent ? permanent.pairedWith() : null;
        return partner == null
                ? entity.attachments()
                : Stream.concat(Stream.of(partner), entity.attachments().stream())
                        .toList();
    }

    private void publish(Entity entity) {
        if (entity instanceof Permanent permanent) {
            permanent.noteWorld(loading ? permanent.timestamp() : board.clock());
            publishAttachment(permanent);
        }
        if (entity instanceof Player || (entity.present() && !((GameObject) entity).unknown())) {
            session.put(entity);
        } else {
            session.remove(entity);
        }
    }

    /** A new fact each time, so that the rules judge its legality afresh. */
    private void publishAttachment(Permanent permanent) {
        Attachment old = attachments.remove(permanent);
        if (old != null) {
            session.remove(old);
        }
        Entity host = permanent.attachedTo();
        if (host != null && permanent.present()) {
            Attachment attachment = new Attachment(board, permanent, host, false);
            attachments.put(permanent, attachment);
            session.put(attachment);
        }
    }
}
