package dev.judgecall;

import dev.judgecall.magic.position.Choice;
import java.util.List;
import java.util.stream.Stream;

/** A choice that a player must make before the game can go on. Immutable. */
public interface Question {
    /**
     * Returns the kind of question: {@code legend}, {@code commander}, {@code replacement}, {@code order}, {@code targets},
     * {@code may}, {@code protector}, {@code sector}, {@code defender}, {@code discard}, {@code sacrifice}, {@code assign}, {@code timestamps}, {@code prevent}, {@code player}, {@code number}, {@code modes}, {@code divide}, {@code face}, {@code with}, {@code cost}, {@code color}, {@code pay} or
     * {@code choose}. Later releases may add more.
     */
    String ask();

    /** Returns the name, object or player that it is about. */
    String about();

    /** Returns the number of the rule under which it is asked. */
    String rule();

    /** Returns who chooses. */
    String player();

    /** Returns what an answer is made of. For {@code may} these are {@code true} and {@code false}. */
    List<String> options();

    /** Returns the question as a sentence, which says how many options to pick where that is not one. */
    String text();

    /** Returns the answer that picks these options, in this order. Whoever takes it checks that it is legal. */
    default Choice pick(String... options) {
        return Choice.builder().ask(ask()).about(about()).addPick(options).build();
    }

    /** Returns every legal answer, lazily: there can be very many. The first is the default. */
    Stream<Choice> answers();
}
