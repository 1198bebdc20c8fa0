package dev.judgecall.magic.run;

import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.DelayedAbility;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Bindings;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.position.DelayedTrigger;
import dev.judgecall.magic.position.LastKnown;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.StackEntry;
import dev.judgecall.magic.position.Zone;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes out one stack entry or delayed trigger, with the last known information of what it refers to. */
final class EntryExporter {
    private final Board board;
    private final Map<String, LastKnown> known = new LinkedHashMap<>();
    private Bindings bindings = new Bindings();

    EntryExporter(Board board) {
        this.board = board;
    }

    StackEntry entry(StackObject object) {
        bindings = object.bindings();
        StackEntry.Builder entry =
                StackEntry.builder().controller(object.defaultController().id()).resolved(object.progress());
        if (object.spell()) {
            entry.spell(ObjectExporter.spell(object));
        } else {
            entry.source(mention(object.source()))
                    .kind(object.triggered() ? StackEntry.Kind.TRIGGERED : StackEntry.Kind.ACTIVATED)
                    .text(object.text())
                    .ability(object.number() == 0 ? null : object.number());
        }
        List<Entity> targets = object.targets();
        for (int i = 0; i < targets.size(); i++) {
            entry.addTargets(mention(targets.get(i)));
            if (targets.get(i) instanceof GameObject target && target.gone()) {
                entry.addGoneTargets(i + 1);
            }
        }
        if (bindings.targets.stream().anyMatch(group -> group.size() != 1)) {
            bindings.targets.forEach(group -> entry.addTargetCounts(group.size()));
        }
        if (object.progress() > 0) {
            entry.results(mention(bindings.result))
                    .resultAmount(bindings.resultAmount == 0 ? null : bindings.resultAmount);
        }
        return entry.objects(mention(bindings.it))
                .other(bindings.other == null || bindings.other instanceof StackObject ? null : mention(bindings.other))
                .player(bindings.thatPlayer == null ? null : bindings.thatPlayer.id())
                .x(bindings.x == 0 ? null : bindings.x)
                .amount(bindings.amount == 0 ? null : bindings.amount)
                .lastKnown(known.values())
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
                .lastKnown(known.values())
                .build();
    }

    private List<String> mention(List<Entity> entities) {
        return entities.stream()
                .filter(entity -> !(entity instanceof GameObject object && object.unknown()))
                .map(this::mention)
                .toList();
    }

    /** Returns the id, and keeps the last known information of an object that is gone. */
    private String mention(Entity entity) {
        GameObject object = entity instanceof StackObject ability && !ability.spell()
                ? ability.source()
                : entity instanceof GameObject plain ? plain : null;
        if (object != null && object.gone() && !known.containsKey(object.id())) {
            Entity now = new Scope(board, null, object.controller(), bindings).follow(object);
            ObjectState.Builder state = ObjectExporter.lastKnown(object);
            Entity host = object instanceof Permanent permanent ? permanent.attachedTo() : null;
            known.put(
                    object.id(),
                    LastKnown.builder()
                            .object(state.attachedTo(host == null ? null : host.id())
                                    .build())
                            .zone(Objects.requireNonNullElse(object.zone(), Zone.EXILE))
                            .controller(object.controller().id())
                            .followed(!now.gone())
                            .build());
            if (host != null) {
                mention(host);
            }
        }
        return entity.id();
    }
}
