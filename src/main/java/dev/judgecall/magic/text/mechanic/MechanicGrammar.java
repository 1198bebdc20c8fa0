package dev.judgecall.magic.text.mechanic;

import dev.judgecall.magic.text.instruction.LaterEventForms;

/** Adds the wordings of this package to the phrases that they belong to. */
public final class MechanicGrammar {
    private MechanicGrammar() {}

    public static void extend() {
        HistoryForms.extend();
        CopyForms.extend();
        CourseForms.extend();
        LimitForms.extend();
        PriceForms.extend();
        DurationForms.extend();
        LaterEventForms.extend();
        EnteringForms.extend();
        NamedActionForms.extend();
        ThisWayForms.extend();
        DecisionForms.extend();
        SomePlayersForms.extend();
        ShieldForms.extend();
        TokenChangeForms.extend();
        PartnerForms.extend();
        StateForms.extend();
        DeedEventForms.extend();
        ShorthandForms.extend();
        SizeForms.extend();
    }
}
