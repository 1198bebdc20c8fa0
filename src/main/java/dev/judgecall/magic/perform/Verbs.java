package dev.judgecall.magic.perform;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.CardType;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Occasion;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.Entity;
import dev.judgecall.magic.board.GameObject;
import dev.judgecall.magic.board.Permanent;
import dev.judgecall.magic.board.Player;
import dev.judgecall.magic.board.StackObject;
import dev.judgecall.magic.board.ZoneObject;
import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.event.Change;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.trigger.Gaps;
import dev.judgecall.magic.trigger.Happening;
import dev.judgecall.magic.trigger.Triggers;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;

/** The instructions that need nothing but a subject. */
final class Verbs {
    private final Session session;
    private final Board board;
    private final Triggers triggers;
    private final Gaps gaps;
    private final StackEffects stack;
    private final Decks decks;

    Verbs(Session session, Board board, Triggers triggers, Gaps gaps, StackEffects stack, Decks decks) {
        this.session = session;
        this.triggers = triggers;
        this.gaps = gaps;
        this.board = board;
        this.stack = stack;
        this.decks = decks;
    }

    void carryOut(Instruction.Do instruction, Act act) {
        List<Entity> entities = act.scope.live(instruction.subject());
        if (instruction.verb() == Instruction.Verb.TAP || instruction.verb() == Instruction.Verb.UNTAP) {
            act.spokeOf(entities);
        }
        for (Entity entity : entities) {
            if (instruction.verb() == Instruction.Verb.SACRIFICE
                    && !(instruction.subject() instanceof Subject.Each
                            || instruction.subject() instanceof Subject.Targeted)
                    && entity.controller() != act.scope.you()) {
                // "Sacrifice it" is said to the ability's controller, who can sacrifice only what they control
                // (701.21a).
                continue;
            }
            if (instruction.verb() == Instruction.Verb.SACRIFICE && Sacrifices.spared(act.scope, entity.controller())) {
                continue;
            }
            if (instruction.verb() == Instruction.Verb.PROLIFERATE) {
                new TreeSet<>(entity.counters().keySet())
                        .forEach(kind ->
                                act.propose(Change.counters(entity, kind, 1).citing("701.34a")));
            } else if (instruction.verb() == Instruction.Verb.REMOVE_ALL_COUNTERS) {
                new TreeMap<>(entity.counters())
                        .forEach((kind, count) -> act.propose(
                                Change.counters(entity, kind, -count).citing("122.1")));
            } else if (entity instanceof Permanent permanent) {
                toPermanent(instruction.verb(), permanent, act);
            } else if (entity instanceof Player player) {
                toPlayer(instruction.verb(), player, act);
            } else {
                toOther(instruction.verb(), (GameObject) entity, act);
            }
        }
    }

    private void toPermanent(Instruction.Verb verb, Permanent permanent, Act act) {
        Change change = switch (verb) {
            case DESTROY -> Change.of(EventKind.DESTROY, permanent).citing("701.8a");
            case DESTROY_WITHOUT_REGENERATION ->
                Change.of(EventKind.DESTROY, permanent).withoutRegeneration().citing("701.8a");
            case SACRIFICE -> Change.sacrifice(permanent).citing("701.21a");
            case TAP ->
                permanent.tapped() ? null : Change.of(EventKind.TAP, permanent).citing("701.26a");
            case UNTAP ->
                permanent.tapped() ? Change.of(EventKind.UNTAP, permanent).citing("701.26b") : null;
            case UNATTACH -> Change.of(EventKind.UNATTACH, permanent).citing("701.3d");
            case PHASE_OUT -> Phasing.out(board, permanent);
            case REGENERATE ->
                record(
                        permanent,
                        "701.19a",
                        "gets a regeneration shield",
                        () -> permanent.regenerationShields(permanent.regenerationShields() + 1));
            case REMOVE_DAMAGE ->
                record(permanent, "608.2c", "has all damage removed from it", () -> permanent.damage(0));
            case REMOVE_FROM_COMBAT ->
                record(
                        permanent,
                        "506.4",
                        "is removed from combat",
                        () -> board.combat().remove(permanent));
            case TRANSFORM ->
                transforms(permanent)
                        ? record(permanent, "701.27a", "transforms", () -> {
                            permanent.backFace(!permanent.backFace());
                            permanent.timestamp(board.tick());
                            triggers.announce(new Happening(
                                    EventKind.TRANSFORM,
                                    permanent,
                                    null,
                                    session.log().context()));
                        })
                        : null;
            default -> null;
        };
        if (change != null) {
            act.propose(change);
        }
        if (change != null && verb == Instruction.Verb.TRANSFORM) {
            // Text that is not understood may be on the old face or on the new.
            gaps.arise(Occasion.TURNING, permanent);
            session.work().first(() -> gaps.arise(Occasion.TURNING, permanent));
        }
    }

    private static boolean transforms(Permanent permanent) {
        Card card = permanent.identity().card();
        Face other = permanent.backFace() ? card.front() : card.back();
        boolean doubleFaced = card.layout() == Card.Layout.TRANSFORMING || card.layout() == Card.Layout.MODAL;
        return doubleFaced
                && !permanent.faceDown()
                && other != null
                && other.type().types().stream().anyMatch(CardType::permanent);
    }

    private Change record(Permanent permanent, String rule, String predicate, Runnable action) {
        return Change.records(permanent, () -> {
                    action.run();
                    board.stale().altered(permanent);
                })
                .told(rule, permanent.label() + " " + predicate);
    }

    private void toPlayer(Instruction.Verb verb, Player player, Act act) {
        switch (verb) {
            case WIN -> act.propose(Change.of(EventKind.WIN_GAME, player).citing("104.2b"));
            case LOSE -> act.propose(Change.of(EventKind.LOSE_GAME, player).citing("104.3e"));
            case DISCARD_HAND ->
                player.pile(Zone.HAND)
                        .all()
                        .forEach(card -> act.propose(Change.discard(card).citing("701.9a")));
            case SHUFFLE ->
                act.propose(
                        Change.records(player, () -> player.pile(Zone.LIBRARY).shuffle(board.random()))
                                .told("701.24a", player.id() + " shuffles their library"));
            default -> {}
        }
    }

    private void toOther(Instruction.Verb verb, GameObject object, Act act) {
        if (object instanceof StackObject entry) {
            switch (verb) {
                case COUNTER -> act.propose(stack.counter(entry));
                case COPY, COPY_AND_RETARGET ->
                    stack.copy(entry, act.scope.you(), verb == Instruction.Verb.COPY_AND_RETARGET);
                default -> {}
            }
        } else if (verb == Instruction.Verb.DISCARD && object.zone() == Zone.HAND) {
            act.propose(Change.discard(object).citing("701.9a"));
        } else if (verb == Instruction.Verb.ABANDON
                && object instanceof ZoneObject scheme
                && scheme.faceUpIn(CardType.SCHEME)) {
            act.propose(decks.toBottom(scheme).told("701.33b", scheme.label() + " is abandoned"));
        }
    }
}
