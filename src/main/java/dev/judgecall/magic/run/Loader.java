package dev.judgecall.magic.run;

import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.card.Faces;
import dev.judgecall.magic.card.SplitCards;
import dev.judgecall.magic.object.Combatant;
import dev.judgecall.magic.object.CopyEffect;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.HowCast;
import dev.judgecall.magic.object.Identity;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.Effect;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.PlayerState;
import dev.judgecall.magic.position.Position;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.position.TurnState;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.setup.ValidPosition;
import dev.judgecall.magic.stack.Scripts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Puts the objects and effects of a valid position on the board. */
final class Loader {
    private static final int DEFAULT_LIBRARY = 40;
    private static final List<Zone> PILES = List.of(Zone.HAND, Zone.LIBRARY, Zone.GRAVEYARD, Zone.EXILE, Zone.COMMAND);

    private final Mechanics mechanics;
    private final Board board;
    private final ValidPosition valid;
    private final LiveReferences references;
    private final Map<Permanent, ObjectState> linked = new LinkedHashMap<>();
    private final boolean first;
    private long appearance;

    /** Takes, as {@code first}, whether the game starts here, and is not being rebuilt. */
    Loader(Mechanics mechanics, ValidPosition valid, LiveReferences references, boolean first) {
        this.first = first;
        this.mechanics = mechanics;
        this.valid = valid;
        this.references = references;
        board = mechanics.board;
    }

    void load() {
        Position position = valid.position();
        position.gone().forEach(board::rememberGone);
        for (int seat = 0; seat < position.players().size(); seat++) {
            loadZones(position.players().get(seat), board.players().get(seat));
        }
        StackLoader stack = new StackLoader(mechanics, references, this);
        stack.placeSpells(position.stack());
        board.clock(Math.max(
                board.clock(), Objects.requireNonNullElse(position.turn().clock(), 0L)));
        linked.forEach(this::link);
        linked.keySet().forEach(Loader::followHostOut);
        List<Runnable> sentences = loadEffects(position.effects());
        mechanics.refresh.run();
        // Who defends depends on controllers and card types, so combat comes after them.
        linked.forEach(this::linkCombatant);
        if (!board.combat().combatants().isEmpty()) {
            mechanics.refresh.run();
        }
        if (!sentences.isEmpty()) {
            sentences.forEach(Runnable::run);
            mechanics.refresh.run();
        }
        stack.load(position);
        new StoredTurn(board).load(position.turn(), references);
        inferFirstStrike(position.turn());
        mechanics.refresh.loaded();
        if (board.turn().actionsPending()) {
            mechanics.turns.resume();
        }
    }

    private void loadZones(PlayerState state, Player player) {
        for (ObjectState object : state.battlefield()) {
            Permanent permanent = new Permanent(identity(object, player), player);
            permanent.copies(object.copies().stream()
                    .map(copy -> new CopyEffect(
                            Faces.of(Objects.requireNonNullElse(copy.values().name(), ""), copy.values()),
                            copy.until(),
                            copy.controller() == null ? player : references.player(copy.controller())))
                    .toList());
            if (!object.merged().isEmpty()) {
                permanent
                        .identity()
                        .merge(
                                object.merged().stream()
                                        .map(part -> new Identity(
                                                Objects.requireNonNull(part.id()),
                                                Objects.requireNonNull(mechanics.cards.apply(part)),
                                                part,
                                                permanent.owner()))
                                        .toList(),
                                object.token());
            }
            place(permanent, object);
            describe(permanent, object);
            if (first
                    && valid.position().turn().clock() == null
                    && permanent.identity().card().halves() != null
                    && permanent.designations().isEmpty()) {
                board.assumed()
                        .add(
                                permanent.id(),
                                "709.5c",
                                "Both doors of " + permanent.label()
                                        + " are taken to be locked. `face` or `designations` would state which are not");
            }
            if (object.phasedOutUnder() != null && !permanent.present()) {
                permanent.controller(references.player(object.phasedOutUnder()));
            }
            if (object.attachedTo() != null
                    || object.protector() != null
                    || object.pairedWith() != null
                    || inCombat(object)) {
                linked.put(permanent, object);
            }
        }
        for (Zone zone : PILES) {
            List<ObjectState> objects = switch (zone) {
                case HAND -> state.hand();
                case LIBRARY -> state.library();
                case GRAVEYARD -> state.graveyard();
                case EXILE -> state.exile();
                default -> state.command();
            };
            if (objects == null) {
                player.pile(zone).addLast(ZoneObject.unknownCards(player, zone, DEFAULT_LIBRARY));
            } else {
                objects.forEach(object -> loadCard(object, player, zone));
            }
        }
    }

    private static boolean inCombat(ObjectState object) {
        return object.attacking() != null
                || object.attackingNothing()
                || !object.blocking().isEmpty()
                || object.blockingNothing();
    }

    private void loadCard(ObjectState object, Player player, Zone zone) {
        if (object.unknown() > 0) {
            player.pile(zone).addLast(ZoneObject.unknownCards(player, zone, object.unknown()));
            return;
        }
        ZoneObject card = new ZoneObject(identity(object, player), zone);
        card.justArrived(object.justArrived());
        card.lastRoom(object.lastRoom());
        place(card, object);
    }

    Identity identity(ObjectState object, Player listedUnder) {
        String id = Objects.requireNonNull(object.id());
        Player owner = object.owner() == null ? listedUnder : references.player(object.owner());
        return new Identity(id, Objects.requireNonNull(valid.cards().get(id)), object, owner);
    }

    private void place(GameObject object, ObjectState state) {
        stamp(object, state);
        board.add(object, false);
    }

    /** Sets what objects in any zone have, and the timestamp: by default, the order of appearance. */
    void stamp(GameObject object, ObjectState state) {
        describeAnywhere(object, state);
        state.counters().forEach(object::setCounters);
        appearance++;
        object.timestamp(Objects.requireNonNullElse(state.timestamp(), appearance));
        board.clock(Math.max(board.clock(), object.timestamp()));
        noteTimestamp(object.timestamp(), state.timestamp() != null);
    }

    private void noteTimestamp(long timestamp, boolean stated) {
        if (first) {
            board.assumed().positionHas(timestamp, stated);
        }
    }

    static void describeAnywhere(GameObject object, ObjectState state) {
        object.faceDown(state.faceDown());
        object.backFace(state.backFace());
        object.bestowed(state.bestowed()
                || (object instanceof StackObject && state.with().contains("bestow")));
        describeCasting(object, state);
        object.chosen(state.chosen());
        state.counterTimestamps().forEach(object::stampCounters);
        state.designations().forEach(designation -> object.designate(designation, true));
        state.usedThisTurn().forEach(object::use);
        state.thisTurn().forEach(object::mark);
    }

    /** Of a split card, {@code face} names the half that was cast, or the door that is unlocked. */
    private static void describeCasting(GameObject object, ObjectState state) {
        Card card = object.identity().card();
        Face named = state.faceName() == null ? null : card.otherFace(state.faceName());
        boolean spell = object instanceof StackObject;
        if (named != null && card.halves() == null) {
            object.backFace(true);
        } else if (named != null && object instanceof Permanent) {
            object.designate(SplitCards.unlocked(card, named.name()), true);
        }
        if (spell || state.castFrom() != null || !state.with().isEmpty()) {
            object.howCast(new HowCast(
                    state.castFrom() == null && spell && !state.copy() ? Zone.HAND : state.castFrom(),
                    named != null && spell && card.halves() != null ? named.name() : null,
                    state.with().stream()
                            .map(way -> way.startsWith(Scripts.SPLICE) ? way : way.toLowerCase(Locale.ROOT))
                            .toList(),
                    state.manaSpent()));
        }
    }

    private static void describe(Permanent permanent, ObjectState state) {
        describeStatus(permanent, state);
        permanent.summoningSick(state.summoningSick());
        permanent.phase(
                state.phasedOutIndirectly()
                        ? Permanent.Phase.OUT_INDIRECTLY
                        : state.phasedOut() ? Permanent.Phase.OUT : Permanent.Phase.IN);
        Face face = permanent.shownFace();
        if (face.loyalty() != null && !state.faceDown() && !state.counters().containsKey("loyalty")) {
            permanent.setCounters("loyalty", face.loyalty());
        }
        if (face.defense() != null && !state.faceDown() && !state.counters().containsKey("defense")) {
            permanent.setCounters("defense", face.defense());
        }
    }

    static void describeStatus(Permanent permanent, ObjectState state) {
        permanent.tapped(state.tapped());
        permanent.damage(state.damage());
        permanent.deathtouched(state.deathtouched());
        permanent.regenerationShields(state.regenerationShields());
        permanent.sector(state.sector());
        permanent.worldSince(state.worldSince());
    }

    private void link(Permanent permanent, ObjectState state) {
        permanent.attachTo(references.existing(state.attachedTo()));
        permanent.protector(state.protector() == null ? null : references.player(state.protector()));
        if (references.existing(state.pairedWith()) instanceof Permanent partner) {
            permanent.pairedWith(partner);
            partner.pairedWith(permanent);
        }
    }

    /** A blocker needs its attackers to be in combat first. */
    private void linkCombatant(Permanent permanent, ObjectState state) {
        if (!permanent.present()) {
            return;
        }
        linkAttacker(permanent, state);
        if (!state.blocking().isEmpty() || state.blockingNothing()) {
            List<Permanent> attackers = state.blocking().stream()
                    .map(references::existing)
                    .filter(Permanent.class::isInstance)
                    .map(Permanent.class::cast)
                    .toList();
            attackers.stream()
                    .filter(linked::containsKey)
                    .forEach(attacker -> linkAttacker(attacker, Objects.requireNonNull(linked.get(attacker))));
            restore(board.combat().block(permanent, attackers), state);
        }
    }

    private void linkAttacker(Permanent permanent, ObjectState state) {
        if (permanent.present() && !permanent.inCombat() && (state.attacking() != null || state.attackingNothing())) {
            Entity attacked =
                    references.existing(state.attacking() == null ? state.defendingPlayer() : state.attacking());
            Combatant part = board.combat().attack(permanent, attacked);
            if (attacked != null
                    && (state.attackingNothing() || !attacked.present() || attacked instanceof ZoneObject)) {
                part.loseAttacked();
            }
            restore(part, state);
            board.turn().attacked(true);
        }
    }

    private static void restore(Combatant part, ObjectState state) {
        if (state.blocked()) {
            part.block();
        }
        if (state.struckFirst()) {
            part.strikeFirst();
        }
    }

    /** What is attached to a phased-out permanent went with it (702.26g), whether or not the position says so. */
    private static void followHostOut(Permanent permanent) {
        if (permanent.attachedTo() instanceof Permanent host
                && host != permanent
                && host.phase() != Permanent.Phase.IN
                && permanent.phase() != Permanent.Phase.OUT_INDIRECTLY) {
            permanent.phase(Permanent.Phase.OUT_INDIRECTLY);
            permanent.attachments().forEach(Loader::followHostOut);
        }
    }

    /** A position that no verdict wrote says nothing of who struck first, so it is those who can. */
    private void inferFirstStrike(TurnState turn) {
        if (turn.step() == Step.FIRST_STRIKE_DAMAGE && turn.clock() == null) {
            board.combat().combatants().stream()
                    .filter(creature -> creature.has("first strike") || creature.has("double strike"))
                    .forEach(creature ->
                            Objects.requireNonNull(creature.combat()).strikeFirst());
        }
    }

    /** Begins the effects that name their objects, and returns those that need characteristics to find theirs. */
    private List<Runnable> loadEffects(List<Effect> effects) {
        effects.forEach(
                effect -> board.clock(Math.max(board.clock(), Objects.requireNonNullElse(effect.timestamp(), 0L))));
        List<Runnable> sentences = new ArrayList<>();
        for (Effect effect : effects) {
            long timestamp = effect.timestamp() == null ? board.tick() : effect.timestamp();
            noteTimestamp(timestamp, effect.timestamp() != null);
            Runnable begin = () -> StatedEffects.begin(mechanics, references, effect, timestamp, false);
            if (effect.objects().isEmpty() || StatedEffects.counts(effect)) {
                sentences.add(begin);
            } else {
                begin.run();
            }
        }
        return sentences;
    }
}
