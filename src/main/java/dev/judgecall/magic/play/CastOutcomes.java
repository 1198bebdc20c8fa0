package dev.judgecall.magic.play;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.DelayedAbility;
import dev.judgecall.magic.choice.PickNumber;
import dev.judgecall.magic.choice.Prompt;
import dev.judgecall.magic.event.Destination;
import dev.judgecall.magic.event.Events;
import dev.judgecall.magic.event.InherentReplacements;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.event.Results;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Bindings;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.stack.Merging;
import dev.judgecall.magic.trigger.Triggers;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** What a way of casting makes of a card later, once a rule has found that it applies. */
public final class CastOutcomes {
    private final Session session;

    private final Events events;
    private final Triggers triggers;
    private final InherentReplacements inherent;

    private final Board board;
    private final BiConsumer<List<Instruction>, Scope> performer;

    public CastOutcomes(
            Session session,
            Board board,
            Events events,
            Triggers triggers,
            InherentReplacements inherent,
            BiConsumer<List<Instruction>, Scope> performer) {
        this.performer = performer;
        this.session = session;
        this.board = board;

        this.events = events;
        this.triggers = triggers;
        this.inherent = inherent;
    }

    /** The spell is exiled wherever else it would go. */
    public void exile(ProposedEvent move, String rule, String why) {
        inherent.sendElsewhere(move, new Destination(Zone.EXILE), true, rule, why, card -> {});
    }

    public void buyBack(ProposedEvent move) {
        inherent.sendElsewhere(move, new Destination(Zone.HAND), false, "702.27a", "was cast with buyback", card -> {});
    }

    public void rebound(ProposedEvent move) {
        Player player = move.subject().controller();
        inherent.sendElsewhere(
                move,
                new Destination(Zone.EXILE),
                false,
                "702.88a",
                "has rebound",
                card -> delay(Step.UPKEEP, player, player, card, "You may cast it without paying its mana cost."));
    }

    public void madness(ProposedEvent discard) {
        inherent.sendElsewhere(discard, new Destination(Zone.EXILE), false, "702.35a", "has madness", card -> {
            Bindings bindings = new Bindings();
            bindings.it = List.of(card);
            triggers.reflexive(
                    card,
                    card.owner(),
                    bindings,
                    "You may cast it for its madness cost. If you don't, put it into its owner's graveyard.",
                    session.log().context());
        });
    }

    public void goOnAdventure(ProposedEvent move) {
        Player player = move.subject().controller();
        events.redirect(move, "715.3d", new Destination(Zone.EXILE).markedBy(card -> {
                    card.designate("on an adventure", true);
                    card.chosen(player == card.owner() ? Map.of() : Map.of("player", player.id()));
                }));
    }

    public void shuffleOmen(ProposedEvent move) {
        events.redirect(move, "720.3d", new Destination(Zone.LIBRARY).with(Placement.Flag.SHUFFLED));
    }

    /** 702.94a. The card is taken to be revealed, since its owner can still decline to cast it. */
    public void miracle(ProposedEvent draw) {
        Player player = draw.subject().controller();
        Scope scope = new Scope(board, (GameObject) draw.subject(), player, new Bindings());
        if (scope.amount(new Amount.Happened(EventPattern.of(EventKind.DRAW, Subject.Ref.YOU), true, false)) == 0) {
            events.afterwards(draw, card -> {
                Bindings bindings = new Bindings();
                bindings.it = List.of(card);
                if (card.zone() == Zone.HAND) {
                    triggers.reflexive(
                            card,
                            player,
                            bindings,
                            "You may cast it for its miracle cost.",
                            session.log().context());
                }
            });
        }
    }

    /** Has something done to the entering permanent as the next such step begins. */
    public void atNext(Step step, ProposedEvent entering, String text) {
        Permanent arrival = Objects.requireNonNull(entering.arrival());
        Player player = entering.subject().controller();
        events.afterwards(entering, permanent -> delay(step, null, player, arrival, text));
    }

    private void delay(Step step, @Nullable Player turnOf, Player controller, GameObject object, String text) {
        triggers.delay(new DelayedAbility(step, turnOf, controller, object, List.of(object), text));
        session.log()
                .add(
                        "effect",
                        "603.7a",
                        object.id(),
                        "An ability waits for the " + step + " step: \"" + text + "\"",
                        session.log().context());
    }

    /** It attacks what the creature that paid for it did. */
    public void sneakIn(ProposedEvent entering) {
        events.enterInPlace(entering, ((StackObject) entering.subject()).bindings().other);
    }

    /** The ability waits for the upkeep after this one too. */
    public void repeat(DelayedAbility epic) {
        triggers.delay(new DelayedAbility(
                        epic.at(), epic.turnOf(), epic.controller(), epic.source(), epic.objects(), epic.text())
                .within(new DelayedAbility.Window(board.turn().number() + 1L, null, null)));
    }

    /** Once the permanent is face up, does what its text says of that. */
    public void asTurnedUp(ProposedEvent turning) {
        session.work().first(() -> {
            for (Ability.Replacement ability :
                    turning.subject().characteristics().abilities(Ability.Replacement.class)) {
                if (turning.performed()
                        && ability.event().kind() == EventKind.TURN_FACE_UP
                        && ability.zones().isEmpty()) {
                    performer.accept(ability.also(), Scope.of(board, (GameObject) turning.subject()));
                }
            }
        });
    }

    /** Has the Saga's controller choose its chapter, and hands that over. */
    public void readAhead(ProposedEvent entering, Results results) {
        Permanent saga = Objects.requireNonNull(entering.arrival());
        Prompt prompt = Prompt.about(
                "number",
                saga,
                saga.controller(),
                "With which chapter does " + saga.controller().id() + " begin " + saga.label() + "?");
        session.attempt(() -> {
            long chapter = session.ask(new PickNumber(prompt, 1, Math.max(1, saga.finalChapter())));
            saga.chosen(Map.of("number", Long.toString(chapter)));
            results.enterWith(entering, "lore", chapter);
        });
    }

    /** Returns whether the Saga entered this turn. History may not have its arrival yet as it gets its first counters. */
    public boolean justEntered(Entity saga, long loreBefore) {
        return saga instanceof Permanent permanent
                && (permanent.marks().contains("entered") || (loreBefore == 0 && permanent.summoningSick()));
    }

    public boolean waits(DelayedAbility epic) {
        Long first = epic.window().firstTurn();
        return first != null && first > board.turn().number();
    }

    /** Once the permanent has left, each of its components is a card or token of its own there (730.3). */
    public void comeApart(ProposedEvent move) {
        events.afterwards(move, card -> new Merging(session, board, triggers).split(move, card));
    }
}
