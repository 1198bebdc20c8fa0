package dev.judgecall.magic.run;

import dev.judgecall.kernel.Log;
import dev.judgecall.kernel.Numbers;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.event.Destination;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.event.TokenBatch;
import dev.judgecall.magic.instruction.Phasing;
import dev.judgecall.magic.instruction.Tokens;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Bindings;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Identity;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.setup.CounterKinds;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Carries out what the host reports, as the same instruction of a resolving spell would be. */
final class HostActions {
    private final Mechanics mechanics;
    private final Board board;
    private final LiveReferences references;
    private final Function<Action.Create, ValidCreation> creations;

    /** An object to create, in normal form, with its card. */
    record ValidCreation(List<ObjectState> objects, Map<String, Card> cards) {}

    HostActions(Mechanics mechanics, LiveReferences references, Function<Action.Create, ValidCreation> creations) {
        this.mechanics = mechanics;
        this.references = references;
        this.creations = creations;
        board = mechanics.board;
    }

    void perform(Action.Host action) {
        if (action instanceof Action.Damage damage) {
            GameObject source = damage.source() == null ? null : references.object(damage.source());
            long amount = number(damage.amount(), 0);
            each(
                    damage.to(),
                    Entity.class,
                    to -> ProposedEvent.damage(source, to, amount, damage.combat())
                            .citing(damage.combat() ? "120.2a" : "120.2b"));
        } else if (action instanceof Action.Destroy destroy) {
            each(
                    destroy.objects(),
                    Permanent.class,
                    permanent -> ProposedEvent.of(EventKind.DESTROY, permanent).citing("701.8a"));
        } else if (action instanceof Action.Sacrifice sacrifice) {
            each(
                    sacrifice.objects(),
                    Permanent.class,
                    permanent -> ProposedEvent.sacrifice(permanent).citing("701.21a"));
        } else if (action instanceof Action.PhaseOut phase) {
            each(phase.objects(), Permanent.class, permanent -> Phasing.out(board, permanent));
        } else if (action instanceof Action.SetDamage set) {
            long amount = number(set.amount(), 0);
            references.present(set.objects(), Permanent.class).forEach(permanent -> setDamage(permanent, amount));
        } else if (action instanceof Action.Move move) {
            Player controller = move.player() == null ? null : references.player(move.player());
            each(
                    move.objects(),
                    GameObject.class,
                    object -> ProposedEvent.move(object, new Destination(move.to()).under(controller))
                            .citing("400.7"));
        } else if (action instanceof Action.Life life) {
            Player player = references.player(life.player());
            each(
                    List.of(player.id()),
                    Player.class,
                    same -> ProposedEvent.life(player, number(life.change(), -Numbers.LIMIT))
                            .citing("119.3"));
        } else if (action instanceof Action.Counters counters) {
            long change = number(counters.change(), -Numbers.LIMIT);
            String kind = CounterKinds.normal(counters.kind());
            each(
                    counters.to(),
                    Entity.class,
                    on -> ProposedEvent.counters(on, kind, change).citing("122.1"));
        } else if (action instanceof Action.Together together) {
            mechanics
                    .session
                    .work()
                    .first(together.actions().stream()
                            .<Runnable>map(part -> () -> perform(part))
                            .toList());
        } else {
            performOther(action);
        }
    }

    private void performOther(Action.Host action) {
        if (action instanceof Action.Draw draw) {
            Instruction draws = new Instruction.Counted(
                    Instruction.CountedKind.DRAW, Subject.Ref.YOU, new Amount.Fixed(number(draw.count(), 0)));
            mechanics.performer.perform(List.of(draws), scope(draw.player()));
        } else if (action instanceof Action.Tap tap) {
            each(
                    tap.objects(),
                    Permanent.class,
                    permanent -> ProposedEvent.of(EventKind.TAP, permanent).citing("701.26a"));
        } else if (action instanceof Action.Untap untap) {
            references.present(untap.objects(), Permanent.class).stream()
                    .filter(Permanent::tapped)
                    .forEach(permanent -> mechanics.events.propose(
                            ProposedEvent.of(EventKind.UNTAP, permanent).citing("701.26b")));
        } else if (action instanceof Action.Attach attach) {
            Entity host = attach.to() == null ? null : references.one(attach.to());
            if (attach.to() == null || host != null) {
                each(
                        List.of(attach.object()),
                        Permanent.class,
                        permanent -> host == null
                                ? ProposedEvent.of(EventKind.UNATTACH, permanent)
                                        .citing("701.3d")
                                : ProposedEvent.attach(permanent, host).citing("701.3a"));
            }
        } else if (action instanceof Action.Control control) {
            List<Entity> objects = new ArrayList<>(references.present(control.objects(), GameObject.class));
            objects.removeIf(ZoneObject.class::isInstance);
            mechanics.lasting.change(
                    objects,
                    List.of(Modification.Simple.CONTROL),
                    Until.FOREVER,
                    scope(control.player()),
                    board.tick(),
                    false);
        } else if (action instanceof Action.AddEffect add) {
            Long stated = add.effect().timestamp();
            StatedEffects.begin(mechanics, references, add.effect(), stated == null ? board.tick() : stated, true);
        } else if (action instanceof Action.Create create) {
            ValidCreation valid = creations.apply(create);
            Player player = references.player(create.player());
            valid.objects()
                    .forEach(object -> create(
                            player, object, Objects.requireNonNull(valid.cards().get(object.id()))));
        } else {
            throw references.fault("This is not an action that the referee knows. Use one of the records in Action.");
        }
    }

    private void setDamage(Permanent permanent, long amount) {
        permanent.damage(amount);
        board.stale().changed(permanent);
        Log log = mechanics.session.log();
        log.blame(
                permanent,
                log.add(
                        "change",
                        "120.6",
                        permanent.id(),
                        Prose.sentence(permanent.label() + " has " + amount + " damage marked on it")));
    }

    private void create(Player player, ObjectState object, Card card) {
        String id = Objects.requireNonNull(object.id());
        if (board.idTaken(id)) {
            throw references.fault("The id \"" + id + "\" is in use. Give the new object another.");
        }
        Identity first =
                new Identity(id, card, object, object.owner() == null ? player : references.player(object.owner()));
        Player protector = object.protector() == null ? null : references.player(object.protector());
        Destination destination = new Destination(Zone.BATTLEFIELD)
                .under(player)
                .withCounters(object.counters())
                .preparedBy(permanent -> {
                    Loader.describeAnywhere(permanent, object);
                    Loader.describeStatus(permanent, object);
                    permanent.protector(protector);
                });
        if (object.attachedTo() != null) {
            destination.attachedTo(references.one(object.attachedTo()));
        }
        if (object.attacking() != null) {
            destination.attacking(references.one(object.attacking()));
        }
        if (!object.token()) {
            mechanics.events.propose(
                    ProposedEvent.move(new ZoneObject(first, null), destination).citing("400.7"));
            return;
        }
        // If an effect makes more tokens of it, the first gets the id.
        Iterator<Identity> named = List.of(first).iterator();
        mechanics.events.propose(ProposedEvent.tokens(
                        player,
                        new TokenBatch(
                                first.card().front(),
                                1,
                                () -> named.hasNext() ? named.next() : Tokens.another(board, first)),
                        face -> Tokens.of(board, face, player),
                        destination)
                .citing("701.7a"));
    }

    private Scope scope(String player) {
        return new Scope(board, null, references.player(player), new Bindings());
    }

    private <T extends Entity> void each(List<String> subjects, Class<T> kind, Function<T, ProposedEvent> change) {
        for (T subject : references.present(subjects, kind)) {
            mechanics.events.propose(change.apply(subject));
        }
    }

    private long number(long value, long least) {
        if (value < least || value > Numbers.LIMIT) {
            throw references.fault(
                    "The number " + value + " is out of range. Use one from " + least + " to " + Numbers.LIMIT + ".");
        }
        return value;
    }
}
