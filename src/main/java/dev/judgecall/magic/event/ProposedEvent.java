package dev.judgecall.magic.event;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.mana.Mana;
import dev.judgecall.magic.meaning.GameEvent;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Identity;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.type.CardType;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.type.ClassReactive;

/** An event that is about to happen, alone or with others. Rules can forbid it, offer to replace it, and give it results. */
@ClassReactive
public final class ProposedEvent extends GameEvent {
    final Narration narration = new Narration();

    @Nullable
    Destination destination;
    /** How a card is moved, if by sacrifice, discard or milling. */
    @Nullable
    EventKind manner;

    @Nullable
    Runnable action;

    List<TokenBatch> batches = List.of();

    @Nullable
    Function<Face, Identity> mint;

    @Nullable
    ProposedEvent parent;
    /** What a moved object became. */
    @Nullable
    GameObject after;

    List<ReplacementOffer> offers = List.of();
    Set<Object> spent = Set.of();
    List<Runnable> riders = List.of();
    List<ProposedEvent> results = List.of();
    Set<String> asThough = Set.of();

    /** The damage that this was split from, which may yet have more redirected to it. */
    @Nullable
    ProposedEvent splitFrom;

    long announcedX;

    /** For a draw, how many its instruction has left, with this one. */
    long drawsDue = 1;

    boolean stateBased;
    boolean regenerable = true;
    boolean byEffect = true;
    boolean countering;
    boolean unconditional;
    boolean settled;
    boolean cancelled;
    boolean forbidden;
    private boolean overtaken;
    private boolean resolved;
    boolean performed;

    private ProposedEvent(EventKind kind, Entity subject, long amount) {
        super(kind, subject);
        amount(amount);
    }

    /** Returns a change that needs nothing but its subject: a draw, a tap, a destruction, a loss. */
    public static ProposedEvent of(EventKind kind, Entity subject) {
        return new ProposedEvent(kind, subject, 1);
    }

    public static ProposedEvent life(Player player, long change) {
        return new ProposedEvent(change < 0 ? EventKind.LOSE_LIFE : EventKind.GAIN_LIFE, player, Math.abs(change));
    }

    public static ProposedEvent counters(Entity on, String kind, long change) {
        ProposedEvent counters = new ProposedEvent(
                change < 0 ? EventKind.REMOVE_COUNTERS : EventKind.ADD_COUNTERS, on, Math.abs(change));
        counters.counter(kind);
        return counters;
    }

    public static ProposedEvent damage(@Nullable Entity source, Entity to, long amount, boolean combat) {
        ProposedEvent damage = new ProposedEvent(EventKind.DAMAGE, to, amount);
        damage.other(source);
        damage.combat(combat);
        return damage;
    }

    public static ProposedEvent move(GameObject object, Zone to) {
        return move(object, new Destination(to));
    }

    public static ProposedEvent move(GameObject object, Destination destination) {
        ProposedEvent move = of(EventKind.ZONE_CHANGE, object);
        move.destination = destination;
        return move;
    }

    /** Returns the object's leaving the game, which is no move to a zone. */
    public static ProposedEvent leaveGame(GameObject object) {
        return of(EventKind.ZONE_CHANGE, object);
    }

    public static ProposedEvent concede(Player player) {
        ProposedEvent loss = of(EventKind.LOSE_GAME, player);
        // Nothing can stop or replace a concession (104.3a), and rules look only at what is not settled.
        loss.settled = true;
        return loss;
    }

    public static ProposedEvent sacrifice(Permanent permanent) {
        return byPlayer(permanent, EventKind.SACRIFICE);
    }

    public static ProposedEvent discard(GameObject card) {
        return byPlayer(card, EventKind.DISCARD);
    }

    public static ProposedEvent mill(GameObject card) {
        return byPlayer(card, EventKind.MILL);
    }

    private static ProposedEvent byPlayer(GameObject object, EventKind manner) {
        ProposedEvent move = move(object, Zone.GRAVEYARD);
        move.manner = manner;
        move.other(object.controller());
        return move;
    }

    /** Returns the creation of tokens. {@code mint} makes any other that a replacement effect calls for. */
    public static ProposedEvent tokens(
            Player creator, TokenBatch batch, Function<Face, Identity> mint, Destination destination) {
        ProposedEvent tokens = new ProposedEvent(EventKind.CREATE_TOKENS, creator, batch.number());
        tokens.batches = List.of(batch);
        tokens.mint = mint;
        tokens.destination = destination;
        return tokens;
    }

    /** Returns the adding of mana. Only what a permanent is tapped for can be replaced, or trigger anything. */
    public static ProposedEvent mana(
            @Nullable GameObject tapped, Player player, Map<String, Long> mana, Consumer<Map<String, Long>> adding) {
        ProposedEvent event = tapped == null ? of(EventKind.OTHER, player) : of(EventKind.TAP_FOR_MANA, tapped);
        event.other(player);
        event.mana(mana);
        event.unconditional = true;
        event.action = () -> {
            Map<String, Long> produced = new LinkedHashMap<>(event.mana());
            produced.replaceAll((type, amount) -> Numbers.multiply(amount, event.amount()));
            event.narration.sentence = player.id() + " adds " + Mana.symbols(produced);
            adding.accept(produced);
        };
        return event;
    }

    public static ProposedEvent attach(Permanent attachment, Entity host) {
        ProposedEvent attach = of(EventKind.ATTACH, attachment);
        attach.other(host);
        return attach;
    }

    /** Returns a change to the game's own records. Nothing can replace it, and it is skipped if the subject is gone. */
    public static ProposedEvent records(Entity subject, Runnable action) {
        ProposedEvent records = of(EventKind.OTHER, subject);
        records.action = action;
        return records;
    }

    public static ProposedEvent transform(Permanent permanent, boolean overtaken, Runnable action) {
        ProposedEvent transform = of(EventKind.TRANSFORM, permanent);
        transform.overtaken = overtaken;
        transform.action = action;
        return transform;
    }

    public static ProposedEvent turnFaceUp(Permanent permanent, Runnable action) {
        ProposedEvent turning = of(EventKind.TURN_FACE_UP, permanent);
        turning.other(permanent.controller());
        turning.action = action;
        return turning;
    }

    /** Like {@link #records}, but made even if the subject is gone. */
    public static ProposedEvent always(Entity subject, Runnable action) {
        ProposedEvent always = records(subject, action);
        always.unconditional = true;
        return always;
    }

    /** Marks counters that a cost or a turn-based action puts on: no effect does, so none can double them (614.16). */
    public ProposedEvent asCost() {
        byEffect = false;
        return this;
    }

    /** Marks a move from the stack as the countering of the spell or ability. */
    public ProposedEvent asCountering() {
        countering = true;
        return this;
    }

    /** Marks a move from the stack as the last step of a resolution (608.2n). */
    public ProposedEvent asResolved() {
        resolved = true;
        return this;
    }

    public ProposedEvent elsewhere(Destination other) {
        destination = other;
        return this;
    }

    public boolean resolved() {
        return resolved;
    }

    @Override
    public boolean countering() {
        return countering;
    }

    /** Has the explanation tell of this change, citing the rule. */
    public ProposedEvent citing(String rule) {
        narration.rule = rule;
        return this;
    }

    /** Has the explanation tell of this change in the given sentence. */
    public ProposedEvent told(String rule, String sentence) {
        narration.sentence = sentence;
        return citing(rule);
    }

    /** Passes the X of a morph cost on to the permanent's abilities (702.37f). */
    public ProposedEvent withX(long value) {
        announcedX = value;
        return this;
    }

    public ProposedEvent withoutRegeneration() {
        regenerable = false;
        return this;
    }

    @Override
    public @Nullable Zone from() {
        return kind() == EventKind.ZONE_CHANGE ? ((GameObject) subject()).zone() : null;
    }

    @Override
    public @Nullable Zone to() {
        return destination == null ? null : destination.zone;
    }

    /** Returns the permanent that an entering object would be (614.12). */
    public @Nullable Permanent arrival() {
        return destination == null ? null : destination.arrival;
    }

    /** Returns the zone that it comes from. DRL keeps the word "from" for itself. */
    public @Nullable Zone origin() {
        return from();
    }

    public boolean movesToken() {
        return subject() instanceof GameObject object && object.token();
    }

    /** Returns whether what would move is made of several cards or tokens (730). */
    public boolean movesMerged() {
        return subject() instanceof GameObject object
                && !object.identity().components().isEmpty();
    }

    public long regenerationShields() {
        return subject() instanceof Permanent permanent ? permanent.regenerationShields() : 0;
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

    public boolean drawn() {
        return parent != null && parent.kind() == EventKind.DRAW && kind() == EventKind.ZONE_CHANGE;
    }

    public boolean discard() {
        return manner == EventKind.DISCARD;
    }

    public boolean byEffect() {
        return byEffect;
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
        return parent != null && parent.kind() == EventKind.DAMAGE;
    }

    /** Returns whether an effect says that these counters can't be removed. */
    public boolean countersStay() {
        return subject().characteristics().rules(RuleChange.KEEPS_COUNTERS).stream()
                .anyMatch(held -> Objects.equals(counter(), held.rule().counter()));
    }

    public boolean preventable() {
        return !subject().controller().under(RuleChange.NO_PREVENTION)
                && (other() == null
                        || other().characteristics().rules(RuleChange.UNPREVENTABLE).stream()
                                .noneMatch(rule -> combat() || rule.rule().number() == 0));
    }

    /** Returns whether damage is dealt by a source that has the keyword, or as though it had. */
    public boolean dealtWith(String keyword) {
        return asThough.contains(keyword) || (other() != null && other().has(keyword));
    }

    public boolean performed() {
        return performed;
    }

    /** Returns whether it counts for "if you do": what was replaced does, and what was impossible does not (118.12). */
    public boolean attempted() {
        return performed || (narration.diverted && !forbidden);
    }

    /** Returns whether a permanent's own ability would transform it, and it has transformed since that ability arose. */
    public boolean overtaken() {
        return overtaken;
    }

    /** Returns the X of the spell that is moving, or 0. */
    public long x() {
        return subject() instanceof StackObject spell ? spell.bindings().x : 0;
    }

    /** Returns what it did, once it is committed: the objects that it made or moved, or else its subject. */
    public List<Entity> outcome() {
        if (kind() == EventKind.CREATE_TOKENS || kind() == EventKind.DESTROY || kind() == EventKind.DRAW) {
            return results.stream().flatMap(result -> result.outcome().stream()).toList();
        }
        return !performed ? List.of() : List.of(after == null ? subject() : after);
    }

    /** Adds an offer, unless its effect is on offer already or has had its turn (614.5). */
    void offer(ReplacementOffer offer) {
        if (!spent.contains(offer.key()) && offerOf(offer.key()) == null) {
            offers = Stream.concat(offers.stream(), Stream.of(offer)).toList();
        }
    }

    @Nullable
    ReplacementOffer offerOf(Object key) {
        return offers.stream()
                .filter(offer -> offer.key().equals(key))
                .findFirst()
                .orElse(null);
    }

    void batches(List<TokenBatch> tokens) {
        batches = tokens;
        amount(tokens.stream().map(TokenBatch::number).reduce(0L, Numbers::add));
    }

    void spend(Object replacement) {
        spent = new HashSet<>(spent);
        spent.add(replacement);
    }

    void addRider(Runnable rider) {
        riders = Stream.concat(riders.stream(), Stream.of(rider)).toList();
    }
}
