package dev.judgecall.magic.play;

import dev.judgecall.kernel.Fact;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.mana.Price;
import dev.judgecall.magic.meaning.PlayEffect;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.ActivatedList;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.Zone;
import java.util.List;
import java.util.Objects;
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
        return object.characteristics().rules(change).stream().anyMatch(rule -> rule.controller() == play.player());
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
                && effect.scope().includes(permission.from(), object)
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
                && !(permission.oncePerTurn() && source != null && source.used(permission.text()))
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
        play.permits.add(new Permit(origin, null, false, null));
    }

    public void permitFree(String origin) {
        play.permits.add(new Permit(origin, List.of(), false, null));
    }

    public void permitAsGranted() {
        play.permits.add(new Permit(
                "an effect",
                granted(RuleChange.PLAYED_FREE) ? List.of() : null,
                granted(RuleChange.CAST_WITH_ANY_MANA),
                null));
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
        return new Permit(
                effect.origin(),
                permission.instead(),
                false,
                permission.oncePerTurn() && source != null ? () -> source.use(permission.text()) : null);
    }

    public void change(PlayEffect effect) {
        Ability.CostChange change = (Ability.CostChange) effect.ability();
        Scope scope = effect.scope().about(Objects.requireNonNull(play.entry));
        Price amount = Price.of(change.mana(), 0).times(aboutCost(effect, () -> scope.amount(change.times())));
        String origin = effect.scope().source() == play.entry ? "its own text" : effect.origin();
        play.changes.add(new TotalCost.Step(change.change(), amount, "because of " + origin));
    }

    public void increase(long generic, String why) {
        play.changes.add(new TotalCost.Step(Ability.Change.MORE, Price.generic(generic), why));
    }
}
