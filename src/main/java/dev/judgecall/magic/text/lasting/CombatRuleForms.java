package dev.judgecall.magic.text.lasting;

import static dev.judgecall.magic.text.phrase.Phrases.ACTORS;
import static dev.judgecall.magic.text.phrase.Phrases.ATTACHED;
import static dev.judgecall.magic.text.phrase.Phrases.CONDITION;
import static dev.judgecall.magic.text.phrase.Phrases.INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.PREDICATE;
import static dev.judgecall.magic.text.phrase.Phrases.STANDING;
import static dev.judgecall.magic.text.phrase.Phrases.STATEMENT;
import static dev.judgecall.magic.text.phrase.Phrases.TERM;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.EffectStep;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.type.CardType;
import java.util.List;

/** Restrictions and requirements that hang on the rest of a declaration or on who defends, and becoming blocked. */
final class CombatRuleForms {
    private CombatRuleForms() {}

    static void extend() {
        PREDICATE.prefer(CombatRuleForms::predicates);
        STATEMENT.extend(f -> {
            f.add("all <noun> able to block <things> do so", m -> {
                Filter lured = m.context().aside(() -> m.get(NOUN)).filter();
                return Statics.of(m.get(THINGS), Statics.rule(RuleChange.LURES, lured, m), m);
            });
            String assign = " assign its combat damage as though it weren't blocked";
            f.add(
                    "<attached> 's controller may have it" + assign,
                    m -> Statics.of(m.get(ATTACHED), Statics.rule(RuleChange.ASSIGNS_AS_UNBLOCKED, null, m), m));
            f.add("for each <noun> , you may have that creature" + assign, m -> {
                NotUnderstood.require(m.words(NOUN).contain("you control"));
                return Statics.of(m.get(NOUN).subject(), Statics.rule(RuleChange.ASSIGNS_AS_UNBLOCKED, null, m), m);
            });
        });
        INSTRUCTION.extend(f ->
                f.add("<actors> becomes? blocked", m -> Statics.step(new EffectStep.BecomeBlocked(m.get(ACTORS)))));
        STANDING.extend(f -> f.add("controls? more <term> than (that | attacking) player", m -> {
            NotUnderstood.require(m.words().line().startsWith("you control more") || m.says("attacking"));
            Filter kind = m.get(TERM).filter();
            Subject other = m.says("that") ? Ref.THAT_PLAYER : Ref.ACTIVE_PLAYER;
            return player -> new Condition.Compare(
                    new Amount.Count(Build.permanents(kind, new Filter.ControlledBy(player))),
                    Comparison.MORE,
                    new Amount.Count(Build.permanents(kind, new Filter.ControlledBy(other))));
        }));
    }

    private static void predicates(Phrase.Forms<List<Modification>> f) {
        f.add(
                "can't (attack|block) unless (an? <noun> also (attacks|blocks) | at least <number> other <noun> (attack|block))",
                m -> {
                    boolean attack = m.words().key(1).equals("attack");
                    NotUnderstood.require(m.words()
                            .key(m.words().size() - 1)
                            .startsWith(m.words().key(1)));
                    return List.of(new Modification.Rule(
                            attack ? RuleChange.ATTACKS_ONLY_WITH : RuleChange.BLOCKS_ONLY_WITH,
                            m.get(NOUN).filter(),
                            null,
                            m.or(NUMBER, 1L),
                            m.text()));
                });
        f.add(
                "can't attack (if|unless) (defending player !(controls an? <noun> (. | $)) | defending player controls &(an untapped) | you control more _ than defending player) (!(. | ,) _)*",
                m -> {
                    TextContext alone = new TextContext(m.context().source);
                    alone.mention(Ref.THAT_PLAYER);
                    Words words = m.context()
                            .source
                            .words(m.words().from(3).text().replace("defending player", "that player"));
                    Condition condition =
                            Build.notIf(m.says("unless"), NotUnderstood.known(CONDITION.read(words, alone)));
                    return Statics.rule(RuleChange.CANT_ATTACK_SUCH, Build.such(condition), m);
                });
        f.add("can't attack its owner [or planeswalkers its owner controls]", m -> {
            Subject owner = new Subject.OwnerOf(Ref.IT);
            Subject walkers =
                    Build.permanents(new Filter.OfType(CardType.PLANESWALKER), new Filter.ControlledBy(owner));
            Subject spared = m.says("or") ? Build.union(List.of(owner, walkers)) : owner;
            return Statics.rule(
                    RuleChange.CANT_ATTACK_SUCH,
                    Build.such(new Condition.Matches(Ref.OTHER, new Filter.Among(spared))),
                    m);
        });
        f.add(
                "must be blocked by an? <noun> if able",
                m -> Statics.rule(RuleChange.MUST_BE_BLOCKED, m.get(NOUN).filter(), m));
        f.add("can attack as though (it|they) had haste", m -> Statics.rule(RuleChange.ATTACKS_AS_HASTY, null, m));
    }
}
