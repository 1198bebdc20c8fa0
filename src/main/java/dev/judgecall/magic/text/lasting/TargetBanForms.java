package dev.judgecall.magic.text.lasting;

import static dev.judgecall.magic.text.phrase.Phrases.KEYWORD;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.PREDICATE;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.phrase.Noun;
import java.util.ArrayList;
import java.util.List;

/** Effects that keep something from being targeted without giving it a keyword, and those that see past hexproof. */
final class TargetBanForms {
    private TargetBanForms() {}

    static void extend() {
        PREDICATE.prefer(f -> {
            f.add(
                    "can't be the targets? of <noun> [[or abilities] from <noun>]",
                    m -> Statics.rule(RuleChange.CANT_BE_TARGETED, aimers(m), m));
            f.add(
                    "can be the targets? of spells and abilities [you control] as though (it|they) didn't have hexproof",
                    m -> Statics.rule(RuleChange.HEXPROOF_IGNORED, m.says("you") ? Build.YOURS : null, m));
        });
        KEYWORD.prefer(f -> f.add("hexproof from (activated | triggered | activated and triggered) abilities", m -> {
            List<Filter> kinds = new ArrayList<>();
            if (m.says("activated")) {
                kinds.add(Quality.ACTIVATED_ABILITY);
            }
            if (m.says("triggered")) {
                kinds.add(Quality.TRIGGERED_ABILITY);
            }
            Filter abilities = Build.anyOf(kinds);
            return Build.join(
                    List.of(new Ability.Keyword("hexproof", new Subject.Each(Zone.STACK, abilities), 0, m.text())),
                    Statics.of(Ref.SELF, Statics.rule(RuleChange.HEXPROOF_FROM_ABILITIES, abilities, m), m));
        }));
    }

    private static Filter aimers(Match m) {
        List<Noun> nouns = m.context().aside(() -> m.all(NOUN));
        Noun named = nouns.get(0);
        NotUnderstood.require(
                named.terms().stream().allMatch(term -> term.head() == Noun.Head.SPELL || term.zone() == Zone.STACK));
        if (nouns.size() == 1) {
            return named.filter();
        }
        Filter from = new Filter.FromSource(nouns.get(1).subject());
        return m.says("abilities")
                ? Build.anyOf(List.of(named.filter(), from))
                : named.map(term -> term.head() == Noun.Head.SPELL ? term : term.with(from))
                        .filter();
    }
}
