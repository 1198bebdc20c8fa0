package dev.judgecall.magic.text.ability;

import static dev.judgecall.magic.text.phrase.Phrases.COSTS;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER;
import static dev.judgecall.magic.text.phrase.Phrases.SELF;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.phrase.Noun;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Static abilities that change who may activate abilities, when and how often (602.5, 606.3). */
final class ActivationForms {
    private ActivationForms() {}

    static void forms(Phrase.Forms<List<Ability>> f) {
        f.add("<player> can't [cast spells or] activate abilities of <noun>", m -> {
            Subject players = m.get(PLAYER);
            Noun noun = m.get(NOUN);
            NotUnderstood.require(noun.located());
            Ability bar = PermissionForms.rule(
                    players, RuleChange.CANT_ACTIVATE_OF, new Filter.Among(noun.subject()), null, 0, m);
            return m.says("cast")
                    ? List.of(PermissionForms.rule(players, RuleChange.CANT_CAST, Quality.ANYTHING, null, 0, m), bar)
                    : List.of(bar);
        });
        f.add(
                "activated abilities of sources with the chosen name can't be activated [unless they're mana abilities]",
                m -> List.of(PermissionForms.rule(
                        Ref.PLAYERS,
                        RuleChange.CANT_ACTIVATE_OF,
                        Quality.CHOSEN_NAME,
                        m.says("unless") ? "mana" : null,
                        0,
                        m)));
        f.add(
                "you may <costs> rather than pay <self> 's crew cost",
                m -> List.of(new Ability.Way(
                        "crew",
                        Ability.WayKind.SPECIAL_ACTION,
                        m.get(COSTS),
                        Condition.Fact.ALWAYS,
                        null,
                        false,
                        m.text())));
        f.add(
                "you may activate abilities of <things> as though those creatures had haste",
                m -> on(m.get(THINGS), RuleChange.ACTIVATES_AS_HASTY, null, m));
        f.add(
                "you may activate (equip abilities | loyalty abilities of <things> [on any player's turn]) any time you could cast an instant",
                m -> on(
                        m.or(THINGS, Build.permanents(Build.YOURS)),
                        RuleChange.ACTIVATES_AS_INSTANT,
                        m.says("equip") ? "equip" : "loyalty",
                        m));
        f.add(
                "you may activate the loyalty abilities of <things> twice each turn rather than only once",
                m -> on(m.get(THINGS), RuleChange.TWO_LOYALTY_ABILITIES, null, m));
        f.add(
                "<self> [saddles mounts and] crews vehicles as though its power were <number> greater",
                m -> List.of(PermissionForms.rule(
                        m.get(SELF),
                        RuleChange.CREWS_STRONGER,
                        null,
                        m.says("saddles") ? null : "crew",
                        m.get(NUMBER),
                        m)));
    }

    private static List<Ability> on(Subject sources, RuleChange change, @Nullable String kind, Match m) {
        return List.of(PermissionForms.rule(sources, change, null, kind, 0, m));
    }
}
