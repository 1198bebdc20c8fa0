package dev.judgecall.magic.setup;

import dev.judgecall.magic.position.LastKnown;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.StackEntry;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.setup.ObjectCheck.Entry;
import dev.judgecall.magic.setup.TypedReferences.To;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Checks the stack, or the triggered abilities that wait to go on it. */
public final class StackCheck {
    /** What stands before a number, to name an ability by its place on the stack. */
    public static final String PLACE = "stack#";

    private final List<StackEntry> typed;
    private final Place place;
    private final ObjectCheck objects;
    private final TypedReferences references;
    private final Faults faults;
    private final Map<Integer, Entry> spells = new HashMap<>();

    StackCheck(List<StackEntry> typed, String field, ObjectCheck objects, TypedReferences references, Faults faults) {
        this.typed = typed;
        this.place = Place.of(field);
        this.objects = objects;
        this.references = references;
        this.faults = faults;
        faults.limit(place, typed.size(), PositionLimits.ENTRIES, "entries");
    }

    void reserve() {
        forEachSpell((i, spell) -> objects.reserve(spell, place.at(i)));
    }

    void identify() {
        forEachSpell((i, spell) -> spells.put(i, objects.identify(spell, Zone.STACK, place.at(i))));
    }

    List<StackEntry> normal() {
        List<StackEntry> normal = new ArrayList<>(typed.size());
        for (int i = 0; i < typed.size(); i++) {
            StackEntry entry = typed.get(i);
            checkValues(entry, place.at(i));
            List<String> targets = targets(entry, place.at(i));
            StackEntry.Builder builder = withReferences(entry, place.at(i)).targets(targets);
            Entry spell = spells.get(i);
            if (spell == null) {
                normal.add(builder.build());
            } else {
                references.count((long) targets.size() * spell.ids().size(), place.at(i));
                objects.normal(spell, To.REMEMBERED)
                        .forEach(each -> normal.add(builder.spell(each).build()));
            }
        }
        return normal;
    }

    private void forEachSpell(BiConsumer<Integer, ObjectState> action) {
        for (int i = 0; i < typed.size(); i++) {
            ObjectState spell = typed.get(i).spell();
            if (spell != null) {
                action.accept(i, spell);
            }
        }
    }

    private void checkValues(StackEntry entry, Place at) {
        if (entry.spell() == null && entry.source() == null && (entry.text() == null || entry.controller() == null)) {
            faults.add(at, "this is neither a spell nor an ability; give a spell's `card` or an ability's `source`");
        } else if (entry.spell() != null && entry.source() != null) {
            faults.add(at, "this is both a spell and an ability; keep either `card` or `source`");
        } else if (entry.spell() != null && place.field().equals("triggers")) {
            faults.add(at, "a spell does not wait to go on the stack; list it under `stack`");
        }
        faults.fits(at, "text", entry.text(), PositionLimits.TEXT);
        faults.atLeast(at, "ability", Objects.requireNonNullElse(entry.ability(), 1), 1);
        faults.atLeast(at, "x", Objects.requireNonNullElse(entry.x(), 0L), 0);
        faults.atLeast(at, "part", entry.part(), 1);
        faults.limit(at.in("modes"), entry.modes().size(), PositionLimits.NAME, "modes");
        entry.divide().forEach(amount -> faults.atLeast(at, "divide", amount, 0));
        entry.seenUnknown().forEach((player, cards) -> {
            references.player(player, at, "seenUnknown");
            faults.atLeast(at.in("seenUnknown"), player, cards, 0);
        });
        entry.drawsLeft().forEach((player, cards) -> {
            references.player(player, at, "drawsLeft");
            faults.atLeast(at.in("drawsLeft"), player, cards, 0);
        });
        faults.atLeast(at, "resolved", entry.resolved(), 0);
        faults.number(at, "amount", entry.amount());
        faults.number(at, "resultAmount", entry.resultAmount());
        checkLastKnown(entry.lastKnown(), at, references, faults);
    }

    /** Returns the place on the stack, from the bottom, that the reference names, or 0. */
    public static int placeIn(String reference) {
        return reference.matches(PLACE + "\\d{1,6}") ? Integer.parseInt(reference.substring(PLACE.length())) : 0;
    }

    private static List<String> objectsOrEntries(List<String> names, TypedReferences references, Place at, String key) {
        return names.stream()
                .flatMap(name -> placeIn(name) > 0
                        ? Stream.of(name)
                        : references.each(List.of(name), To.SOURCE, at, key).stream())
                .toList();
    }

    static void checkLastKnown(List<LastKnown> lastKnown, Place at, TypedReferences references, Faults faults) {
        for (LastKnown known : lastKnown) {
            ObjectState object = known.object();
            if (object.id() == null) {
                faults.add(at.in("lastKnown"), "nothing says which object this was; add its `id`");
            }
            faults.fits(at, "lastKnown", object.text(), PositionLimits.TEXT);
            if (known.copiable() != null) {
                faults.fits(at, "lastKnown", known.copiable().text(), PositionLimits.TEXT);
            }
            references.player(known.controller(), at.in("lastKnown"), "controller");
        }
    }

    private List<String> targets(StackEntry entry, Place at) {
        List<String> targets = new ArrayList<>();
        Set<Integer> gone = Set.copyOf(entry.goneTargets());
        for (int i = 0; i < entry.targets().size(); i++) {
            String target = entry.targets().get(i);
            targets.addAll(
                    gone.contains(i + 1)
                            ? List.of(target)
                            : references.all(target, To.REMEMBERED, new Place(at, "targets", i)));
        }
        if (gone.stream().anyMatch(number -> number < 1 || number > targets.size())) {
            faults.add(at.in("goneTargets"), "there is no such target; count the places in `targets` from 1");
        }
        List<Integer> counts = entry.targetCounts();
        if (!counts.isEmpty()
                && (Collections.min(counts) < 0
                        || counts.stream().mapToLong(count -> count).sum() != targets.size())) {
            faults.add(
                    at.in("targetCounts"), "these must add up to the number of `targets`; mend them or leave them out");
        }
        return targets;
    }

    private StackEntry.Builder withReferences(StackEntry entry, Place at) {
        StackEntry.Builder builder = StackEntry.builder().from(entry);
        String source = entry.source();
        if (source != null) {
            Numbered numbered = Numbered.of(source, references);
            builder.source(references.one(numbered.reference(), To.SOURCE, at, "source"));
            if (numbered.ability() != null) {
                faults.atLeast(at, "source", numbered.ability(), 1);
                builder.ability(numbered.ability());
            }
        }
        if (entry.those() != null) {
            builder.those(references.each(entry.those(), To.SOURCE, at, "those"));
        }
        return builder.controller(references.playerIfAny(entry.controller(), at, "controller"))
                .player(references.playerIfAny(entry.player(), at, "player"))
                .other(references.oneIfAny(entry.other(), To.SOURCE, at, "other"))
                .objects(references.each(entry.objects(), To.SOURCE, at, "objects"))
                .members(objectsOrEntries(entry.members(), references, at, "members"))
                .gathered(objectsOrEntries(entry.gathered(), references, at, "gathered"))
                .seen(references.each(entry.seen(), To.SOURCE, at, "seen"))
                .results(references.each(entry.results(), To.SOURCE, at, "results"));
    }
}
