package dev.judgecall.magic.text.instruction;

import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.text.parser.Introductions;
import dev.judgecall.magic.text.parser.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Joins a sentence to the "if" before it, where it belongs to one of that sentence's branches. */
final class Branches {
    private Branches() {}

    /**
     * Adds the instructions of a sentence, or returns false if there is no telling where they belong.
     *
     * @param goesOn the sentence speaks of what the sentence before made or targeted
     */
    static boolean add(List<Instruction> script, List<Instruction> next, Words sentence, boolean goesOn) {
        int last = script.size() - 1;
        Instruction.If branch = last >= 0 && script.get(last) instanceof Instruction.If found ? found : null;
        Instruction.If test = next.size() == 1 && next.get(0) instanceof Instruction.If found ? found : null;
        boolean asksIfDone = test != null
                && (test.condition() == Fact.DONE || test.condition().equals(new Condition.Not(Fact.DONE)));
        if (sentence.key(0).equals("otherwise")) {
            if (branch != null && branch.otherwise().isEmpty() && answersInnerTest(branch, sentence)) {
                List<Instruction> then = new ArrayList<>(branch.then());
                boolean added = add(then, next, sentence, false);
                script.set(last, new Instruction.If(branch.condition(), List.copyOf(then), List.of()));
                return added;
            }
            if (branch != null && branch.otherwise().isEmpty() && answersOption(branch, sentence)) {
                Instruction declined = new Instruction.If(new Condition.Not(Fact.DONE), next, List.of());
                script.set(
                        last,
                        new Instruction.If(
                                branch.condition(), List.of(branch.then().get(0), declined), next));
                return true;
            }
            // After two tests in a row, it may mean "if neither".
            boolean second = last > 0
                    && script.get(last - 1) instanceof Instruction.If
                    && sentence.line().matches("(?s).*\\. If [^.]*\\. If [^.]*\\. Otherwise.*");
            return branch != null && !second && otherwise(script, branch, next);
        }
        if (branch == null || !(asksIfDone || goesOn)) {
            script.addAll(next);
            return true;
        }
        if (test != null && test.condition().equals(new Condition.Not(branch.condition()))) {
            return otherwise(script, branch, test.then());
        }
        if (test != null
                && test.condition() == Fact.DONE
                && branch.condition().equals(new Condition.Not(Fact.DONE))
                && branch.otherwise().isEmpty()
                && sentence.begin("if (they do | (that|the) player does)")
                && sentence.line()
                        .substring(0, sentence.start())
                        .matches("(?s).* unless (?!you )[^.]* pays? [^.]*\\. ")) {
            // After "unless they pay", what they do is to pay.
            script.set(last, new Instruction.If(branch.condition(), branch.then(), test.then()));
            return true;
        }
        if (!branch.otherwise().isEmpty() || (asksIfDone && branch.condition().equals(new Condition.Not(Fact.DONE)))) {
            return false;
        }
        List<Instruction> then = new ArrayList<>(branch.then());
        boolean added = add(then, next, sentence, goesOn);
        if (added) {
            script.set(last, new Instruction.If(branch.condition(), List.copyOf(then), List.of()));
        }
        return added;
    }

    /**
     * Makes "if …, … instead" the other branch of the sentence before: where both do the same kinds of thing, or where
     * there is only one thing that it can replace.
     *
     * @param ofThose it speaks of the group that the sentence before describes
     */
    static boolean instead(List<Instruction> script, int start, List<Instruction> next, boolean ofThose) {
        List<Instruction> usual = script.subList(start, script.size());
        if (next.size() != 1 || !(next.get(0) instanceof Instruction.If test) || usual.isEmpty()) {
            return false;
        }
        List<Instruction> then = test.then();
        Instruction first = usual.get(0);
        if (ofThose) {
            Subject group = Introductions.group(first);
            if (group == null || then.size() != 1) {
                return false;
            } else if (then.get(0) instanceof Instruction.Continuous effect && effect.subject() == Subject.Ref.THOSE) {
                then = List.of(new Instruction.Continuous(group, effect.modifications(), effect.until()));
            } else if (then.get(0) instanceof Instruction.Plain plain && plain.subject() == Subject.Ref.THOSE) {
                then = List.of(new Instruction.Plain(plain.kind(), group));
            } else {
                return false;
            }
        }
        List<Instruction> other = then;
        boolean pairwise = usual.size() == other.size()
                && IntStream.range(0, usual.size()).allMatch(i -> alike(usual.get(i), other.get(i), usual.size() > 1));
        boolean sole = start == 0
                && (usual.size() == 1
                        ? !(first instanceof Instruction.AtOnce
                                        || first instanceof Instruction.If
                                        || first instanceof Instruction.Unread)
                                && !(first instanceof Instruction.Continuous effect
                                        && effect.modifications().size() > 1)
                        : usual.size() == 2
                                && first instanceof Instruction.May
                                && usual.get(1) instanceof Instruction.If unpaid
                                && unpaid.then().equals(other));
        if (!pairwise && !sole) {
            return false;
        }
        List<Instruction> special = new ArrayList<>(other);
        if (other.size() == 1 && other.get(0) instanceof Instruction.May && !(first instanceof Instruction.May)) {
            // "You may … instead": if you don't, the usual thing happens.
            special.add(new Instruction.If(new Condition.Not(Fact.DONE), List.copyOf(usual), List.of()));
        }
        Instruction both = new Instruction.If(test.condition(), List.copyOf(special), List.copyOf(usual));

        usual.clear();
        script.add(both);
        return true;
    }

    private static boolean alike(Instruction first, Instruction second, boolean amongOthers) {
        if (first instanceof Instruction.Continuous one && second instanceof Instruction.Continuous other) {
            return one.modifications().size() <= other.modifications().size();
        }
        if (first instanceof Instruction.Counted one && second instanceof Instruction.Counted other) {
            return one.kind() == other.kind();
        }
        return first.getClass() == second.getClass() && (amongOthers || !(first instanceof Instruction.If));
    }

    /** In "If you do, reveal a card. If it's a land, …. Otherwise, …", the last sentence answers the second test. */
    private static boolean answersInnerTest(Instruction.If branch, Words otherwise) {
        List<Instruction> then = branch.then();
        return then.size() > 1
                && then.get(then.size() - 1) instanceof Instruction.If
                && otherwise
                        .line()
                        .substring(0, otherwise.start())
                        .matches("(?s).*\\b[Ii]f .*\\. (If|Then if) (?!you do)[^.]*\\. ");
    }

    /** After "You may … if …", "otherwise" also holds for an option that is declined. */
    private static boolean answersOption(Instruction.If branch, Words otherwise) {
        return branch.then().size() == 1
                && branch.then().get(0) instanceof Instruction.May
                && otherwise.line().substring(0, otherwise.start()).matches("(?s).*You may put [^.]* if [^.]*\\. ");
    }

    private static boolean otherwise(List<Instruction> script, Instruction.If branch, List<Instruction> otherwise) {
        if (branch.otherwise().isEmpty()) {
            List<Instruction> then = new ArrayList<>(branch.then());
            if (offersMove(then)) {
                then.add(new Instruction.If(new Condition.Not(Fact.DONE), otherwise, List.of()));
            }
            script.set(script.size() - 1, new Instruction.If(branch.condition(), List.copyOf(then), otherwise));
        }
        return branch.otherwise().isEmpty();
    }

    /** After "if …, you may put it somewhere", "otherwise" also covers a card that you chose to leave. */
    private static boolean offersMove(List<Instruction> then) {
        if (then.size() != 1 || !(then.get(0) instanceof Instruction.May option)) {
            return false;
        }
        Instruction last = option.instructions().get(option.instructions().size() - 1);
        return last instanceof Instruction.ChangeZone || last instanceof Instruction.Cast;
    }
}
