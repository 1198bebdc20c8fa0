package dev.judgecall.magic.run;

import dev.judgecall.kernel.Fact;
import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.event.ReplacementEffect;
import dev.judgecall.magic.meaning.PlayEffect;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Bindings;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.HeldAbility;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.trigger.InherentTriggers;
import dev.judgecall.magic.trigger.StateTrigger;
import dev.judgecall.magic.trigger.TriggerCondition;
import dev.judgecall.magic.trigger.TriggerModifier;
import dev.judgecall.magic.trigger.UnreadWatch;
import dev.judgecall.magic.trigger.WorkingTrigger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Keeps a fact in the session for each triggered ability and replacement effect that works now. */
final class AbilityFacts {
    private final Session session;
    private final Board board;

    private final UnreadWatch unreadWatch;
    private final Map<Entity, Published> published = new HashMap<>();
    private final Set<StateTrigger> stateTriggers = new LinkedHashSet<>();

    private record Published(
            List<HeldAbility> abilities, Player controller, List<Fact> facts, List<UnreadWatch.Watched> unread) {}

    AbilityFacts(Session session, Board board, UnreadWatch unreadWatch) {
        this.session = session;
        this.board = board;

        this.unreadWatch = unreadWatch;
    }

    void sync(Entity entity) {
        List<HeldAbility> abilities =
                entity.present() ? entity.characteristics().abilities() : List.of();
        if (entity instanceof Player player && !player.lost()) {
            abilities = InherentTriggers.addTo(abilities, player);
        }
        Published old = published.get(entity);
        if (old != null) {
            if (old.controller() == entity.controller() && old.abilities().equals(abilities)) {
                return;
            }
            withdraw(old);
            published.remove(entity);
        }
        if (abilities.isEmpty()) {
            return;
        }
        Published now = new Published(abilities, entity.controller(), new ArrayList<>(0), new ArrayList<>(0));
        GameObject source = entity instanceof GameObject object ? object : null;
        Scope scope = new Scope(board, source, entity.controller(), new Bindings());
        int triggered = 0;
        for (HeldAbility held : abilities) {
            if (held.ability() instanceof Ability.Triggered ability) {
                triggered++;
                if (source != null && source.worksIn(ability.zones())) {
                    addConditions(new WorkingTrigger(source, ability, triggered, scope), now.facts());
                } else if (source == null && held.grantor() != null) {
                    addConditions(
                            new WorkingTrigger(
                                    held.grantor(),
                                    ability,
                                    0,
                                    new Scope(board, held.grantor(), entity.controller(), new Bindings())),
                            now.facts());
                }
            } else {
                add(held, entity, scope, now);
            }
        }
        if (!now.facts().isEmpty() || !now.unread().isEmpty()) {
            published.put(entity, now);
            now.facts().forEach(session::put);
            now.unread().forEach(unreadWatch::add);
        }
    }

    private void addConditions(WorkingTrigger trigger, List<Fact> facts) {
        if (trigger.ability().events().isEmpty()) {
            StateTrigger condition = new StateTrigger(trigger);
            stateTriggers.add(condition);
            facts.add(condition);
        }
        for (EventPattern pattern : trigger.ability().events()) {
            TriggerCondition condition = new TriggerCondition(trigger, pattern);
            condition.count(board.watching(), 1);
            facts.add(condition);
        }
    }

    private static void add(HeldAbility held, Entity entity, Scope scope, Published into) {
        if (held.ability() instanceof Ability.Replacement ability
                && works(entity, ability.zones())
                && !ReplacementEffect.onOwnEntering(ability)) {
            into.facts().add(new ReplacementEffect(ability, scope, null));
        } else if (held.ability() instanceof Ability.TriggerChange ability && works(entity, Set.of(Zone.BATTLEFIELD))) {
            into.facts().add(new TriggerModifier(ability, scope));
        } else if (PlayEffect.zonesOf(held.ability()) != null) {
            // A spell's own are asked as it is cast.
            if (works(entity, Objects.requireNonNull(PlayEffect.zonesOf(held.ability())))
                    && !(entity instanceof StackObject)) {
                into.facts().add(new PlayEffect(held.ability(), scope));
            }
        } else if (held.ability() instanceof Ability.Unread ability
                && !ability.topics().isEmpty()
                && works(entity, ability.zones())) {
            into.unread()
                    .add(new UnreadWatch.Watched(ability, scope, held.grantor() == null ? entity : held.grantor()));
        }
    }

    private static boolean works(Entity entity, Set<Zone> zones) {
        return !(entity instanceof GameObject object) || object.worksIn(zones);
    }

    private void withdraw(Published old) {
        for (Fact fact : old.facts()) {
            session.remove(fact);
            if (fact instanceof TriggerCondition condition) {
                condition.count(board.watching(), -1);
            } else if (fact instanceof StateTrigger condition) {
                stateTriggers.remove(condition);
            }
        }
        old.unread().forEach(unreadWatch::remove);
    }

    /** A state trigger's condition can read anything, so any change has the rules test it again. */
    void reviewStateTriggers() {
        stateTriggers.forEach(session::put);
    }
}
