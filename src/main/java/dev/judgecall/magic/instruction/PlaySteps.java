package dev.judgecall.magic.instruction;

import dev.judgecall.input.Names;
import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.PlayStep;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.choice.Option;
import dev.judgecall.magic.choice.PickOne;
import dev.judgecall.magic.choice.Prompt;
import dev.judgecall.magic.event.Destination;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Identity;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.text.effect.RuleChangeForms;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Carries out the instructions that copy, that pay a cost, and that tie a card to a permanent. */
record PlaySteps(Session session, Board board, LastingEffects lasting, StackEffects stack, CastingByEffect casting) {
    /** Returns false where an option can't be chosen, because it can't be done (608.2d). */
    boolean possible(PlayStep step, Scope scope) {
        if (step instanceof PlayStep.Pay pay) {
            return payers(pay, scope).anyMatch(payer -> casting.canPay(pay.cost(), payer));
        }
        return !(step instanceof PlayStep.CopyCards copy)
                || !scope.live(copy.cards()).isEmpty();
    }

    void carryOut(PlayStep step, Execution execution) {
        Scope scope = execution.scope;
        if (step instanceof PlayStep.Copy copy) {
            stack.copy(copy, scope, execution::actedOn);
        } else if (step instanceof PlayStep.CopyCards copy) {
            copyCards(copy, execution);
        } else if (step instanceof PlayStep.CopyNamed copy) {
            copyNamed(copy, execution);
        } else if (step instanceof PlayStep.Pay pay) {
            List<Scope> able = payers(pay, scope)
                    .filter(payer -> casting.canPay(pay.cost(), payer))
                    .toList();
            able.forEach(payer -> casting.pay(pay.cost(), payer));
            execution.keepsResult(!able.isEmpty());
        } else if (step instanceof PlayStep.Encode encode) {
            encode(encode, execution);
        } else if (step instanceof PlayStep.Meld meld) {
            meld(meld, execution);
        } else if (step instanceof PlayStep.Noted) {
            execution.keepsResult(scope.bindings().done);
        } else {
            PlayStep.Link link = (PlayStep.Link) step;
            scope.live(link.permanent(), Permanent.class)
                    .forEach(permanent -> lasting.change(
                            scope.live(link.cards()),
                            RuleChangeForms.LINK,
                            Until.FOREVER,
                            Scope.of(board, permanent),
                            board.tick(),
                            false));
            execution.keepsResult(true);
        }
    }

    private Stream<Scope> payers(PlayStep.Pay pay, Scope scope) {
        return scope.live(pay.player(), Player.class).stream()
                .map(payer -> new Scope(
                        board,
                        Objects.requireNonNullElseGet(scope.source(), () -> Tokens.nameless(null, payer)),
                        payer,
                        scope.bindings().copy()));
    }

    private void copyCards(PlayStep.CopyCards instruction, Execution execution) {
        Scope scope = execution.scope;
        List<ZoneObject> cards = scope.live(instruction.cards(), ZoneObject.class);
        List<ZoneObject> copies = new ArrayList<>();
        for (Player player : scope.live(instruction.player(), Player.class)) {
            for (ZoneObject card : instruction.one() ? cards.stream().limit(1).toList() : cards) {
                if (card.unknown() || card.faceDown()) {
                    scope.unread("what the hidden card that is copied is");
                    continue;
                }
                for (long i = scope.amount(instruction.times()); i > 0; i--) {
                    copies.add(place(new ZoneObject(Tokens.spellCopy(board, card, player), card.zone())));
                }
            }
        }
        execution.actedOn(copies);
    }

    private ZoneObject place(ZoneObject copy) {
        copy.timestamp(board.clock());
        board.add(copy, false);
        return copy;
    }

    /** The copy is made outside the game. The command zone stands in for that, as nothing looks for a spell there. */
    private void copyNamed(PlayStep.CopyNamed instruction, Execution execution) {
        GameObject source = Objects.requireNonNull(execution.scope.source());
        Player player = execution.scope.you();
        List<Option<String>> open = instruction.names().stream()
                .filter(name -> !source.designated(chosenMark(name)))
                .map(name -> Option.word(name, name))
                .toList();
        if (open.isEmpty()) {
            return;
        }
        String name = session.ask(new PickOne<>(
                Prompt.about("name", source, player, "Which card does " + player.id() + " create a copy of?"), open));
        source.designate(chosenMark(name), true);
        Card card = known(name, execution.scope);
        if (card != null) {
            Identity copy = new Identity(
                    Tokens.freshId(board, name),
                    card,
                    ObjectState.of(card.name()).copy(true).build(),
                    player);
            execution.actedOn(List.of(place(new ZoneObject(copy, Zone.COMMAND))));
        }
    }

    private static String chosenMark(String name) {
        return "chose " + Names.key(name);
    }

    private @Nullable Card known(String name, Scope scope) {
        Card card = stack.cardNamed(name);
        if (card == null) {
            scope.unread("what the card named " + name + " is (define it under `cards`)");
        }
        return card;
    }

    private void encode(PlayStep.Encode encode, Execution execution) {
        List<Entity> hosts = execution.scope.live(encode.host());
        for (GameObject card :
                hosts.isEmpty() ? List.<GameObject>of() : execution.scope.live(Subject.Ref.SELF, GameObject.class)) {

            Destination exile =
                    new Destination(Zone.EXILE).markedBy(exiled -> exiled.designate(PlayStep.ENCODED, true));
            execution.propose(ProposedEvent.move(card, exile)
                    .told("702.99a", card.label() + " is exiled, encoded on " + Prose.labels(hosts)));
        }
        session.work().first(() -> {
            for (Entity outcome : execution.outcome()) {
                if (outcome instanceof ZoneObject card && card.zone() == Zone.EXILE) {
                    lasting.change(
                            hosts, encode.gains(), Until.SOURCE_LEAVES, Scope.of(board, card), board.tick(), false);
                }
            }
        });
    }

    private void meld(PlayStep.Meld meld, Execution execution) {
        List<ZoneObject> cards = execution.scope.live(meld.cards(), ZoneObject.class);
        Card melded = cards.size() == 2 && cards.stream().allMatch(PlaySteps::meldCard)
                ? known(meld.name(), execution.scope)
                : null;
        if (melded == null) {
            return;
        }
        Identity whole = new Identity(
                cards.get(0).id() + "-melded",
                melded,
                ObjectState.of(melded.name()).build(),
                cards.get(0).owner());
        whole.merge(cards.stream().map(GameObject::identity).toList(), false);
        if (cards.stream().anyMatch(GameObject::commander)) {
            execution.scope.unread("a commander that is part of a melded permanent");
        }
        execution.propose(ProposedEvent.move(new ZoneObject(whole, null), Zone.BATTLEFIELD)
                .told("701.42a", Prose.labels(cards) + " meld into " + meld.name()));
        session.work().first(() -> {
            if (whole.current() instanceof Permanent) {
                cards.forEach(card -> board.remove(card, null));
            }
        });
    }

    /** 701.42b. */
    private static boolean meldCard(ZoneObject card) {
        String text = card.identity().card().front().text();
        return !card.token()
                && card.zone() == Zone.EXILE
                && (text.contains("meld them into") || text.contains("Melds with"));
    }
}
