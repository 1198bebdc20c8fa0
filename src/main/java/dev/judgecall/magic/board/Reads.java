package dev.judgecall.magic.board;

/** What an evaluation of rules text looked at, so that the layer system knows what its result depends on. */
public final class Reads {
    /** It looked beyond the one object that it tested. */
    public boolean wide;
    /** It used "it". */
    public boolean it;
    /** It used its own source. */
    public boolean self;
    /** It read abilities, power or toughness, which the last layers set. */
    public boolean late;
    /** Some evaluation in this game has read marked damage. This one is never reset. */
    public boolean damage;

    public void reset() {
        wide = false;
        it = false;
        self = false;
        late = false;
    }
}
