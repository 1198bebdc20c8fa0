package dev.judgecall.magic.play;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.object.StackObject;
import java.util.ArrayList;
import java.util.List;

/** Lists what a play costs before any increase or reduction (601.2f, 602.2b). */
final class Dues {
    private final List<Bill.Due> dues = new ArrayList<>(2);

    private Dues() {}

    static List<Bill.Due> of(Play play) {
        Dues all = new Dues();
        StackObject entry = play.entry;
        if (play.specialWay != null) {
            all.start(play.specialWay.costs(), "the cost of the special action");
        } else if (entry != null && entry.ability() instanceof Ability.Activated ability) {
            all.start(ofAbility(play, entry, ability), "its activation cost");
        } else if (entry != null) {
            all.ofSpell(play, entry);
        }
        Instruction.Modal modal = play.aim == null ? null : play.aim.modal();
        if (entry != null && modal != null) {
            entry.bindings()
                    .modes
                    .forEach(number -> all.add(modal.modes().get(number - 1).costs(), 1, "for mode " + number));
        }
        all.dues.addAll(play.imposed);
        return all.dues;
    }

    /** Its source may offer another cost in place of its crew cost (118.9). */
    private static List<Cost> ofAbility(Play play, StackObject entry, Ability.Activated ability) {
        for (Ability.Way way : entry.source().characteristics().abilities(Ability.Way.class)) {
            if (way.name().equals("crew") && play.begins("crew")) {
                return List.of(new Cost.Either(
                        List.of(new Cost.All(ability.costs()), new Cost.All(way.costs())),
                        ability.text() + ", or: " + way.text()));
            }
        }
        return ability.costs();
    }

    private void ofSpell(Play play, StackObject spell) {
        Permit offer = play.offer != null ? play.offer : play.permit;
        UsedWay alternative =
                play.ways.stream().filter(UsedWay::alternative).findFirst().orElse(null);
        if (alternative != null) {
            start(alternative.way().costs(), "its " + alternative.keyword() + " cost");
        } else if (offer != null && offer.instead() != null) {
            start(offer.instead(), "in place of its mana cost, because of " + offer.origin());
        } else {
            start(List.of(Cost.Simple.OWN_MANA_COST), "its mana cost");
        }
        if (play.permit != null) {
            add(play.permit.terms().extra(), 1, "because of " + play.permit.origin());
        }
        spell.characteristics()
                .abilities(Ability.AdditionalCost.class)
                .forEach(extra -> add(extra.costs(), 1, "as an additional cost"));
        for (UsedWay way : play.ways) {
            if (!way.alternative() && !way.keyword().equals("escalate")) {
                add(
                        way.way().costs(),
                        way.times(),
                        way.keyword().equals("additional") ? "as an additional cost" : "for " + way.keyword());
            }
        }
        for (Ability.Way way : play.available) {
            if (way.name().equals("escalate")) {
                add(way.costs(), spell.bindings().modes.size() - 1L, "for escalate");
            }
        }
    }

    /** What a cost starts from is listed even if it is nothing. */
    private void start(List<Cost> costs, String why) {
        add(costs.isEmpty() ? List.of(new Cost.Mana("")) : costs, 1, why);
    }

    private void add(List<Cost> costs, long times, String why) {
        for (long i = 0; i < times; i++) {
            costs.stream().flatMap(cost -> cost.flat().stream()).forEach(cost -> dues.add(new Bill.Due(cost, why)));
        }
    }
}
