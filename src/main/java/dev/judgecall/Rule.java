package dev.judgecall;

/** One production rule that the referee knows. */
public interface Rule {
    /** Returns the whole name, such as {@code 704.5g lethal damage}. */
    String name();

    /** Returns the number that the name starts with. */
    String number();

    /** Returns the game that it belongs to, or {@code kernel}, or {@code house} for a house rule. */
    String game();

    /** Returns the category of a state-based action, or else the name of the rule's salience band. */
    String category();

    /** Returns the salience: of two rules that match, the higher fires first. */
    int salience();
}
