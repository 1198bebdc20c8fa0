package dev.judgecall.magic.play;

import dev.judgecall.http.Refusal;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.mana.Price;
import dev.judgecall.magic.meaning.PlayEffect;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.ActivatedList;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.stack.Aim;
import dev.judgecall.magic.stack.Attempt;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An attempt that needs priority: to pass, to cast, to activate, or to take a special action. */
public final class Play extends Attempt {
    /** Follows the note of a use, to note a second one. */
    static final String AGAIN = " (again)";

    private boolean barred;
    private final Kind kind;
    private final @Nullable GameObject object;

    final Announcement announcement;

    @Nullable
    StackObject entry;

    /** The spell or land that the card would be. */
    @Nullable
    GameObject played;

    /** The instruction that casts or plays it, if this is no action of a player with priority (608.2g). */
    Instruction.@Nullable Cast instruction;

    boolean fitsInstruction = true;
    boolean faceFound = true;
    boolean asThoughFlash;
    List<Ability.Way> available = List.of();
    final List<UsedWay> ways = new ArrayList<>(0);

    @Nullable
    String unknownWay;

    /** The name under which a cost that an effect offers was announced. */
    @Nullable
    String wantsOffer;

    final List<Permit> permits = new ArrayList<>(0);
    final List<Permit> offers = new ArrayList<>(0);
    final List<TotalCost.Step> changes = new ArrayList<>(0);
    final List<Bill.Due> imposed = new ArrayList<>(0);

    /** The effects that wait for the next spell, and that this one would use up. */
    final List<PlayEffect> awaited = new ArrayList<>(0);

    final List<String> costsInDoubt = new ArrayList<>(0);

    @Nullable
    Permit permit;

    @Nullable
    Permit offer;

    /** The ability, or the rule, that gives the special action its cost. */
    Ability.@Nullable Way specialWay;

    boolean specialPrinted;

    @Nullable
    Aim aim;

    List<Cost> costs = List.of();
    List<Bill> bills = List.of();
    boolean conditionHolds = true;

    @Nullable
    String modeFault;

    @Nullable
    Refusal targetFault;

    @Nullable
    String divisionFault;

    @Nullable
    String unpayable;

    @Nullable
    String lacking;

    long loyaltyCost;

    /** What is attempted. */
    public enum Kind {
        PASS,
        CAST,
        ACTIVATE,
        PLAY_LAND,
        TURN_FACE_UP,
        SUSPEND,
        FORETELL,
        PLOT,
        UNLOCK
    }

    Play(Kind kind, Player player, @Nullable GameObject object, Announcement announcement) {
        super(player);
        this.announcement = announcement;
        this.kind = kind;
        this.object = object;
    }

    public Kind kind() {
        return kind;
    }

    /** Returns the card or permanent, or null for a pass and for one that is no longer in the game. */
    public @Nullable GameObject object() {
        return object;
    }

    public @Nullable Zone zone() {
        return object == null ? null : object.zone();
    }

    public String what() {
        boolean byFace = announcement.face() != null && faceFound && played != null && kind != Kind.UNLOCK;
        return object == null ? "that object" : (byFace ? Objects.requireNonNull(played) : object).label();
    }

    /** Returns the spell or ability as it would be on the stack; null if the object has no such ability. */
    public @Nullable StackObject entry() {
        return entry;
    }

    public boolean missing() {
        return object == null || !object.present();
    }

    /** Returns whether the player controls the object, or owns it where it has no controller. */
    public boolean theirs() {
        return object != null && object.controller() == player();
    }

    private Ability.@Nullable Activated ability() {
        return entry != null && entry.ability() instanceof Ability.Activated activated ? activated : null;
    }

    public boolean manaAbility() {
        return ability() != null && ability().mana();
    }

    public boolean loyaltyAbility() {
        return costs.stream().anyMatch(Cost.Loyalty.class::isInstance);
    }

    /** Returns how many loyalty counters the cost removes. */
    public long loyaltyCost() {
        return loyaltyCost;
    }

    public boolean limited(Ability.Limit limit) {
        return ability() != null && ability().limits().contains(limit);
    }

    public boolean usedThisTurn() {
        return object != null && entry != null && object.used(entry.text());
    }

    /** Returns whether the ability has been activated a second time this turn. */
    public boolean usedTwice() {
        return object != null && entry != null && object.used(entry.text() + AGAIN);
    }

    /** Returns whether it has been activated as long as its source has been this object. */
    public boolean usedUp() {
        return object != null && object.designated(usedMark());
    }

    String usedMark() {
        return "used ability " + (entry == null ? 0 : entry.number());
    }

    boolean begins(String keyword) {
        return ability() != null && ActivatedList.begins(ability().text(), keyword);
    }

    /** Returns whether an effect lets this ability be activated whenever an instant could be cast. */
    public boolean atInstantSpeed() {
        return object != null
                && object.characteristics().rules(RuleChange.ACTIVATES_AS_INSTANT).stream()
                        .anyMatch(rule -> "loyalty".equals(rule.rule().counter()) ? loyaltyAbility() : begins("equip"));
    }

    /** Returns whether an effect on the player forbids them this ability. */
    public boolean barred() {
        return barred;
    }

    void testBars(Board board) {
        barred = object != null
                && player().characteristics().rules(RuleChange.CANT_ACTIVATE_OF).stream()
                        .anyMatch(rule -> !(manaAbility() && rule.rule().counter() != null)
                                && Scope.of(board, rule)
                                        .matches(
                                                Objects.requireNonNull(
                                                        rule.rule().filter()),
                                                object));
    }

    public boolean worksHere() {
        return object != null && ability() != null && object.worksIn(ability().zones());
    }

    public boolean conditionHolds() {
        return conditionHolds;
    }

    public boolean taps() {
        return costs.contains(Cost.Simple.TAP);
    }

    public boolean untaps() {
        return costs.contains(Cost.Simple.UNTAP);
    }

    public boolean landFace() {
        return played != null && played.land();
    }

    public @Nullable GameObject played() {
        return played;
    }

    /** Returns whether it is made as an effect resolves, and so needs neither priority nor timing (608.2g). */
    public boolean byEffect() {
        return instruction != null;
    }

    public boolean fitsInstruction() {
        return fitsInstruction;
    }

    /** Returns whether a rule or effect lets the card be played from where it is. */
    public boolean permitted() {
        return !permits.isEmpty();
    }

    /** Returns whether the only permission is that of a plotted card. */
    public boolean plotted() {
        return permit != null && permit.origin().equals("being plotted");
    }

    /** Returns whether the card has the face that was named, and can be played with it. */
    public boolean faceFound() {
        return faceFound;
    }

    public String faceName() {
        return Objects.requireNonNullElse(announcement.face(), "");
    }

    public List<UsedWay> ways() {
        return ways;
    }

    /** Returns a cost that was announced and that nothing gives the spell, or null. */
    public @Nullable String unknownWay() {
        return unknownWay;
    }

    /** Returns a sentence on the ways in which it could be cast from where it is, or nothing. */
    public String hint() {
        return available.stream()
                .filter(way -> way.from() == zone() && theirs())
                .findFirst()
                .map(way -> ". To use its " + way.name() + ", add `with: [" + way.name() + "]`")
                .orElse("");
    }

    /** Returns how many costs would take the place of the mana cost. */
    public long alternativeCosts() {
        long number = (offer == null ? 0L : 1L) + (permit == null || permit.instead() == null ? 0 : 1);
        for (UsedWay way : ways) {
            number += way.alternative() ? way.times() : 0;
        }
        return number;
    }

    /** Returns those costs, for a sentence. */
    public String rivalCosts() {
        return Prose.list(Stream.concat(
                        ways.stream()
                                .filter(UsedWay::alternative)
                                .map(way -> way.keyword().equals(Ways.ALTERNATIVE)
                                        ? '"' + way.way().text() + '"'
                                        : "its " + way.keyword() + " cost"),
                        Stream.of(offer, permit)
                                .filter(Objects::nonNull)
                                .filter(other -> other.instead() != null)
                                .map(other -> "what " + other.origin() + " has it cast for"))
                .toList());
    }

    /** Returns whether a cost that is announced lets it be cast as though it had flash (601.3c). */
    public boolean paysForFlash() {
        return asThoughFlash
                || (permit != null && permit.terms().has(Ability.Manner.FLASH))
                || ways.stream().anyMatch(way -> way.way().flash());
    }

    public long announcedX() {
        return announcement.x();
    }

    /** Returns whether X is in the mana cost, and in no cost that is paid. */
    public boolean leavesXUnpaid() {
        return entry != null
                && entry.characteristics().face().cost().contains("{X}")
                && !costs.contains(Cost.Simple.OWN_MANA_COST)
                && !hasX(costs);
    }

    /** Returns whether the player announces a value for X. */
    public boolean hasX() {
        return hasX(costs)
                || (costs.contains(Cost.Simple.OWN_MANA_COST)
                        && played != null
                        && played.characteristics().face().cost().contains("{X}"));
    }

    private static boolean hasX(List<Cost> costs) {
        return Understanding.mentions(costs, Amount.Variable.X)
                || Understanding.find(costs, Cost.Mana.class).stream()
                        .anyMatch(mana -> mana.symbols().contains("X"));
    }

    /** Returns whether the card has the special action, as it is printed. */
    public boolean specialPrinted() {
        return specialPrinted;
    }

    /** Returns whether it has it now or, if it is face down, would have it face up. */
    public boolean specialWorks() {
        return specialWay != null;
    }

    /** Returns whether the mana cost is to be paid and is known not to exist. An invented card that leaves it out is not. */
    public boolean costless() {
        return played != null
                && costs.contains(Cost.Simple.OWN_MANA_COST)
                && played.characteristics().face().cost().isEmpty()
                && played.identity().card().costStated();
    }

    /** Returns what is wrong with the modes, or null. */
    public @Nullable String modeFault() {
        return modeFault;
    }

    /** Returns what is wrong with the division, or null. */
    public @Nullable String divisionFault() {
        return divisionFault;
    }

    /** Returns words on the mana that is lacking, or null. */
    public @Nullable String lacking() {
        return lacking;
    }

    /** Returns what is wrong with the targets, or null. */
    public @Nullable Refusal targetFault() {
        return targetFault;
    }

    /** Returns a cost that can't be paid, as words that follow "can't", or null. */
    public @Nullable String unpayable() {
        return unpayable;
    }

    /** Returns whether life is announced for more Phyrexian symbols than are paid. */
    public boolean overpaysInLife() {
        long times = entry == null ? 0 : entry.howCast().timesPaid(Ways.COMPLEATED);
        return times > 0
                && entry != null
                && (!costs.contains(Cost.Simple.OWN_MANA_COST)
                        || times
                                > Price.of(entry.characteristics().face().cost(), 0).symbols().stream()
                                        .filter(symbol -> symbol.endsWith("/P"))
                                        .count());
    }
}
