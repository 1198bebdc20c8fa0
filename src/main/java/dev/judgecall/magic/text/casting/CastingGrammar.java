package dev.judgecall.magic.text.casting;

/** Adds the wordings of this package to the phrases that they belong to. */
public final class CastingGrammar {
    private CastingGrammar() {}

    public static void extend() {
        AbilityNouns.extend();
        PaymentForms.extend();
        CastableForms.extend();
        PerPlayerForms.extend();
        StackCopyForms.extend();
        PlayFromForms.extend();
        MergeForms.extend();
    }
}
