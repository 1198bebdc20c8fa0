package dev.judgecall.magic.play;

import dev.judgecall.kernel.Fact;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.mana.Price;
import dev.judgecall.magic.meaning.PlayEffect;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.ActivatedList;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.RuleInForce;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.effect.CastTerms;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.type.CardType;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A play whose permissions and cost the rules are working out. They judge it afterwards, as a {@link Play}. */
public final class Proposal extends Fact {
    private final Board board;
    private final Play play;
    private final GameObject object;

    Proposal(Board board, Play play, GameObject object) {
        this.board = board;
        this.play = play;
        this.object = object;
    }

    public Play play() {
        return play;
    }

    public GameObject object() {
        return object;
    }

    public @Nullable Zone zone() {
        return object.zone();
    }

    public boolean casting() {
        return play.kind() == Play.Kind.CAST;
    }

    /** Returns whether a card is cast, or played as a land. */
    public boolean playing() {
        return casting() || play.kind() == Play.Kind.PLAY_LAND;
    }

    public boolean owned() {
        return object.owner() == play.player();
    }

    /** Returns whether the player is the one whose Adventure exiled the card. */
    public boolean sentByPlayer() {
        return object.chosen()
                .getOrDefault("player", object.owner().id())
                .equals(play.player().id());
    }

    /** Returns whether the card got its designation in exile on an earlier turn. */
    public boolean waited() {
        return !object.used(ZoneObject.MARKED);
    }

    /** Returns whether an effect of the player's has made that change for the card. */
    public boolean granted(RuleChange change) {
        return !grants(change).isEmpty();
    }

    private List<RuleInForce> grants(RuleChange change) {
        return object.characteristics().rules(change).stream()
                .filter(rule -> play.player()
                        == (beside(rule, RuleChange.PLAYED_BY_OWNER) ? object.owner() : rule.controller()))
                .toList();
    }

    /** Returns whether what made the rule also made that change. */
    private boolean beside(RuleInForce rule, RuleChange change) {
        return object.characteristics().rules(change).stream()
                .anyMatch(other -> other.controller() == rule.controller() && other.source() == rule.source());
    }

    /** Returns the effects of the spell's own abilities, which work before it is on the stack (113.6d). */
    public List<PlayEffect> ownEffects() {
        StackObject spell = play.entry;
        if (spell == null || !spell.spell()) {
            return List.of();
        }
        return spell.characteristics().abilities(Ability.CostChange.class).stream()
                .filter(change -> change.of() == Subject.Ref.SELF && change.abilities() == null)
                .map(change -> new PlayEffect(change, Scope.of(board, spell)))
                .toList();
    }

    /** Returns whether the effect's text speaks of playing this card from where it is. */
    public boolean permittedBy(PlayEffect effect) {
        return effect.ability() instanceof Ability.Permission permission
                && permission.from() != null
                && effect.scope().includes(permission.players(), play.player())
                && effect.scope().forEach(play.player()).includes(permission.from(), object)
                && fits(permission, effect);
    }

    /** Returns whether the effect's text offers another cost for this spell. */
    public boolean offeredBy(PlayEffect effect) {
        return effect.ability() instanceof Ability.Permission permission
                && permission.from() == null
                && fits(permission, effect);
    }

    private boolean fits(Ability.Permission permission, PlayEffect effect) {
        Scope scope = effect.scope();
        GameObject source = scope.source();
        return scope.includes(permission.players(), play.player())
                && !(permission.oncePerTurn() && source != null && source.used(key(permission, source)))
                && scope.matches(permission.cards(), Objects.requireNonNull(play.played))
                && scope.about(play.played).holds(permission.condition());
    }

    /** Returns whether the effect's text speaks of this cost. */
    public boolean changedBy(PlayEffect effect) {
        StackObject entry = play.entry;
        if (entry == null || !(effect.ability() instanceof Ability.CostChange change)) {
            return false;
        }
        String abilities = change.abilities();
        boolean kindFits = abilities == null
                ? entry.spell()
                : !entry.spell()
                        && (abilities.equals(Ability.CostChange.NOT_MANA)
                                ? !play.manaAbility()
                                : abilities.equals("mana")
                                        ? play.manaAbility()
                                        : ActivatedList.begins(entry.text(), abilities));
        return kindFits
                && aboutCost(
                        effect,
                        () -> (entry.spell()
                                        ? effect.scope().describes(change.of(), entry)
                                        : effect.scope().includes(change.of(), object))
                                && effect.scope().about(entry).holds(change.condition()));
    }

    /** Where mana counts as paid, what is not known about a cost bears only on the total that is told. */
    private <T> T aboutCost(PlayEffect effect, Supplier<T> working) {
        int reported = board.unread().size();
        T result = working.get();
        if (board.unread().size() > reported && !board.settings().tracksMana()) {
            board.unread().rewind(reported);
            play.costsInDoubt.add(effect.origin());
        }
        return result;
    }

    public void permit(String origin) {
        play.permits.add(new Permit(origin, Ability.Terms.USUAL, null));
    }

    public void permitFree(String origin) {
        play.permits.add(new Permit(origin, Ability.Terms.FREE, null));
    }

    public void permitAsGranted() {
        for (RuleInForce rule :
                Build.join(grants(RuleChange.MAY_BE_PLAYED), casting() ? grants(RuleChange.MAY_BE_CAST) : List.of())) {
            List<Cost> instead = beside(rule, RuleChange.PLAYED_FREE)
                    ? List.of()
                    : beside(rule, RuleChange.CAST_FOR_LIFE)
                            ? List.of(CastTerms.LIFE)
                            : beside(rule, RuleChange.CAST_FOR_TWO) ? List.of(new Cost.Mana("{2}")) : null;
            Ability.Terms terms = new Ability.Terms(instead, List.of(), Set.of());
            terms = beside(rule, RuleChange.CAST_WITH_ANY_MANA) ? terms.and(Ability.Manner.ANY_MANA) : terms;
            terms = beside(rule, RuleChange.CAST_THEN_EXILED) ? terms.and(Ability.Manner.THEN_EXILED) : terms;
            play.permits.add(new Permit("an effect", terms, null));
        }
    }

    public void permit(PlayEffect effect) {
        play.permits.add(permitOf(effect));
    }

    public void offer(PlayEffect effect) {
        play.offers.add(permitOf(effect));
    }

    private static Permit permitOf(PlayEffect effect) {
        Ability.Permission permission = (Ability.Permission) effect.ability();
        GameObject source = effect.scope().source();
        Runnable use =
                effect.ending() != null || source == null ? effect.ending() : () -> source.use(key(permission, source));
        Set<CardType> types = Sort.of(null, permission.cards()).types();
        return new Permit(
                effect.origin(),
                permission.terms(),
                permission.oncePerTurn() ? use : null,
                source,
                types.size() == 1 ? types.iterator().next() : null);
    }

    /** One line can give several permissions, each good once. */
    private static String key(Ability.Permission permission, GameObject source) {
        int place = source.characteristics().abilities(Ability.Permission.class).stream()
                .filter(other -> other.text().equals(permission.text()))
                .toList()
                .indexOf(permission);
        return permission.text() + (place > 0 ? " (" + (place + 1) + ")" : "");
    }

    public void change(PlayEffect effect) {
        Ability.CostChange change = (Ability.CostChange) effect.ability();
        Scope scope = effect.scope().about(Objects.requireNonNull(play.entry));
        String mana = change.mana().equals(Ability.CostChange.OWN_MANA_COST)
                ? object.characteristics().face().cost()
                : change.mana();
        Price amount = Price.of(mana, 0).times(aboutCost(effect, () -> scope.amount(change.times())));
        String origin = effect.scope().source() == play.entry ? "its own text" : effect.origin();
        if (change.change() == Ability.Change.MORE_LIFE) {
            play.imposed.add(new Bill.Due(new Cost.PayLife(new Amount.Fixed(amount.size())), "because of " + origin));
        } else {
            play.changes.add(new TotalCost.Step(change.change(), amount, "because of " + origin));
        }
    }

    /** Returns whether the effect waits for a spell like this one. */
    public boolean awaitedBy(PlayEffect effect) {
        return effect.ability() instanceof Ability.NextSpell next
                && effect.scope().you() == play.player()
                && effect.scope().matches(next.spells(), Objects.requireNonNull(play.played));
    }

    public void take(PlayEffect effect) {
        play.awaited.add(effect);
        play.changes.add(new TotalCost.Step(
                Ability.Change.LESS,
                Price.of(((Ability.NextSpell) effect.ability()).less(), 0),
                "because of " + effect.origin()));
    }

    public void increase(long generic, String why) {
        play.changes.add(new TotalCost.Step(Ability.Change.MORE, Price.generic(generic), why));
    }

    /** Takes off what the player's effects do from the cost of foretelling. */
    public void easeForetelling() {
        for (RuleInForce rule : play.player().characteristics().rules(RuleChange.FORETELLS_FREELY)) {
            play.changes.add(new TotalCost.Step(
                    Ability.Change.LESS, Price.generic(rule.rule().number()), "because of an effect"));
        }
    }
}
