package dev.judgecall.magic.stack;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.choice.PickDivision;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Bindings;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.StackObject;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Damage or counters that are divided among the targets of one phrase (601.2d).
 *
 * @param place which of the script's target phrases it is
 */
public record Division(int place, long total, List<Entity> targets) {

    /** Returns the divisions that the targets call for. One target needs none, unless there is nothing to give it. */
    public static List<Division> of(Script script, List<List<Entity>> targets, Scope scope) {
        if (!conceivable(script)) {
            return List.of();
        }
        Map<Integer, Division> divisions = new LinkedHashMap<>();
        int first = 0;
        for (Instruction instruction : script.instructions()) {
            first = instruction instanceof Instruction.Part part ? part.firstTarget() : first;
            for (Amount.Share share : shares(instruction, scope)) {
                int place = first + share.among().index();
                if (place < targets.size() && !targets.get(place).isEmpty()) {
                    divisions.putIfAbsent(place, new Division(place, scope.amount(share.total()), targets.get(place)));
                }
            }
        }
        return List.copyOf(divisions.values());
    }

    /** Returns whether any phrase can have several targets. */
    static boolean conceivable(Script script) {
        for (int i = 0; i < script.targets().size(); i++) {
            if (script.targets().get(i).most() > 1) {
                return true;
            }
        }
        return false;
    }

    /** Where the amount hangs on a condition, that is tested as the division is made. */
    private static List<Amount.Share> shares(Instruction instruction, Scope scope) {
        if (instruction instanceof Instruction.If test
                && !test.otherwise().isEmpty()
                && !Understanding.find(test, Amount.Share.class).isEmpty()) {
            return Understanding.find(
                    scope.holds(test.condition()) ? test.then() : test.otherwise(), Amount.Share.class);
        }
        return Understanding.find(instruction, Amount.Share.class);
    }

    public boolean possible() {
        return total >= targets.size();
    }

    /** Returns whether the amounts, in the order of the targets, are such a division of each. */
    public static boolean fit(List<Division> divisions, List<Long> amounts) {
        int start = 0;
        for (Division division : divisions) {
            int end = start + division.targets.size();
            List<Long> own = amounts.subList(Math.min(start, amounts.size()), Math.min(end, amounts.size()));
            if (own.contains(0L) || own.stream().reduce(0L, Numbers::add) != division.total) {
                return false;
            }
            start = end;
        }
        return start == amounts.size();
    }

    public static List<Long> ask(Session session, StackObject entry, List<Division> divisions) {
        List<Long> amounts = new ArrayList<>();
        divisions.forEach(
                division -> amounts.addAll(session.ask(new PickDivision(entry, division.total, division.targets))));
        return amounts;
    }

    public static void announce(List<Division> divisions, List<Long> amounts, Bindings bindings) {
        Map<Integer, Map<Entity, Long>> shares = new TreeMap<>();
        Iterator<Long> next = amounts.iterator();
        for (Division division : divisions) {
            for (Entity target : division.targets) {
                if (next.hasNext()) {
                    shares.computeIfAbsent(division.place, place -> new LinkedHashMap<>())
                            .put(target, next.next());
                }
            }
        }
        bindings.shares = shares.isEmpty() ? Map.of() : shares;
    }

    /** Returns the amounts that were announced for the targets that are left. */
    public static List<Long> announced(Bindings bindings) {
        if (bindings.shares.isEmpty()) {
            return List.of();
        }
        List<Long> amounts = new ArrayList<>(0);
        bindings.shares.forEach((place, shares) ->
                bindings.targets.get(place).forEach(target -> amounts.add(shares.getOrDefault(target, 0L))));
        return amounts;
    }
}
