package dev.judgecall.magic.text.cards;

/** Adds the wordings of this package to the phrases that they belong to. */
public final class CardGrammar {
    private CardGrammar() {}

    public static void extend() {}
}
