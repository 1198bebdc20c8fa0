package dev.judgecall;

import dev.judgecall.magic.position.Choice;
import java.util.List;
import java.util.stream.Stream;

/** A choice that a player must make before the game can go on. Immutable. */
public interface Question {
    /** Returns the kind of question, such as {@code legend} or {@code targets}. */
    String ask();

    /** Returns the name, object or player that it is about. */
    String about();

    /** Returns who chooses. */
    String player();

    /** Returns what an answer is made of. For {@code may} these are {@code true} and {@code false}. */
    List<String> options();

    /** Returns the question as a sentence, which says how many options to pick where that is not one. */
    String text();

    /** Returns every legal answer, lazily: there can be very many. The first is the default. */
    Stream<Choice> answers();
}
