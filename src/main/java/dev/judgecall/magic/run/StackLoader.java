package dev.judgecall.magic.run;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.DelayedAbility;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Bindings;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.position.DelayedTrigger;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.Position;
import dev.judgecall.magic.position.StackEntry;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.setup.StackCheck;
import dev.judgecall.magic.stack.Division;
import dev.judgecall.magic.stack.Scripts;
import dev.judgecall.magic.text.RulesText;
import dev.judgecall.magic.trigger.InherentTriggers;
import dev.judgecall.magic.trigger.Triggers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts a position's stack, waiting triggers and delayed triggers on the board. */
final class StackLoader {
    private static final Pattern TRIGGER_WORD = Pattern.compile("(?i)(when|whenever|at)\\b");

    private final Mechanics mechanics;
    private final Board board;
    private final LiveReferences references;
    private final Loader loader;
    private final IdentityHashMap<StackEntry, StackObject> spells = new IdentityHashMap<>();
    private boolean typed;

    StackLoader(Mechanics mechanics, LiveReferences references, Loader loader) {
        this.mechanics = mechanics;
        this.references = references;
        this.loader = loader;
        board = mechanics.board;
    }

    /** Spells come first, since effects and abilities can name them. */
    void placeSpells(List<StackEntry> stack) {
        for (StackEntry entry : stack) {
            ObjectState stated = entry.spell();
            if (stated != null) {
                String named = entry.controller() != null ? entry.controller() : stated.owner();
                Player controller = named == null ? board.turn().active() : references.player(named);
                StackObject spell = new StackObject(loader.identity(stated, controller), controller);
                loader.stamp(spell, stated);
                board.add(spell, false);
                spells.put(entry, spell);
            }
        }
    }

    void load(Position position) {
        typed = position.turn().clock() == null;
        board.stack().clear();
        for (int i = position.stack().size() - 1; i >= 0; i--) {
            load(position.stack().get(i), false);
        }
        position.triggers().forEach(entry -> load(entry, true));
        position.delayed().forEach(this::load);
    }

    private void load(StackEntry entry, boolean waiting) {
        LastKnownObjects lastKnown = new LastKnownObjects(board, references, entry.lastKnown());
        StackObject object = spells.get(entry);
        if (object != null) {

            board.stack().add(object);
        } else {
            object = ability(entry, lastKnown);
            object.waiting(waiting);
            board.add(object, false);
        }
        bind(object, entry, lastKnown);
    }

    private StackObject ability(StackEntry entry, LastKnownObjects lastKnown) {
        Player stated = entry.controller() == null ? null : references.player(entry.controller());
        GameObject source =
                lastKnown.source(entry.source(), stated == null ? board.turn().active() : stated);
        Class<? extends Ability> kind =
                entry.kind() == StackEntry.Kind.TRIGGERED ? Ability.Triggered.class : Ability.Activated.class;
        List<? extends Ability> own = source.characteristics().abilities(kind);
        if (source instanceof StackObject spell
                && entry.resolved() > 0
                && Objects.requireNonNullElse(entry.text(), "").isEmpty()) {
            return new StackObject(
                    source, spell.controller(), Triggers.bare(spell.script(), List.of(), ""), new Bindings());
        }
        Ability ability =
                entry.text() == null ? unstated(entry, own, source) : read(entry.text(), entry, kind, own, source);
        StackObject object =
                new StackObject(source, stated == null ? source.controller() : stated, ability, new Bindings());
        object.number(Objects.requireNonNullElse(entry.ability(), own.indexOf(ability) + 1));
        return object;
    }

    private static Ability unstated(StackEntry entry, List<? extends Ability> own, GameObject source) {
        int number = Objects.requireNonNullElse(entry.ability(), own.size() == 1 ? 1 : 0);
        if (number >= 1 && number <= own.size()) {
            return own.get(number - 1);
        }
        String text = "An ability whose text the position does not state.";
        return bare(
                new Script(List.of(), List.of(new Instruction.Unread(text))),
                text,
                entry.kind() == StackEntry.Kind.TRIGGERED,
                source);
    }

    private static Ability read(
            String text,
            StackEntry entry,
            Class<? extends Ability> kind,
            List<? extends Ability> own,
            GameObject source) {
        String wanted = text.strip();
        int number = Objects.requireNonNullElse(entry.ability(), 0);
        if (!source.gone()
                && entry.part() == 1
                && number >= 1
                && number <= own.size()
                && own.get(number - 1).text().equals(wanted)) {
            return own.get(number - 1);
        }
        List<Ability> whole = Stream.<Ability>concat(own.stream(), InherentTriggers.abilities())
                .filter(ability -> ability.text().equals(wanted))
                .toList();
        if (whole.isEmpty()) {
            // A keyword can take its meaning from the lines around it, as backup does.
            whole = source.shownFace().abilities().stream()
                    .filter(ability ->
                            kind.isInstance(ability) && ability.text().equals(wanted))
                    .toList();
        }
        if (whole.isEmpty()) {
            whole = RulesText.abilities(source.printedName(), source.shownFace().type(), wanted).stream()
                    .filter(kind::isInstance)
                    .toList();
        }
        if (whole.stream().noneMatch(Understanding::whole)
                && TRIGGER_WORD.matcher(wanted).lookingAt()) {
            // A delayed ability says "it" of what it was made for.
            List<Ability> delayed =
                    RulesText.sentence(wanted).stream().filter(kind::isInstance).toList();
            whole = delayed.isEmpty() ? whole : delayed;
        }
        return whole.isEmpty()
                ? bare(RulesText.script(source.printedName(), wanted), wanted, kind == Ability.Triggered.class, source)
                : whole.get(Math.min(entry.part(), whole.size()) - 1);
    }

    private static Ability bare(Script script, String text, boolean triggered, GameObject source) {
        if (!triggered) {
            return new Ability.Activated(List.of(), script, Set.of(), Condition.Fact.ALWAYS, false, Set.of(), text);
        }
        boolean chapter = source.characteristics().is("Saga")
                && !TRIGGER_WORD.matcher(text).lookingAt();
        return Triggers.bare(
                script, chapter ? List.of((int) Math.min(source.count("lore"), Integer.MAX_VALUE)) : List.of(), text);
    }

    private void bind(StackObject object, StackEntry entry, LastKnownObjects lastKnown) {
        Bindings bindings = object.bindings();
        bindings.x = Objects.requireNonNullElse(entry.x(), 0L);
        if (object.spell() && bindings.x != 0) {
            // Its own static abilities can ask about X.
            board.stale().altered(object);
        }
        bindings.amount = Objects.requireNonNullElse(entry.amount(), 0L);
        bindings.resultAmount = Objects.requireNonNullElse(entry.resultAmount(), 0L);
        bindings.it = entry.objects().isEmpty() && aboutItsSource(object)
                ? List.of(object.source())
                : lastKnown.all(entry.objects());
        bindings.result = lastKnown.all(entry.results());
        bindings.bound = lastKnown.all(entry.about());
        bindings.members = objectsOrEntries(entry.members(), lastKnown);
        bindings.gathered = objectsOrEntries(entry.gathered(), lastKnown);
        bindings.tally = Objects.requireNonNullElse(entry.tally(), 0L);
        bindings.seen = new ArrayList<>(lastKnown.all(entry.seen()));
        entry.seenUnknown()
                .forEach((player, cards) -> references.player(player).pile(Zone.LIBRARY).all().stream()
                        .filter(GameObject::unknown)
                        .limit(cards)
                        .forEach(bindings.seen::add));
        bindings.done = entry.resolved() > 0;
        bindings.those = entry.those() == null ? bindings.result : lastKnown.all(entry.those());
        bindings.sourceTransformed = entry.sourceTransformed();
        bindings.sourceUntapped = entry.sourceUntapped();
        bindings.sourceLost = entry.sourceLost();
        bindings.drawsLeft = entry.drawsLeft().entrySet().stream()
                .collect(Collectors.toMap(due -> references.player(due.getKey()), Map.Entry::getValue));
        bindings.other = entry.other() == null ? otherOnStack(object, entry) : lastKnown.find(entry.other());
        if (entry.other() != null && entry.otherEntry() != null) {
            // The other party is the player who activated that ability.
            bindings.it = Stream.ofNullable(otherOnStack(object, entry)).toList();
        }
        bindings.thatPlayer = entry.player() == null ? null : references.player(entry.player());
        lastKnown.followed().forEach(bindings::follow);
        object.progress(entry.resolved());
        bindings.modes = entry.modes().stream().sorted().toList();
        bindings.repeats = entry.repeats();
        boolean restOfASpell = !object.spell()
                && object.source() instanceof StackObject
                && object.text().isEmpty();
        if (!restOfASpell && (!object.waiting() || !bindings.modes.isEmpty())) {
            object.script(Scripts.of(board, object));
        }
        bindings.targets = targets(object, entry, lastKnown);
        if (!entry.divide().isEmpty()) {
            Division.announce(
                    Division.of(object.script(), bindings.targets, Scope.of(board, object)), entry.divide(), bindings);
        }
    }

    private List<Entity> objectsOrEntries(List<String> names, LastKnownObjects lastKnown) {
        return names.stream()
                .<Entity>flatMap(name -> {
                    int place = StackCheck.placeIn(name);
                    return Stream.ofNullable(
                            place >= 1 && place <= board.stack().size()
                                    ? board.stack().get(place - 1)
                                    : lastKnown.find(name));
                })
                .toList();
    }

    /** Where the entry does not say what targeted its object, that is the nearest thing below that does. */
    private @Nullable Entity otherOnStack(StackObject object, StackEntry entry) {
        List<StackObject> below = Stream.concat(
                        board.stack().stream(), entry.otherEntry() == null ? Stream.empty() : board.waiting().stream())
                .filter(other -> other != object)
                .toList();
        Integer place = entry.otherEntry();
        if (place != null) {
            return place >= 1 && place <= below.size() ? below.get(place - 1) : null;
        }
        if (!(object.ability() instanceof Ability.Triggered triggered)
                || triggered.events().stream().noneMatch(event -> event.kind() == EventKind.TARGETED)) {
            return null;
        }
        List<StackObject> fitting = below.stream()
                .filter(other -> !Collections.disjoint(other.targets(), object.bindings().it))
                .toList();
        if (fitting.isEmpty()) {
            return null;
        }
        StackObject nearest = fitting.get(fitting.size() - 1);
        if (fitting.size() > 1) {
            board.assumed()
                    .add(
                            object.id(),
                            "603.2",
                            "The ability of " + object.source().label() + " is taken to have been triggered by "
                                    + nearest.label() + ". `other` or `otherEntry` would state it");
        }
        return nearest;
    }

    /** A verdict names every object, but a person may leave "it" in bare instructions to mean the source. */
    private boolean aboutItsSource(StackObject object) {
        return object.ability() instanceof Ability.Triggered triggered
                && (typed || !triggered.events().isEmpty())
                && triggered.events().stream().allMatch(event -> event.subject() == Subject.Ref.SELF);
    }

    private List<List<Entity>> targets(StackObject object, StackEntry entry, LastKnownObjects lastKnown) {
        List<Entity> all = new ArrayList<>();
        for (String reference : entry.targets()) {
            all.add(
                    entry.goneTargets().contains(all.size() + 1)
                            ? lastKnown.gone(reference, object.controller())
                            : target(reference, object, lastKnown));
        }
        List<Script.Target> phrases = object.script().targets();
        List<List<Entity>> groups = new ArrayList<>();
        int start = 0;
        for (int i = 0;
                i < Math.max(phrases.size(), entry.targetCounts().size())
                        && (!all.isEmpty() || !entry.targetCounts().isEmpty());
                i++) {
            int needed =
                    phrases.stream().skip(i + 1L).mapToInt(Script.Target::least).sum();
            int size = i < entry.targetCounts().size()
                    ? entry.targetCounts().get(i)
                    : Math.min(phrases.get(i).most(), Math.max(phrases.get(i).least(), all.size() - start - needed));
            int end = (int) Math.min(all.size(), (long) start + Math.max(0, size));
            groups.add(List.copyOf(all.subList(start, end)));
            start = end;
        }
        if (start < all.size()) {
            groups.add(List.copyOf(all.subList(start, all.size())));
        }
        return groups;
    }

    /** An ability goes by its source's id, so the text decides which of the two is meant. */
    private Entity target(String reference, StackObject aimer, LastKnownObjects lastKnown) {
        Scope scope = Scope.of(board, aimer);
        Predicate<Entity> fits = entity -> aimer.script().targets().stream()
                .anyMatch(phrase -> phrase.among() != null && scope.includes(phrase.among(), entity));
        Entity named = references.existing(reference);
        for (int i = board.stack().size() - 1; i >= 0 && (named == null || !fits.test(named)); i--) {
            StackObject below = board.stack().get(i);
            if (below != aimer && !below.spell() && below.id().equals(reference) && fits.test(below)) {
                return below;
            }
        }
        return named == null ? lastKnown.gone(reference, aimer.controller()) : named;
    }

    private void load(DelayedTrigger delayed) {
        Player stated = delayed.controller() == null ? null : references.player(delayed.controller());
        LastKnownObjects lastKnown = new LastKnownObjects(board, references, delayed.lastKnown());
        GameObject source =
                lastKnown.source(delayed.source(), stated == null ? board.turn().active() : stated);
        Player turnOf = delayed.turnOf() == null ? null : references.player(delayed.turnOf());

        List<Entity> objects =
                delayed.objects().isEmpty() && typed ? List.of(source) : lastKnown.all(delayed.objects());
        DelayedAbility ability = new DelayedAbility(
                delayed.at(), turnOf, stated == null ? source.controller() : stated, source, objects, delayed.text());
        if (delayed.sourceTransformed()) {
            ability.noteTransformation();
        }
        mechanics.triggers.delay(
                ability.within(new DelayedAbility.Window(delayed.firstTurn(), delayed.lastTurn(), delayed.ahead())));
    }
}
