package dev.judgecall.magic.house;

import org.kie.api.definition.type.ClassReactive;

/** An object on the battlefield. No rule sees one that is phased out (702.26b). */
@ClassReactive
public interface Permanent extends GameObject {
    /** Returns who controls it now. */
    Player controlledBy();

    /** Returns whether it is tapped. */
    boolean tapped();

    /** Returns the damage marked on it. */
    long damage();
}
