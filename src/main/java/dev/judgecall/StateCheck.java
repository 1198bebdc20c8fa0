package dev.judgecall;

import java.util.Set;

/** A state check that did something: all of its passes, until one found nothing (704.3). Immutable. */
public interface StateCheck {
    /** Returns how many state-based actions were performed. */
    int actions();

    /** Returns how many passes did something. */
    int passes();

    /** Returns the categories that those actions belong to. */
    Set<Category> categories();

    /** Returns where the change that led to the check came from. */
    ChangeSource source();
}
