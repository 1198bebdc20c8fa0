package dev.judgecall.magic.object;

import dev.judgecall.input.Names;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.Supertype;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.type.ClassReactive;

/** An object on the battlefield. While it is phased out it is no fact, so no rule sees it (702.26b). */
@ClassReactive
public final class Permanent extends GameObject implements dev.judgecall.magic.house.Permanent {
    /** The designation that exerts a permanent. */
    public static final String EXERTED = "exerted";

    private boolean tapped;
    private boolean summoningSick;
    private boolean controlChanged;
    private Phase phase = Phase.IN;
    private long damage;
    private boolean deathtouched;
    private long regenerationShields;
    private @Nullable Entity attachedTo;
    private @Nullable Permanent pairedWith;
    private @Nullable Player protector;
    private @Nullable String sector;
    private @Nullable String lostSupport;
    private @Nullable Long worldSince;
    private @Nullable Combatant combat;

    /** Whether a permanent is phased out, and how (702.26g). */
    public enum Phase {
        IN,
        OUT,
        OUT_INDIRECTLY
    }

    /** What the legend rule groups permanents by. */
    public record Legend(Player controller, String name) {}

    public Permanent(Identity identity, Player controller) {
        super(identity, Zone.BATTLEFIELD, controller);
    }

    @Override
    public boolean present() {
        return !gone() && phase == Phase.IN;
    }

    @Override
    public dev.judgecall.magic.house.Player controlledBy() {
        return controller();
    }

    /** Returns whether it is a double-faced card, and no copy of something else. */
    public boolean doubleFaced() {
        return copies().isEmpty() && identity().card().layout() == Card.Layout.TRANSFORMING;
    }

    public boolean planeswalker() {
        return is(CardType.PLANESWALKER);
    }

    public boolean battle() {
        return is(CardType.BATTLE);
    }

    public boolean siege() {
        return characteristics().is("Siege");
    }

    public boolean saga() {
        return characteristics().is("Saga");
    }

    public boolean role() {
        return characteristics().is("Role");
    }

    public boolean equipment() {
        return characteristics().is("Equipment");
    }

    public boolean fortification() {
        return characteristics().is("Fortification");
    }

    public boolean world() {
        return characteristics().is(Supertype.WORLD);
    }

    public boolean indestructible() {
        return has("indestructible");
    }

    public long loyalty() {
        return count("loyalty");
    }

    public long defense() {
        return count("defense");
    }

    public long lore() {
        return count("lore");
    }

    /** Returns how many pairs of a +1/+1 and a -1/-1 counter are on it. */
    public long opposedCounters() {
        return Math.min(count("+1/+1"), count("-1/-1"));
    }

    public boolean limitsCounters() {
        return under(RuleChange.COUNTER_LIMIT);
    }

    /** How many counters of a kind a permanent has, and can have. */
    public record CounterLimit(String kind, long has, long most) {}

    /** Returns the lowest limit on each kind of counter that has one. */
    public List<CounterLimit> counterLimits() {
        Map<String, Long> lowest = new TreeMap<>();
        characteristics()
                .rules(RuleChange.COUNTER_LIMIT)
                .forEach(limit -> lowest.merge(String.valueOf(limit.rule().counter()), limit.number(), Math::min));
        return lowest.entrySet().stream()
                .map(limit -> new CounterLimit(limit.getKey(), count(limit.getKey()), limit.getValue()))
                .toList();
    }

    public boolean attachable() {
        return aura() || equipment() || fortification();
    }

    @Override
    public boolean damageable() {
        return creature() || planeswalker() || battle();
    }

    /** Returns the greatest number among its chapter abilities, or 0 if it has none (714.2d). */
    public long finalChapter() {
        return characteristics().abilities(Ability.Triggered.class).stream()
                .flatMap(ability -> ability.chapters().stream())
                .max(Integer::compare)
                .orElse(0);
    }

    /** Returns how much marked damage is lethal: its toughness, unless an effect measures by power. */
    public long lethalDamage() {
        return under(RuleChange.LETHAL_DAMAGE_BY_POWER) ? power() : toughness();
    }

    public long toxic() {
        return characteristics().abilities(Ability.Keyword.class).stream()
                .filter(keyword -> keyword.name().equals("toxic"))
                .mapToLong(Ability.Keyword::number)
                .sum();
    }

    public Legend legend() {
        return new Legend(controller(), name());
    }

    @Override
    public boolean tapped() {
        return tapped;
    }

    public void tapped(boolean is) {
        tapped = is;
    }

    public boolean summoningSick() {
        return summoningSick;
    }

    public void summoningSick(boolean is) {
        summoningSick = is;
    }

    /** Returns whether its controller has just changed, and the rules have yet to take that in. */
    public boolean controlChanged() {
        return controlChanged;
    }

    public void controlChanged(boolean has) {
        controlChanged = has;
        if (has && designated("echoed")) {
            // 702.30a
            designate("echoed", false);
        }
    }

    /** Whoever controls a permanent as it is exerted has exerted it, and it remembers them (701.43a). */
    @Override
    public void designate(String designation, boolean has) {
        super.designate(designation.equals(EXERTED) ? exertion(controller()) : designation, has);
    }

    public boolean exertedBy(Player player) {
        return !designations().isEmpty() && designated(exertion(player));
    }

    /** That player's untap step has come. */
    public void recoverFor(Player player) {
        designate(exertion(player), false);
    }

    private static String exertion(Player player) {
        return Names.key(EXERTED + " by " + player.id());
    }

    public Phase phase() {
        return phase;
    }

    public void phase(Phase now) {
        phase = now;
    }

    @Override
    public long damage() {
        return damage;
    }

    public void damage(long marked) {
        damage = marked;
    }

    public boolean deathtouched() {
        return deathtouched;
    }

    public void deathtouched(boolean was) {
        deathtouched = was;
    }

    public long regenerationShields() {
        return regenerationShields;
    }

    public void regenerationShields(long unused) {
        regenerationShields = unused;
    }

    /** Returns what it is attached to, which may be gone until the next check. */
    public @Nullable Entity attachedTo() {
        return attachedTo;
    }

    public void attachTo(@Nullable Entity host) {
        if (attachedTo != null && !attachedTo.gone()) {
            attachedTo.dropAttachment(this);
        }
        attachedTo = host;
        if (host != null) {
            host.addAttachment(this);
        }
    }

    /** Sets what it was last attached to, for a permanent that is gone. */
    public void rememberHost(@Nullable Entity host) {
        attachedTo = host;
    }

    public @Nullable Permanent pairedWith() {
        return pairedWith;
    }

    public void pairedWith(@Nullable Permanent other) {
        pairedWith = other;
    }

    /** Returns whether it is paired with a creature that it can no longer be paired with (702.95e). */
    public boolean pairBroken() {
        return pairedWith != null
                && (pairedWith.gone()
                        || !creature()
                        || !pairedWith.creature()
                        || pairedWith.controller() != controller());
    }

    public boolean onPermanent() {
        return attachedTo instanceof Permanent && !attachedTo.gone();
    }

    public boolean unattached() {
        return attachedTo == null || attachedTo.gone();
    }

    /** Returns whether it is newer than the other; between equal timestamps the ids decide. */
    public boolean newerThan(Permanent other) {
        return timestamp() != other.timestamp() ? timestamp() > other.timestamp() : id().compareTo(other.id()) > 0;
    }

    public boolean unprotected() {
        return protector == null || protector.lost();
    }

    public @Nullable Player protector() {
        return protector;
    }

    public void protector(@Nullable Player player) {
        protector = player;
    }

    /** Returns the source of an effect whose end was the last thing to lower its toughness, for explanations. */
    public @Nullable String lostSupport() {
        return lostSupport;
    }

    public void lostSupport(@Nullable String source) {
        lostSupport = source;
    }

    public @Nullable String sector() {
        return sector;
    }

    public void sector(@Nullable String designation) {
        sector = designation;
    }

    /** Returns when it became a world permanent. */
    public long worldSince() {
        return worldSince == null ? timestamp() : worldSince;
    }

    /** Notes whether it is a world permanent; if it has just become one, that was at the given time. */
    public void noteWorld(long time) {
        if (!world()) {
            worldSince = null;
        } else if (worldSince == null) {
            worldSince = time;
        }
    }

    public void worldSince(@Nullable Long time) {
        worldSince = time;
    }

    /** Returns its part in combat, or null if it neither attacks nor blocks. */
    public @Nullable Combatant combat() {
        return combat;
    }

    public void combat(@Nullable Combatant part) {
        combat = part;
    }

    public boolean inCombat() {
        return combat != null;
    }

    public boolean attacking() {
        return combat != null && combat.attacker();
    }

    public boolean blocking() {
        return combat != null && !combat.attacker();
    }

    public boolean blocked() {
        return combat != null && combat.blocked();
    }

    public boolean struckFirst() {
        return combat != null && combat.struckFirst();
    }

    /** Returns the player or permanent that it attacks. */
    public @Nullable Entity attacked() {
        return combat == null ? null : combat.attacked();
    }

    /** Returns whether the player can be this battle's protector (310.9a, 310.12a). */
    public boolean mayBeProtectedBy(Player player) {
        return siege() ? player.opponentOf(controller()) : player == controller();
    }

    /** Returns whether this is a planeswalker or battle that one of the player's opponents defends (506.2). */
    public boolean attackableBy(Player player) {
        Player defender = defender();
        return (planeswalker() || battle()) && defender != null && !defender.lost() && defender.opponentOf(player);
    }

    /** Returns who defends this permanent against attacks: a battle's protector, or else its controller. */
    public @Nullable Player defender() {
        return battle() ? protector : controller();
    }

    /** Returns whether its text lets it enter as a copy, and nothing states other values than its own. */
    public boolean entersAsCopy() {
        return !faceDown()
                && (identity().stated().card() == null || identity().stated().toughness() == null)
                && shownFace().text().contains(" as a copy of ");
    }
}
