package dev.judgecall.magic.run;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.DelayedAbility;
import dev.judgecall.magic.board.LastingEffect;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Bindings;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.Printed;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.DelayedTrigger;
import dev.judgecall.magic.position.Effect;
import dev.judgecall.magic.position.LastKnown;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.StackEntry;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.setup.StackCheck;
import dev.judgecall.magic.stack.Division;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes out one stack entry or delayed trigger, with the last known information of what it refers to. */
final class EntryExporter {
    private final Board board;
    private final Map<String, LastKnown> known = new LinkedHashMap<>();
    private final Map<Entity, String> names = new HashMap<>();
    /** What last known objects refer to is written after all that the entry itself does, which keeps its ids. */
    private final Deque<Runnable> links = new ArrayDeque<>();

    private Bindings bindings = new Bindings();

    EntryExporter(Board board) {
        this.board = board;
    }

    StackEntry entry(StackObject object) {
        bindings = object.bindings();
        StackEntry.Builder entry =
                StackEntry.builder().controller(object.defaultController().id()).resolved(object.progress());
        if (object.spell() && object.gone()) {
            // It goes on resolving as it last was (608.2m), which an entry with no text of its own stands for.
            entry.source(mention(object)).kind(StackEntry.Kind.TRIGGERED);
        } else if (object.spell()) {
            entry.spell(ObjectExporter.spell(object));
        } else {
            entry.source(mention(object.source()))
                    .kind(object.triggered() ? StackEntry.Kind.TRIGGERED : StackEntry.Kind.ACTIVATED)
                    .text(object.text())
                    .part(part(object))
                    .about(object.text().contains(" noted ") ? mention(bindings.bound) : List.of())
                    .sourceTransformed(bindings.sourceTransformed)
                    .sourceUntapped(bindings.sourceUntapped)
                    .sourceLost(bindings.sourceLost)
                    .ability(object.number() == 0 ? null : object.number());
        }
        List<Entity> targets = object.targets();
        for (int i = 0; i < targets.size(); i++) {
            entry.addTargets(mention(targets.get(i)));
            if (targets.get(i) instanceof GameObject target && target.gone()) {
                entry.addGoneTargets(i + 1);
            }
        }
        if (bindings.targets.stream().anyMatch(group -> group.size() != 1) || sharesOutInSeveralWays(object)) {
            bindings.targets.forEach(group -> entry.addTargetCounts(group.size()));
        }
        if (object.progress() > 0) {
            entry.results(mention(bindings.result))
                    .resultAmount(bindings.resultAmount == 0 ? null : bindings.resultAmount);
            entry.seen(mention(bindings.seen)).tally(bindings.tally == 0 ? null : bindings.tally);
            entry.members(mentionOrPlace(bindings.members)).gathered(mentionOrPlace(bindings.gathered));
            entry.seenUnknown(bindings.seen.stream()
                    .filter(seen -> seen instanceof GameObject card && card.unknown() && card.zone() == Zone.LIBRARY)
                    .collect(Collectors.groupingBy(
                            card -> card.controller().id(), TreeMap::new, Collectors.counting())));
            bindings.drawsLeft.forEach((player, cards) -> entry.putDrawsLeft(player.id(), cards));
            if (!bindings.those.equals(bindings.result)) {
                entry.those(mention(bindings.those));
            }
        }
        if (bindings.other instanceof StackObject ability && !ability.spell()) {
            otherAbility(ability, entry);
        } else if (bindings.other != null) {
            entry.other(mention(bindings.other));
        }
        // An ability has no id of its own, so one that was activated is found by its place.
        int activated = bindings.other instanceof Player
                        && bindings.it.size() == 1
                        && bindings.it.get(0) instanceof StackObject ability
                        && !ability.spell()
                ? Stream.concat(board.stack().stream(), board.waiting().stream())
                        .toList()
                        .indexOf(ability)
                : -1;
        if (activated >= 0) {
            entry.otherEntry(activated + 1);
        }
        return entry.objects(activated >= 0 ? List.of() : mention(bindings.it))
                .modes(bindings.modes)
                .divide(Division.announced(bindings))
                .repeats(bindings.repeats)
                .player(bindings.thatPlayer == null ? null : bindings.thatPlayer.id())
                .x(bindings.x == 0 ? null : bindings.x)
                .amount(bindings.amount == 0 ? null : bindings.amount)
                .lastKnown(lastKnown())
                .build();
    }

    DelayedTrigger delayed(DelayedAbility delayed) {
        return DelayedTrigger.builder()
                .at(delayed.at())
                .turnOf(delayed.turnOf() == null ? null : delayed.turnOf().id())
                .controller(delayed.controller().id())
                .source(mention(delayed.source()))
                .objects(mention(delayed.objects()))
                .text(delayed.text())
                .firstTurn(delayed.window().firstTurn())
                .lastTurn(delayed.window().lastTurn())
                .ahead(delayed.window().ahead())
                .sourceTransformed(delayed.sourceTransformed())
                .lastKnown(lastKnown())
                .build();
    }

    Effect recalling(LastingEffect effect) {
        Effect.Builder state = Effect.builder()
                .text(effect.text())
                .controller(effect.controller().id())
                .source(effect.source() == null ? null : mention(effect.source()))
                .until(effect.until())
                .timestamp(effect.timestamp())
                .remaining(effect.remaining());
        if (effect.body() instanceof LastingEffect.Changes) {
            state.objects(Prose.ids(effect.objects().stream()
                    .filter(entity -> !entity.gone())
                    .sorted(Comparator.comparingLong(Entity::order))
                    .toList()));
        } else {
            state.about(mention(List.copyOf(effect.objects())));
        }
        return state.lastKnown(lastKnown()).build();
    }

    /** Returns whether a flat list of its targets could be read as other groups than it has. */
    private static boolean sharesOutInSeveralWays(StackObject entry) {
        return entry.bindings().targets.size() > 1
                && entry.script().targets().stream().anyMatch(phrase -> phrase.least() != phrase.most());
    }

    /** One keyword can stand for several abilities, which share its text. */
    private static int part(StackObject entry) {
        Ability ability = Objects.requireNonNull(entry.ability());
        List<? extends Ability> alike = Stream.concat(
                        entry.source().shownFace().abilities().stream(),
                        entry.source().characteristics().abilities(Ability.class).stream())
                .filter(other ->
                        other.getClass() == ability.getClass() && other.text().equals(ability.text()))
                .distinct()
                .toList();
        return Math.max(0, alike.indexOf(ability)) + 1;
    }

    /** An ability has no id, so it goes by its place. Of one that has left the stack, its controller is kept. */
    private void otherAbility(StackObject ability, StackEntry.Builder entry) {
        if (!ability.gone()) {
            entry.otherEntry(board.stack().indexOf(ability) + 1);
            return;
        }
        String id = "ability-of-" + ability.id();
        entry.other(id);
        known.put(
                id,
                LastKnown.builder()
                        .object(ObjectState.builder().id(id).build())
                        .zone(Zone.STACK)
                        .controller(ability.controller().id())
                        .build());
    }

    /** An ability has no id of its own, so one that is on the stack goes by its place there. */
    private List<String> mentionOrPlace(List<Entity> entities) {
        return entities.stream()
                .flatMap(entity -> entity instanceof StackObject ability && !ability.spell() && !ability.gone()
                        ? Stream.of(StackCheck.PLACE + (board.stack().indexOf(ability) + 1))
                        : mention(List.of(entity)).stream())
                .toList();
    }

    private List<String> mention(List<Entity> entities) {
        return entities.stream()
                .filter(entity -> !(entity instanceof GameObject object && object.unknown()))
                .map(this::mention)
                .toList();
    }

    private String mention(Entity entity) {
        return remember(entity, false);
    }

    /** Two stays of one card can't go by one id, so a gone one that is only linked to gives way. */
    private String remember(Entity entity, boolean linked) {
        Entity object = entity instanceof StackObject ability && !ability.spell() ? ability.source() : entity;
        if (names.containsKey(object)) {
            return names.get(object);
        }
        String id = object.id();
        while (linked && object.gone() && names.containsValue(id)) {
            id += "-before";
        }
        names.put(object, id);
        // Nothing is known of the stand-in for a target that is gone, so there is nothing to keep.
        boolean standIn = object instanceof ZoneObject card
                && card.timestamp() == 0
                && card.printedName().isEmpty()
                && board.identities().containsKey(id);
        if (object instanceof GameObject departed && departed.gone() && !standIn && !known.containsKey(id)) {
            remember(departed, id);
        }
        return id;
    }

    private void remember(GameObject object, String id) {
        Entity now = new Scope(board, null, object.controller(), bindings).follow(object);
        ObjectState.Builder state = ObjectExporter.lastKnown(object).id(id);
        LastKnown.Builder last = LastKnown.builder()
                .object(state.build())
                .zone(Objects.requireNonNullElse(object.zone(), Zone.EXILE))
                .controller(object.controller().id())
                .followed(!now.gone());
        if (object.token() || object.copy() || !object.copies().isEmpty()) {
            last.copiable(Printed.stating(object.shownFace()).build());
        }
        known.put(id, last.build());
        links.add(() -> {
            if (object instanceof Permanent permanent && permanent.attachedTo() != null) {
                last.object(
                        state.attachedTo(remember(permanent.attachedTo(), true)).build());
            }
            if (object instanceof Permanent permanent && permanent.combat() != null) {
                last.foes(linkTo(List.copyOf(permanent.combat().foes())));
            }
            if (object instanceof StackObject spell) {
                last.x(spell.bindings().x).modes(spell.bindings().modes).divide(Division.announced(spell.bindings()));
                spell.bindings().targets.forEach(group -> last.addTargets(linkTo(group)));
            }
            known.put(id, last.attachments(linkTo(object.attachments())).build());
        });
    }

    private List<String> linkTo(List<? extends Entity> entities) {
        return entities.stream().map(entity -> remember(entity, true)).toList();
    }

    private Collection<LastKnown> lastKnown() {
        while (!links.isEmpty()) {
            links.remove().run();
        }
        return known.values();
    }
}
