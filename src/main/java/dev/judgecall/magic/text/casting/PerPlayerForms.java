package dev.judgecall.magic.text.casting;

import static dev.judgecall.magic.text.phrase.Phrases.CLAUSE;
import static dev.judgecall.magic.text.phrase.Phrases.CLAUSES;

import dev.judgecall.magic.text.noun.TargetForms;
import dev.judgecall.magic.text.parser.NotUnderstood;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** "For each opponent, destroy up to one target creature that player controls": one phrase, with a target for each player. */
final class PerPlayerForms {
    private static final Pattern PHRASE = Pattern.compile(
            "(up to one )?((?:other )?target [^.]*?) (that (?:player|opponent) controls|(?:from|in) that player's graveyard)");

    private PerPlayerForms() {}

    static void extend() {
        CLAUSE.extend(f -> f.add(
                "for each (opponent|player) , &([you may] (destroy | exile | gain control | tap | goad | return | put | choose | cast)) (!. _)* [. if a spell cast this way (!. _)*]",
                m -> {
                    String effect = m.words().from(4).text();
                    Matcher phrase = PHRASE.matcher(effect);
                    NotUnderstood.require(TargetForms.uses(m.words()) == 1 && phrase.find());
                    boolean all = m.words().key(2).equals("player");
                    String whose = phrase.group(3).endsWith("controls")
                            ? (all ? "" : " an opponent controls")
                            : all ? " from a graveyard" : " from an opponent's graveyard";
                    String rest = effect.substring(phrase.end());
                    NotUnderstood.require(
                            !rest.matches("(?s).*\\b(that player|their|they|then)\\b.*") && !rest.startsWith(" with "));
                    String plain = effect.substring(0, phrase.start())
                            + (phrase.group(1) == null ? "one " : "up to one ") + phrase.group(2) + whose + " per "
                            + m.words().key(2) + rest;
                    return NotUnderstood.known(CLAUSES.read(m.context().source.words(plain), m.context()));
                }));
    }
}
