package dev.judgecall.magic.event;

import dev.judgecall.kernel.Fact;
import dev.judgecall.magic.ability.CardType;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.board.Entity;
import dev.judgecall.magic.board.GameObject;
import dev.judgecall.magic.board.Identity;
import dev.judgecall.magic.board.Permanent;
import dev.judgecall.magic.board.Player;
import dev.judgecall.magic.meaning.Occurrence;
import dev.judgecall.magic.position.Zone;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.type.ClassReactive;

/** One part of an event that is about to happen. Rules can forbid it, offer to replace it, and give it results. */
@ClassReactive
public final class Change extends Fact implements Occurrence {
    final EventKind kind;
    final Story story = new Story();
    Entity subject;

    @Nullable
    Entity other;

    long amount;

    @Nullable
    String counter;

    @Nullable
    Destination destination;

    boolean combat;
    /** How a card is moved, if by sacrifice or discard. */
    @Nullable
    EventKind manner;

    @Nullable
    Runnable action;

    @Nullable
    Supplier<Identity> token;

    @Nullable
    Change parent;
    /** What a moved object became. */
    @Nullable
    GameObject after;

    List<Offer> offers = List.of();
    Set<Object> spent = Set.of();
    List<Runnable> riders = List.of();
    List<Change> results = List.of();
    Set<String> asThough = Set.of();
    boolean stateBased;
    boolean regenerable = true;
    boolean byEffect = true;
    boolean countering;
    boolean unconditional;
    boolean settled;
    boolean cancelled;
    boolean performed;

    private Change(EventKind kind, Entity subject, long amount) {
        this.kind = kind;
        this.subject = subject;
        this.amount = amount;
    }

    /** Returns a change that needs nothing but its subject: a draw, a tap, a destruction, a loss. */
    public static Change of(EventKind kind, Entity subject) {
        return new Change(kind, subject, 1);
    }

    public static Change life(Player player, long change) {
        return new Change(change < 0 ? EventKind.LOSE_LIFE : EventKind.GAIN_LIFE, player, Math.abs(change));
    }

    public static Change counters(Entity on, String kind, long change) {
        Change counters =
                new Change(change < 0 ? EventKind.REMOVE_COUNTERS : EventKind.ADD_COUNTERS, on, Math.abs(change));
        counters.counter = kind;
        return counters;
    }

    public static Change damage(@Nullable Entity source, Entity to, long amount, boolean combat) {
        Change damage = new Change(EventKind.DAMAGE, to, amount);
        damage.other = source;
        damage.combat = combat;
        return damage;
    }

    public static Change move(GameObject object, Zone to) {
        return move(object, new Destination(to));
    }

    public static Change move(GameObject object, Destination destination) {
        Change move = of(EventKind.ZONE_CHANGE, object);
        move.destination = destination;
        return move;
    }

    /** Returns the object's leaving the game, which is no move to a zone. */
    public static Change leaveGame(GameObject object) {
        return of(EventKind.ZONE_CHANGE, object);
    }

    public static Change concede(Player player) {
        Change loss = of(EventKind.LOSE_GAME, player);
        // Nothing can stop or replace a concession (104.3a), and rules look only at what is not settled.
        loss.settled = true;
        return loss;
    }

    public static Change sacrifice(Permanent permanent) {
        return byPlayer(permanent, EventKind.SACRIFICE);
    }

    public static Change discard(GameObject card) {
        return byPlayer(card, EventKind.DISCARD);
    }

    private static Change byPlayer(GameObject object, EventKind manner) {
        Change move = move(object, Zone.GRAVEYARD);
        move.manner = manner;
        move.other = object.controller();
        return move;
    }

    /** Returns the creation of tokens; the supplier makes one each time that it is called. */
    public static Change tokens(Player creator, long number, Supplier<Identity> token, Destination destination) {
        Change tokens = new Change(EventKind.CREATE_TOKENS, creator, number);
        tokens.token = token;
        tokens.destination = destination;
        return tokens;
    }

    public static Change attach(Permanent attachment, Entity host) {
        Change attach = of(EventKind.ATTACH, attachment);
        attach.other = host;
        return attach;
    }

    /** Returns a change to the game's own records. Nothing can replace it, and it is skipped if the subject is gone. */
    public static Change records(Entity subject, Runnable action) {
        Change records = of(EventKind.OTHER, subject);
        records.action = action;
        return records;
    }

    /** Like {@link #records}, but made even if the subject is gone. */
    public static Change always(Entity subject, Runnable action) {
        Change always = records(subject, action);
        always.unconditional = true;
        return always;
    }

    /** Marks counters that a cost or a turn-based action puts on: no effect does, so none can double them (614.16). */
    public Change asCost() {
        byEffect = false;
        return this;
    }

    /** Marks a move from the stack as the countering of the spell or ability. */
    public Change asCountering() {
        countering = true;
        return this;
    }

    public boolean countering() {
        return countering;
    }

    /** Has the explanation tell of this change, citing the rule. */
    public Change citing(String rule) {
        story.rule = rule;
        return this;
    }

    /** Has the explanation tell of this change in the given sentence. */
    public Change told(String rule, String sentence) {
        story.sentence = sentence;
        return citing(rule);
    }

    public Change withoutRegeneration() {
        regenerable = false;
        return this;
    }

    @Override
    public EventKind kind() {
        return kind;
    }

    @Override
    public Entity subject() {
        return subject;
    }

    @Override
    public @Nullable Entity other() {
        return other;
    }

    @Override
    public long amount() {
        return amount;
    }

    @Override
    public @Nullable Zone from() {
        return kind == EventKind.ZONE_CHANGE ? ((GameObject) subject).zone() : null;
    }

    @Override
    public @Nullable Zone to() {
        return destination == null ? null : destination.zone;
    }

    @Override
    public boolean combat() {
        return combat;
    }

    @Override
    public @Nullable String counter() {
        return counter;
    }

    /** Returns the permanent that an entering object would be (614.12). */
    public @Nullable Permanent arrival() {
        return destination == null ? null : destination.arrival;
    }

    /** Returns the zone that it comes from. DRL keeps the word "from" for itself. */
    public @Nullable Zone origin() {
        return from();
    }

    /** Returns whether it would enter as an instant, a sorcery or another thing that is no permanent. */
    public boolean arrivesAsNonpermanent() {
        Permanent arrival = arrival();
        return arrival != null
                && !arrival.faceDown()
                && arrival.shownFace().type().types().stream().noneMatch(CardType::permanent);
    }

    public boolean entering() {
        return arrival() != null;
    }

    public boolean sacrifice() {
        return manner == EventKind.SACRIFICE;
    }

    public boolean stateBased() {
        return stateBased;
    }

    public boolean regenerable() {
        return regenerable;
    }

    /** Returns whether replacement effects are done with it, so that its results follow. */
    public boolean settled() {
        return settled;
    }

    public boolean fromDamage() {
        return parent != null && parent.kind == EventKind.DAMAGE;
    }

    public boolean preventable() {
        return !subject.controller().under(RuleChange.NO_PREVENTION);
    }

    /** Returns whether damage is dealt by a source that has the keyword, or as though it had. */
    public boolean dealtWith(String keyword) {
        return asThough.contains(keyword) || (other != null && other.has(keyword));
    }

    public boolean performed() {
        return performed;
    }

    /** Returns what it did, once it is committed: the objects that it made or moved, or else its subject. */
    public List<Entity> outcome() {
        if (kind == EventKind.CREATE_TOKENS || kind == EventKind.DESTROY || kind == EventKind.DRAW) {
            return results.stream().flatMap(result -> result.outcome().stream()).toList();
        }
        return !performed ? List.of() : List.of(after == null ? subject : after);
    }

    /** Adds an offer, unless its effect is on offer already or has had its turn (614.5). */
    void offer(Offer offer) {
        if (!spent.contains(offer.key())
                && offers.stream().noneMatch(made -> made.key().equals(offer.key()))) {
            offers = Stream.concat(offers.stream(), Stream.of(offer)).toList();
        }
    }

    void spend(Object replacement) {
        spent = new HashSet<>(spent);
        spent.add(replacement);
    }

    void addRider(Runnable rider) {
        riders = Stream.concat(riders.stream(), Stream.of(rider)).toList();
    }
}
