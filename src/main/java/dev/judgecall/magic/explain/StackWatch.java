package dev.judgecall.magic.explain;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.stack.TargetFaults;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** What was true of spells and abilities at the last state check, to compare with as they resolve. */
public final class StackWatch {
    private final Board board;
    private final Map<StackObject, List<List<Entity>>> targets = new HashMap<>();
    private final Set<StackObject> hadSource = new HashSet<>();

    StackWatch(Board board) {
        this.board = board;
    }

    void reviewed() {
        targets.keySet().removeIf(StackObject::gone);
        hadSource.removeIf(StackObject::gone);
        for (StackObject entry : board.stack()) {
            targets.put(entry, entry.bindings().targets);
        }
        Stream.concat(board.stack().stream(), board.waiting().stream())
                .filter(entry -> !entry.spell() && entry.source() instanceof Permanent source && !source.gone())
                .forEach(hadSource::add);
    }

    /** Returns the activated abilities that are new on the stack, and add mana. */
    public List<StackObject> newManaMakers() {
        return board.stack().stream()
                .filter(entry -> !targets.containsKey(entry)
                        && entry.ability() instanceof Ability.Activated
                        && !Understanding.find(entry.script(), Instruction.AddMana.class)
                                .isEmpty())
                .toList();
    }

    /** Returns whether the permanent that it came from has left while it waited. */
    public boolean outlivedSource(StackObject entry) {
        return hadSource.contains(entry) && entry.source().gone();
    }

    List<Entity> chosen(StackObject entry, int phrase) {
        List<List<Entity>> all = targets.getOrDefault(entry, List.of());
        return phrase < all.size() ? all.get(phrase) : List.of();
    }

    /** Returns, for each target that has become illegal, the reason. */
    public List<Remark> illegalTargets(StackObject entry) {
        List<Remark> remarks = new ArrayList<>(0);
        List<Script.Target> phrases = entry.script().targets();
        List<List<Entity>> legal = entry.bindings().targets;
        for (int i = 0; i < Math.min(phrases.size(), legal.size()); i++) {
            for (Entity target : chosen(entry, i)) {
                if (!legal.get(i).contains(target)) {
                    remarks.add(new Remark(target, "", why(target, phrases.get(i), entry)));
                }
            }
        }
        return remarks;
    }

    private String why(Entity target, Script.Target phrase, StackObject entry) {
        if (!target.present()) {
            return absence(target);
        }
        String misfit = Explainer.quietly(
                board, () -> Objects.toString(TargetFaults.why(target, phrase, Scope.of(board, entry), entry), ""));
        if (!misfit.isEmpty()) {
            return misfit;
        }
        List<String> guards = target.characteristics().abilities(Ability.Keyword.class).stream()
                .filter(keyword -> List.of("hexproof", "shroud", "protection").contains(keyword.name()))
                .map(Looks::brief)
                .distinct()
                .toList();
        return guards.isEmpty() ? "it no longer fits \"" + phrase.text() + '"' : "it has " + Prose.list(guards);
    }

    /** Returns why something that is not present can't be acted on. */
    public String absence(Entity entity) {
        if (!(entity instanceof GameObject object)) {
            return "that player has left the game";
        }
        if (!object.gone()) {
            return "it is phased out";
        }
        GameObject now = object.identity().current();
        if (now == null || now == object) {
            return "it is no longer " + TargetFaults.place(object);
        }
        return now.zone() == object.zone()
                ? "it has left and come back, and so is a new object (400.7)"
                : "it is " + TargetFaults.place(now) + " by now";
    }

    /** Returns the creatures that are gone, and whose size the ability reads, where that was not as printed. */
    public List<Permanent> lastKnown(StackObject entry) {
        List<Permanent> read = new ArrayList<>(0);
        for (Amount.Total total : Understanding.find(entry.script(), Amount.Total.class)) {
            if (total.stat() == Stat.POWER || total.stat() == Stat.TOUGHNESS) {
                List<Entity> meant = total.of() == Subject.Ref.SELF
                        ? List.of(entry.source())
                        : total.of() instanceof Subject.Ref ? entry.bindings().it : List.of();
                for (Entity entity : meant) {
                    if (entity.gone()
                            && entity instanceof Permanent creature
                            && !creature.characteristics().influences().isEmpty()) {
                        read.add(creature);
                    }
                }
            }
        }
        return read.stream().distinct().toList();
    }

    /** Returns whether two of its modes have a target in common, so that their order shows. */
    public boolean modesShareATarget(StackObject entry) {
        List<Entity> all =
                entry.bindings().targets.stream().flatMap(List::stream).toList();
        return entry.bindings().modes.size() > 1 && Set.copyOf(all).size() < all.size();
    }
}
