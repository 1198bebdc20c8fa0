package dev.judgecall.magic.instruction;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.Chance;
import dev.judgecall.magic.choice.Option;
import dev.judgecall.magic.choice.PickAmong;
import dev.judgecall.magic.choice.PickArrangement;
import dev.judgecall.magic.choice.PickOne;
import dev.judgecall.magic.choice.Prompt;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Pile;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.type.CardType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The instructions that look at a library from its top, and that put cards in their places there. */
record LibrarySteps(Session session, Board board, CardSteps.StepNotes notes) {
    private static final long BOTTOM = Long.MAX_VALUE;
    private static final Filter LAND = new Filter.OfType(CardType.LAND);

    void look(CardStep.Look look, Execution execution) {
        Scope scope = execution.scope;
        List<GameObject> cards = scope.live(look.cards(), GameObject.class);
        if (look.cards() instanceof Subject.Top) {
            byOwner(cards).forEach((owner, top) -> Chance.takeFromTop(board, owner, top.size()));
            scope.bindings().seen = List.copyOf(cards);
        }
        if (look.reveal()) {
            notes.revealed(cards);
        } else if (!cards.isEmpty()) {
            scope.live(look.player())
                    .forEach(player ->
                            notes.looked("701.20e", player, player.id() + " looks at " + Prose.labels(cards)));
        }
        execution.keepsResult(true);
    }

    private static Map<Player, List<GameObject>> byOwner(List<GameObject> cards) {
        return cards.stream()
                .collect(Collectors.groupingBy(GameObject::owner, LinkedHashMap::new, Collectors.toList()));
    }

    /** It stops at an unknown card, which the test reports. */
    void dig(CardStep.Dig dig, Execution execution) {
        Scope scope = execution.scope;
        List<Entity> found = new ArrayList<>();
        List<Entity> rest = new ArrayList<>();
        for (Player player : scope.live(dig.players(), Player.class)) {
            Scope own = scope.forEach(player);
            long wanted = own.amount(dig.number());
            List<ZoneObject> cards = new ArrayList<>();
            for (ZoneObject card : player.pile(Zone.LIBRARY).objects()) {
                if (wanted <= 0) {
                    break;
                }
                if (card.unknown()) {
                    scope.unread("what the unknown cards in " + player.id() + "'s library are");
                    break;
                }
                boolean fits = own.matches(dig.filter(), card);
                wanted -= fits ? own.about(card).amount(dig.worth()) : 0;
                (fits ? found : rest).add(card);
                cards.add(card);
            }
            Chance.takeFromTop(board, player, cards.size());
            if (dig.exile()) {
                cards.forEach(card ->
                        execution.propose(ProposedEvent.move(card, Zone.EXILE).citing("701.13a")));
            } else {
                notes.revealed(cards);
            }
        }
        scope.bindings().seen = rest;
        execution.doneInAnyCase();
        execution.actedOn(found);
        execution.introduces(() -> found);
    }

    void arrange(CardStep.Arrange step, Execution execution) {
        Scope scope = execution.scope;
        List<GameObject> all = scope.live(step.cards(), GameObject.class);
        List<Runnable> placings = new ArrayList<>();
        byOwner(all).forEach((owner, cards) -> {
            Player player = step.player() == null
                    ? owner
                    : scope.live(step.player(), Player.class).stream()
                            .findFirst()
                            .orElse(owner);
            if (step.end() == CardStep.End.EACH_EITHER) {
                List<Entity> low = session.ask(PickAmong.any(player, "put on the bottom", cards));
                for (boolean bottom : List.of(true, false)) {
                    List<GameObject> some = ordered(
                            player,
                            cards.stream()
                                    .filter(card -> low.contains(card) == bottom)
                                    .toList(),
                            bottom);
                    placings.add(() -> put(owner, some, bottom ? BOTTOM : 0, false, execution));
                }
                return;
            }
            boolean bottom = step.end() == CardStep.End.EITHER
                    ? choosesBottom(player, cards)
                    : step.end() == CardStep.End.BOTTOM;
            List<GameObject> order = step.atRandom() ? cards : ordered(player, cards, bottom);
            long under = bottom ? BOTTOM : Instructions.quantity(step.under(), scope);
            placings.add(() -> put(owner, order, under, step.atRandom(), execution));
        });
        placings.forEach(Runnable::run);
        execution.actedOn(all);
    }

    private boolean choosesBottom(Player player, List<GameObject> cards) {
        String text = "Does " + player.id() + " put " + Prose.labels(cards) + " on the top or the bottom?";
        return session.ask(new PickOne<>(
                Prompt.about("arrange", player, player, text),
                List.of(Option.word("top", false), Option.word("bottom", true))));
    }

    private <E extends GameObject> List<E> ordered(Player player, List<E> cards, boolean bottom) {
        return cards.size() < 2
                ? cards
                : session.ask(new PickArrangement<>(player, cards, bottom ? "on the bottom" : "on top"));
    }

    /** Cards from elsewhere change zones first. Those that are in the library stay the objects that they are. */
    private void put(Player owner, List<GameObject> cards, long under, boolean atRandom, Execution execution) {
        List<Supplier<List<Entity>>> arrivals = new ArrayList<>();
        for (GameObject card : cards) {
            if (card.zone() == Zone.LIBRARY) {
                arrivals.add(() -> List.of(card));
            } else {
                ProposedEvent move = ProposedEvent.move(card, Zone.LIBRARY).citing("400.7");
                execution.propose(move);
                arrivals.add(move::outcome);
            }
        }
        session.work().first(() -> {
            List<ZoneObject> there = new ArrayList<>();
            for (Supplier<List<Entity>> arrival : arrivals) {
                for (Entity entity : arrival.get()) {
                    if (entity instanceof ZoneObject card && card.zone() == Zone.LIBRARY) {
                        there.add(card);
                    }
                }
            }
            if (atRandom && there.size() > 1 && !there.stream().allMatch(ZoneObject::unknown)) {
                Collections.shuffle(there, board.random());
                if (under == BOTTOM) {
                    there.forEach(card -> board.assumed().buriedAtRandom(owner.id()));
                } else {
                    board.assumed().shuffled(owner.id());
                }
            }
            place(owner, there, under);
        });
    }

    private void place(Player owner, List<ZoneObject> cards, long under) {
        if (cards.isEmpty()) {
            return;
        }
        owner.pile(Zone.LIBRARY).place(cards, under);
        board.stale().gameAltered();
        String where = under == BOTTOM
                ? "On the bottom of "
                : under == 0 ? "On top of " : "Under " + Prose.counted(under, "card") + " of ";
        notes.looked(
                under == BOTTOM || under == 0 ? "401.4" : "401.7",
                owner,
                where + owner.id() + "'s library: " + Prose.labels(cards));
    }

    /** All decide, and then the cards move (701.22c). */
    void sift(CardStep.Sift sift, Execution execution) {
        List<Runnable> moves = new ArrayList<>();
        for (Player player : execution.scope.live(sift.players(), Player.class)) {
            long number = execution.scope.forEach(player).amount(sift.cards());
            if (number <= 0) {
                // 701.22b, 701.25c
                continue;
            }
            Pile library = player.pile(Zone.LIBRARY);
            boolean idle = !sift.surveil()
                    && (library.size() < 2 || library.objects().stream().allMatch(ZoneObject::unknown));
            List<ZoneObject> top = new ArrayList<>(idle ? List.of() : library.top(number));
            String purpose = sift.surveil() ? "put into the graveyard" : "put on the bottom";
            List<ZoneObject> picked = session.ask(PickAmong.any(player, purpose, top)).stream()
                    .map(ZoneObject.class::cast)
                    .toList();
            picked.forEach(top::remove);
            List<ZoneObject> away = sift.surveil() ? picked : ordered(player, picked, true);
            List<ZoneObject> kept = ordered(player, top, false);
            moves.add(() -> sift(player, number, sift.surveil(), away, kept, execution));
        }
        moves.forEach(Runnable::run);
        execution.keepsResult(true);
    }

    private void sift(
            Player player,
            long number,
            boolean surveil,
            List<ZoneObject> away,
            List<ZoneObject> kept,
            Execution execution) {
        Chance.takeFromTop(board, player, (long) away.size() + kept.size());
        notes.looked(
                surveil ? "701.25a" : "701.22a", player, player.id() + (surveil ? " surveils " : " scries ") + number);
        if (surveil) {
            away.forEach(card ->
                    execution.propose(ProposedEvent.move(card, Zone.GRAVEYARD).citing("701.25a")));
        }
        session.work().first(() -> {
            place(player, surveil ? List.of() : away, BOTTOM);
            place(player, kept, 0);
            notes.announce(surveil ? "surveil" : "scry", player, number);
        });
    }

    void explore(CardStep.Explore explore, Execution execution) {
        Scope scope = execution.scope;
        for (Entity explorer : scope.list(explore.permanent())) {
            Player player = explorer.controller();
            List<ZoneObject> top = player.pile(Zone.LIBRARY).top(1);
            boolean land = !top.isEmpty() && scope.matches(LAND, top.get(0));
            boolean known = top.stream().noneMatch(ZoneObject::unknown);
            boolean buries =
                    known && !land && !top.isEmpty() && whether(player, explorer, top.get(0), "into the graveyard");
            Chance.takeFromTop(board, player, 1);
            notes.revealed(top);
            if (land || buries) {
                execution.propose(ProposedEvent.move(top.get(0), land ? Zone.HAND : Zone.GRAVEYARD)
                        .citing("701.44a"));
            }
            if (known && !land && explorer instanceof Permanent && explorer.present()) {
                execution.propose(ProposedEvent.counters(explorer, "+1/+1", 1).citing("701.44a"));
            }
            session.work().first(() -> notes.announce("explore", explorer, 1));
        }
        execution.keepsResult(true);
    }

    private boolean whether(Player player, Entity about, ZoneObject card, String where) {
        String text = "Does " + player.id() + " put " + card.label() + " " + where + "?";
        return session.ask(PickOne.whether(Prompt.about("may", about, player, text), "true", "false"));
    }

    void clash(CardStep.Clash clash, Execution execution) {
        Scope scope = execution.scope;
        Player you = scope.you();
        Entity source = Objects.requireNonNullElse(scope.source(), you);
        List<Player> opponents = scope.live(clash.opponents(), Player.class);
        Prompt whom = Prompt.about("player", source, you, "With whom does " + you.id() + " clash?");
        Player opponent = opponents.isEmpty() ? you : session.ask(new PickOne<>(whom, Option.of(opponents)));
        List<Player> clashing = board.apnap().stream()
                .filter(player -> player == you || player == opponent)
                .toList();
        List<Player> burying = new ArrayList<>();
        for (Player player : clashing) {
            Pile library = player.pile(Zone.LIBRARY);
            if (library.size() > 1
                    && !library.objects().stream().allMatch(ZoneObject::unknown)
                    && whether(player, source, library.top(1).get(0), "on the bottom")) {
                burying.add(player);
            }
        }
        long outcome = Long.signum(revealedValue(you, scope) - revealedValue(opponent, scope));
        burying.forEach(player -> place(player, player.pile(Zone.LIBRARY).top(1), BOTTOM));
        clashing.forEach(player -> notes.announce("clash", player, 1));
        if (outcome != 0) {
            Player winner = outcome > 0 ? you : opponent;
            notes.chanced("701.30d", winner, winner.id() + " wins the clash");
            notes.announce("win a clash", winner, 1);
        }
        if (scope.source() != null && clash.remembered()) {
            Map<String, String> chosen = new LinkedHashMap<>(scope.source().chosen());
            chosen.put("player", opponent.id());
            scope.source().chosen(chosen);
        }
        scope.bindings().tally = outcome;
        execution.keepsResult(true);
    }

    /** Returns the mana value of the top card, or -1 if there is none. */
    private long revealedValue(Player player, Scope scope) {
        List<ZoneObject> top = player.pile(Zone.LIBRARY).top(1);
        Chance.takeFromTop(board, player, 1);
        notes.revealed(top);
        if (top.stream().anyMatch(ZoneObject::unknown)) {
            scope.unread("what the top card of " + player.id() + "'s library is");
        }
        return top.isEmpty() ? -1 : scope.about(top.get(0)).amount(new Amount.Total(Stat.MANA_VALUE, Subject.Ref.IT));
    }
}
