package dev.judgecall.magic.stack;

import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.StackObject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** New targets for what has some already (115.7, 707.10c). */
record Retargeting(Board board, Targeting targeting) {
    /** Hands over the phrases and what each could target. The number of targets stays as it is. */
    void screen(StackObject entry, BiConsumer<List<Script.Target>, List<List<Entity>>> then) {
        List<Script.Target> phrases = new ArrayList<>();
        List<List<Entity>> old = entry.bindings().targets;
        for (Script.Target phrase : entry.script().targets()) {
            int number = phrases.size() < old.size() ? old.get(phrases.size()).size() : 0;
            phrases.add(new Script.Target(
                    phrase.among(), number, number, phrase.distinct(), null, phrase.bond(), phrase.text()));
            if (phrase.among() == null) {
                Scope.of(board, entry).unread(phrase.text());
            }
        }
        targeting.screenAll(entry, phrases, entry.targets(), screened -> then.accept(phrases, screened.legal()));
    }

    /** A target may stay as it is, even an illegal one. */
    static List<List<Entity>> withOld(StackObject entry, List<List<Entity>> legal) {
        List<List<Entity>> old = entry.bindings().targets;
        return IntStream.range(0, legal.size())
                .mapToObj(
                        i -> Stream.concat(i < old.size() ? old.get(i).stream() : Stream.empty(), legal.get(i).stream())
                                .distinct()
                                .toList())
                .toList();
    }

    /** What was divided stays divided as it was (115.7f). */
    void settle(StackObject entry, List<List<Entity>> targets) {
        List<Long> shares = Division.announced(entry.bindings());
        entry.bindings().targets = targets;
        Division.announce(Division.of(entry.script(), targets, Scope.of(board, entry)), shares, entry.bindings());
    }
}
