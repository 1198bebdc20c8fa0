package dev.judgecall.magic.text.lasting;

/** Adds the wordings of this package to the phrases that they belong to. */
public final class LastingGrammar {
    private LastingGrammar() {}

    public static void extend() {
        TargetBanForms.extend();
        QualityForms.extend();
        TextChangeForms.extend();
        LoanForms.extend();
        AsItEntersForms.extend();
        RarerReplacementForms.extend();
        CombatRuleForms.extend();
        StatusForms.extend();
        RarerStaticForms.extend();
    }
}
