package dev.judgecall.magic.run;

import dev.judgecall.kernel.Fact;
import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.board.Bindings;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.Entity;
import dev.judgecall.magic.board.GameObject;
import dev.judgecall.magic.board.Held;
import dev.judgecall.magic.board.Player;
import dev.judgecall.magic.event.Replacer;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.trigger.Armed;
import dev.judgecall.magic.trigger.Gaps;
import dev.judgecall.magic.trigger.Inherent;
import dev.judgecall.magic.trigger.StateWatcher;
import dev.judgecall.magic.trigger.TriggerShift;
import dev.judgecall.magic.trigger.Triggers;
import dev.judgecall.magic.trigger.Watcher;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Keeps a fact in the session for each triggered ability and replacement effect that works now. */
final class AbilityFacts {
    private final Session session;
    private final Board board;
    private final Triggers triggers;
    private final Gaps gaps;
    private final Map<Entity, Published> published = new HashMap<>();
    private final Set<StateWatcher> stateWatchers = new LinkedHashSet<>();

    private record Published(List<Held> abilities, Player controller, List<Fact> facts, List<Gaps.Gap> unread) {}

    AbilityFacts(Session session, Board board, Triggers triggers, Gaps gaps) {
        this.session = session;
        this.board = board;
        this.triggers = triggers;
        this.gaps = gaps;
    }

    void sync(Entity entity) {
        List<Held> abilities = entity.present() ? entity.characteristics().abilities() : List.of();
        if (entity instanceof Player player && !player.lost()) {
            abilities = Inherent.addTo(abilities, player);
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
        for (Held held : abilities) {
            if (held.ability() instanceof Ability.Triggered ability) {
                triggered++;
                if (source != null && source.worksIn(ability.zones())) {
                    addWatchers(new Armed(source, ability, triggered, scope), now.facts());
                } else if (source == null && held.grantor() != null) {
                    addWatchers(
                            new Armed(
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
            now.unread().forEach(gaps::add);
        }
    }

    private void addWatchers(Armed armed, List<Fact> facts) {
        if (armed.ability().events().isEmpty()) {
            StateWatcher watcher = new StateWatcher(armed);
            stateWatchers.add(watcher);
            facts.add(watcher);
        }
        for (EventPattern pattern : armed.ability().events()) {
            triggers.watch(pattern.kind(), 1);
            facts.add(new Watcher(armed, pattern));
        }
    }

    private static void add(Held held, Entity entity, Scope scope, Published into) {
        if (held.ability() instanceof Ability.Replacement ability
                && works(entity, ability.zones())
                && !Replacer.onOwnEntering(ability)) {
            into.facts().add(new Replacer(ability, scope, null));
        } else if (held.ability() instanceof Ability.TriggerChange ability && works(entity, Set.of(Zone.BATTLEFIELD))) {
            into.facts().add(new TriggerShift(ability, scope));
        } else if (held.ability() instanceof Ability.Unread ability
                && !ability.occasions().isEmpty()
                && works(entity, ability.zones())) {
            into.unread().add(new Gaps.Gap(ability, scope, held.grantor() == null ? entity : held.grantor()));
        }
    }

    private static boolean works(Entity entity, Set<Zone> zones) {
        return !(entity instanceof GameObject object) || object.worksIn(zones);
    }

    private void withdraw(Published old) {
        for (Fact fact : old.facts()) {
            session.remove(fact);
            if (fact instanceof Watcher watcher) {
                triggers.watch(watcher.kind(), -1);
            } else if (fact instanceof StateWatcher watcher) {
                stateWatchers.remove(watcher);
            }
        }
        old.unread().forEach(gaps::remove);
    }

    /** A state trigger's condition can read anything, so any change has the rules test it again. */
    void reviewStateTriggers() {
        stateWatchers.forEach(session::put);
    }
}
