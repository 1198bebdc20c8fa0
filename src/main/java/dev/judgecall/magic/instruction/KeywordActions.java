package dev.judgecall.magic.instruction;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.UnreadTopic;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.Chance;
import dev.judgecall.magic.board.DelayedAbility;
import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.meaning.Sacrifices;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.trigger.UnreadWatch;
import dev.judgecall.magic.type.CardType;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;

/** The instructions that need nothing but a subject. */
final class KeywordActions {
    private final Session session;
    private final Board board;

    private final UnreadWatch unreadWatch;
    private final StackEffects stack;
    private final Decks decks;

    KeywordActions(Session session, Board board, UnreadWatch unreadWatch, StackEffects stack, Decks decks) {
        this.session = session;

        this.unreadWatch = unreadWatch;
        this.board = board;
        this.stack = stack;
        this.decks = decks;
    }

    void carryOut(Instruction.Plain instruction, Execution execution) {
        List<Entity> entities = execution.scope.live(instruction.subject());
        if (instruction.kind() == Instruction.PlainKind.TAP || instruction.kind() == Instruction.PlainKind.UNTAP) {
            execution.spokeOf(entities);
        }
        for (Entity entity : entities) {
            if (instruction.kind() == Instruction.PlainKind.SACRIFICE
                    && !(instruction.subject() instanceof Subject.Each)
                    && entity.controller() != execution.scope.you()) {
                // "Sacrifice it" is said to the ability's controller, who can sacrifice only what they control
                // (701.21a).
                continue;
            }
            if (instruction.kind() == Instruction.PlainKind.SACRIFICE
                    && Sacrifices.spared(execution.scope, entity.controller())) {
                continue;
            }
            if (instruction.kind() == Instruction.PlainKind.PROLIFERATE) {
                new TreeSet<>(entity.counters().keySet())
                        .forEach(kind -> execution.propose(
                                ProposedEvent.counters(entity, kind, 1).citing("701.34a")));
            } else if (instruction.kind() == Instruction.PlainKind.REMOVE_ALL_COUNTERS) {
                new TreeMap<>(entity.counters())
                        .forEach((kind, count) -> execution.propose(
                                ProposedEvent.counters(entity, kind, -count).citing("122.1")));
            } else if (entity instanceof Permanent permanent) {
                toPermanent(instruction.kind(), permanent, execution);
            } else if (instruction.kind() == Instruction.PlainKind.TURN_FACE_UP && entity instanceof ZoneObject card) {
                if (card.faceDown()) {
                    execution.propose(FaceTurning.show(board, card));
                }
            } else if (entity instanceof Player player) {
                toPlayer(instruction.kind(), player, execution);
            } else {
                toOther(instruction.kind(), (GameObject) entity, execution);
            }
        }
    }

    private void toPermanent(Instruction.PlainKind plain, Permanent permanent, Execution execution) {
        ProposedEvent change = switch (plain) {
            case DESTROY -> ProposedEvent.of(EventKind.DESTROY, permanent).citing("701.8a");
            case DESTROY_WITHOUT_REGENERATION ->
                ProposedEvent.of(EventKind.DESTROY, permanent)
                        .withoutRegeneration()
                        .citing("701.8a");
            case SACRIFICE -> ProposedEvent.sacrifice(permanent).citing("701.21a");
            case TAP ->
                permanent.tapped()
                        ? null
                        : ProposedEvent.of(EventKind.TAP, permanent).citing("701.26a");
            case UNTAP ->
                permanent.tapped()
                        ? ProposedEvent.of(EventKind.UNTAP, permanent).citing("701.26b")
                        : null;
            case UNATTACH -> ProposedEvent.of(EventKind.UNATTACH, permanent).citing("701.3d");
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
            case FLIP ->
                permanent.identity().card().layout() == Card.Layout.FLIP && !permanent.backFace()
                        ? record(permanent, "710.2", "flips", () -> permanent.backFace(true))
                        : null;
            case TURN_FACE_UP -> FaceTurning.up(board, permanent);
            case TURN_FACE_DOWN -> FaceTurning.down(board, permanent);
            case TRANSFORM -> transforms(permanent) ? transform(permanent, execution.scope) : null;
            default -> null;
        };
        if (change != null) {
            execution.propose(change);
        }
        if (change != null
                && (plain == Instruction.PlainKind.TRANSFORM || plain == Instruction.PlainKind.TURN_FACE_UP)) {
            // Text that is not understood may be on the old face or on the new.
            unreadWatch.arise(UnreadTopic.TURNING, permanent);
            session.work().first(() -> unreadWatch.arise(UnreadTopic.TURNING, permanent));
        }
    }

    /** 702.95c. */
    void pair(Instruction.Pair pair, Execution execution) {
        List<Permanent> both =
                execution.scope.live(new Subject.Union(List.of(pair.first(), pair.second())), Permanent.class);
        if (both.size() == 2
                && both.stream()
                        .allMatch(one -> one.creature()
                                && one.pairedWith() == null
                                && one.controller() == execution.scope.you())) {
            execution.propose(record(
                    both.get(0), "702.95a", "is paired with " + both.get(1).label(), () -> {
                        both.get(0).pairedWith(both.get(1));
                        both.get(1).pairedWith(both.get(0));
                        board.stale().altered(both.get(1));
                    }));
        }
    }

    /** Neither total changes unless both can (119.7, 119.8). */
    void exchangeLife(List<Player> players, Execution execution) {
        long gain = players.size() == 2
                ? Numbers.add(players.get(1).life(), -players.get(0).life())
                : 0;
        if (gain != 0
                && !players.get(gain > 0 ? 0 : 1).under(RuleChange.CANT_GAIN_LIFE)
                && !players.get(gain > 0 ? 1 : 0).under(RuleChange.CANT_LOSE_LIFE)) {
            execution.propose(ProposedEvent.life(players.get(0), gain).citing("701.12c"));
            execution.propose(ProposedEvent.life(players.get(1), -gain).citing("701.12c"));
        }
    }

    private ProposedEvent transform(Permanent permanent, Scope scope) {
        boolean overtaken = scope.source() == permanent && scope.bindings().sourceTransformed;
        ProposedEvent change = ProposedEvent.transform(permanent, overtaken, () -> {
            permanent.backFace(!permanent.backFace());
            permanent.timestamp(board.tick());
            board.stale().altered(permanent);
            board.stack().stream()
                    .filter(entry -> entry.source() == permanent)
                    .forEach(entry -> entry.bindings().sourceTransformed = true);
            board.delayed().stream()
                    .filter(delayed -> delayed.source() == permanent)
                    .forEach(DelayedAbility::noteTransformation);
        });
        return change.told("701.27a", permanent.label() + (overtaken ? " would transform" : " transforms"));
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

    private ProposedEvent record(Permanent permanent, String rule, String predicate, Runnable action) {
        return ProposedEvent.records(permanent, () -> {
                    action.run();
                    board.stale().altered(permanent);
                })
                .told(rule, permanent.label() + " " + predicate);
    }

    private void toPlayer(Instruction.PlainKind plain, Player player, Execution execution) {
        switch (plain) {
            case WIN ->
                execution.propose(ProposedEvent.of(EventKind.WIN_GAME, player).citing("104.2b"));
            case LOSE ->
                execution.propose(ProposedEvent.of(EventKind.LOSE_GAME, player).citing("104.3e"));
            case DISCARD_HAND -> {
                execution.doneInAnyCase();
                player.pile(Zone.HAND)
                        .all()
                        .forEach(card ->
                                execution.propose(ProposedEvent.discard(card).citing("701.9a")));
            }
            case SHUFFLE ->
                execution.propose(ProposedEvent.records(player, () -> Chance.shuffle(board, player))
                        .told("701.24a", player.id() + " shuffles their library"));
            default -> {}
        }
    }

    private void toOther(Instruction.PlainKind plain, GameObject object, Execution execution) {
        if (object instanceof StackObject entry) {
            switch (plain) {
                case DOUBLE_X ->
                    execution.propose(ProposedEvent.records(entry, () -> {
                                entry.bindings().x = Numbers.multiply(entry.bindings().x, 2);
                                board.stale().altered(entry);
                            })
                            .told("107.3a", "the X of " + entry.label() + " is doubled"));
                case COUNTER -> execution.propose(stack.counter(entry));

                default -> {}
            }

        } else if (plain == Instruction.PlainKind.DISCARD && object.zone() == Zone.HAND) {
            execution.propose(ProposedEvent.discard(object).citing("701.9a"));
        } else if (plain == Instruction.PlainKind.ABANDON
                && object instanceof ZoneObject scheme
                && scheme.faceUpIn(CardType.SCHEME)) {
            execution.propose(decks.toBottom(scheme).told("701.33b", scheme.label() + " is abandoned"));
        }
    }
}
