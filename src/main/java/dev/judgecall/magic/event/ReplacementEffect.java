package dev.judgecall.magic.event;

import dev.judgecall.kernel.Entry;
import dev.judgecall.kernel.Fact;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.EffectStep;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Instead;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.board.LastingEffect;
import dev.judgecall.magic.meaning.GameEvent;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.trigger.TriggerEvent;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A replacement or prevention effect that is in force. */
public final class ReplacementEffect extends Fact {

    private final Ability.Replacement ability;
    private final Scope scope;
    private final @Nullable LastingEffect lasting;
    private int instance;

    /** Takes, as {@code lasting}, the resolved effect that it is part of, if it is no static ability. */
    public ReplacementEffect(Ability.Replacement ability, Scope scope, @Nullable LastingEffect lasting) {
        this.ability = ability;
        this.scope = scope;
        this.lasting = lasting;
    }

    /** Returns whether the ability changes how its own object enters, which is asked of that object (614.12). */
    public static boolean onOwnEntering(Ability.Replacement ability) {
        return ability.event().subject() == Subject.Ref.SELF
                && ability.event().to().equals(Set.of(Zone.BATTLEFIELD));
    }

    /** Says how many abilities just like it its entering object has before it. Each works separately (113.2c). */
    ReplacementEffect instance(int earlier) {
        instance = earlier;
        return this;
    }

    int instance() {
        return instance;
    }

    Ability.Replacement ability() {
        return ability;
    }

    Scope scope() {
        return scope;
    }

    @Nullable
    LastingEffect lasting() {
        return lasting;
    }

    public EventKind kind() {
        EventKind kind = ability.event().kind();
        return kind == EventKind.DEALS_DAMAGE
                ? EventKind.DAMAGE
                : kind == EventKind.DISCARD || kind == EventKind.SACRIFICE ? EventKind.ZONE_CHANGE : kind;
    }

    public @Nullable GameObject source() {
        return scope.source();
    }

    /** Returns whether it watches only what happens to its own source. */
    public boolean own() {
        return ability.event().subject() == Subject.Ref.SELF && ability.event().kind() != EventKind.DEALS_DAMAGE;
    }

    public boolean onlyPrevents() {
        return prevents() && ability.also().isEmpty();
    }

    /** Returns whether it replaces an instruction to draw, before any one of its draws (121.2a). */
    boolean takesAllDraws() {
        return EffectStep.ALL_DRAWS.equals(ability.event().counter());
    }

    boolean prevents() {
        return ability.instead() == Instead.Simple.PREVENT || ability.instead() instanceof Instead.PreventSome;
    }

    public boolean appliesTo(ProposedEvent change) {
        return scope.board().effort().matched(watches(change));
    }

    private boolean watches(ProposedEvent change) {
        GameEvent event = view(change);
        EventKind kind = ability.event().kind();
        return (kind == kind() || kind == EventKind.DEALS_DAMAGE || kind == change.manner)
                && (!(ability.instead() instanceof Instead.LifeFloor) || change.fromDamage())
                && (!(ability.instead() instanceof Instead.OtherTokens other)
                        || change.batches.stream().anyMatch(batch -> batch.fits(other.kind())))
                && (ability.instead() != Instead.Simple.ENTER_UNTAPPED
                        || (change.destination != null && change.destination.flags.contains(Placement.Flag.TAPPED)))
                && (ability.instead() != Instead.Simple.ENTER_GIVEN_AWAY
                        || (change.destination != null && !change.destination.givenAway))
                && (change.byEffect || ability.event().other() != Subject.Ref.EFFECT)
                && (ability.instead() != Instead.Simple.REGENERATE
                        || (change.regenerable() && !change.subject().under(RuleChange.CANT_BE_REGENERATED)))
                && event.fits(ability.event(), scope)
                && event.bind(scope).holds(ability.condition())
                && (lasting == null
                        || !ability.event().other().equals(EffectStep.CHOSEN_SOURCE)
                        || chosenFor(lasting, change.other()));
    }

    private boolean chosenFor(LastingEffect shield, @Nullable Entity source) {
        // Of a source that has left, only the rule that it last had is known.
        return source != null
                && (source.gone()
                        || scope.board().lasting().stream()
                                .anyMatch(mark -> mark != shield
                                        && mark.timestamp() == shield.timestamp()
                                        && mark.objects().contains(source)));
    }

    /** Returns the change as this effect's text speaks of it: an entering object as the permanent that it would be. */
    GameEvent view(ProposedEvent change) {
        if (ability.event().kind() == EventKind.DEALS_DAMAGE && change.other() != null) {
            return new TriggerEvent(EventKind.DEALS_DAMAGE, change.other(), change.subject(), Entry.NO_CAUSE)
                    .like(change);
        }
        if (takesAllDraws()) {
            GameEvent all = new TriggerEvent(change.kind(), change.subject(), null, Entry.NO_CAUSE)
                    .naming(EffectStep.ALL_DRAWS);
            all.amount(change.drawsDue);
            return all;
        }
        Permanent arrival = change.arrival();
        return arrival == null || ability.instead() == Instead.Simple.CANT_ENTER
                ? change
                : new TriggerEvent(change.kind(), arrival, change.other(), Entry.NO_CAUSE).like(change);
    }
}
