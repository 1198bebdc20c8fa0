package dev.judgecall.magic.instruction;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.Chance;
import dev.judgecall.magic.choice.Option;
import dev.judgecall.magic.choice.PickAmong;
import dev.judgecall.magic.choice.PickOne;
import dev.judgecall.magic.choice.Prompt;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.ObjectLimit;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.report.Prose;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The instructions by which players choose among objects, search, and choose between piles. */
record TakingSteps(Session session, Board board, CardSteps.StepNotes notes) {
    private static final long ALL = Integer.MAX_VALUE;

    static boolean possible(CardStep.Take take, Scope scope) {
        return scope.live(take.players(), Player.class).stream()
                .map(scope::forEach)
                .allMatch(own -> {
                    List<Entity> among = own.live(take.among());
                    return take.wants().stream().anyMatch(want -> {
                        long least = own.amount(want.least());
                        return fitting(among, want.filter(), own).size() >= (least >= ALL ? 1 : Math.max(1, least));
                    });
                });
    }

    private static List<Entity> fitting(List<Entity> among, Filter filter, Scope scope) {
        return among.stream()
                .filter(entity -> entity instanceof GameObject object && scope.matches(filter, object))
                .toList();
    }

    void take(CardStep.Take take, Execution execution) {
        List<Entity> chosen = new ArrayList<>();
        List<Entity> rest = new ArrayList<>();
        List<Entity> earlier = List.of();
        for (Player player : execution.scope.live(take.players(), Player.class)) {
            Scope own = execution.scope.forEach(player);
            List<Entity> among = own.live(take.among());
            if (!earlier.isEmpty() && !Collections.disjoint(among, earlier)) {
                own.unread("a choice that several players make among the same objects");
            }
            earlier = among;
            List<Entity> left = new ArrayList<>(among);
            for (CardStep.Want want : take.wants()) {
                List<Entity> candidates = fitting(want.again() ? among : left, want.filter(), own);
                long most = Instructions.quantity(want.most(), own);
                List<Entity> picked = take.atRandom()
                        ? atRandom(player, candidates, most, own)
                        : pick(player, candidates, own.amount(want.least()), most, take.together(), own);
                picked.stream().filter(left::remove).forEach(chosen::add);
            }
            rest.addAll(left);
        }
        execution.scope.bindings().seen = rest;
        execution.actedOn(chosen);
        execution.introduces(() -> chosen);
    }

    private List<Entity> pick(
            Player player, List<Entity> candidates, long least, long most, Condition together, Scope scope) {
        if (together == Condition.Fact.ALWAYS) {
            return session.ask(PickAmong.between(player, candidates, least, most));
        }
        Predicate<List<Entity>> allowed = picked -> {
            Scope among = scope.forEach(player);
            among.bindings().it = picked;
            return picked.size() <= most && among.holds(together);
        };
        List<Entity> usual = new ArrayList<>();
        for (Entity candidate : candidates) {
            usual.add(candidate);
            if (!allowed.test(usual)) {
                usual.remove(usual.size() - 1);
            }
        }
        long fewest = Math.min(least, usual.size());
        return session.ask(PickAmong.fitting(
                player,
                fewest + " to " + usual.size(),
                candidates,
                usual,
                picked -> picked.size() >= fewest && allowed.test(picked)));
    }

    private List<Entity> atRandom(Player player, List<Entity> candidates, long number, Scope scope) {
        if (number >= candidates.size() || candidates.stream().allMatch(TakingSteps::unknown)) {
            return candidates.stream().limit(number).toList();
        }
        List<Entity> given = session.askOnlyIfAnswered(PickAmong.between(player, candidates, number, number));
        if (given != null) {
            return given;
        }
        List<Entity> left = new ArrayList<>(candidates);
        List<Entity> picked = new ArrayList<>();
        Entity source = Objects.requireNonNullElse(scope.source(), player);
        while (picked.size() < number) {
            picked.add(left.remove(Chance.outcome(board, source, left.size(), "608.2d", "choose")));
        }
        return picked;
    }

    private static boolean unknown(Entity entity) {
        return entity instanceof GameObject card && card.unknown();
    }

    void search(CardStep.Search search, Execution execution) {
        Scope scope = execution.scope;
        List<Entity> found = new ArrayList<>();
        List<Runnable> told = new ArrayList<>();
        boolean library = false;
        for (Player player : scope.live(search.players(), Player.class)) {
            Scope own = scope.forEach(player);
            for (Player owner : own.live(search.owner(), Player.class)) {
                search.wants().forEach(want -> found.addAll(find(search, want, player, owner, found, own)));
                library = searchesLibrary(search, player, owner, found, own);
                if (library) {
                    told.add(() -> {
                        notes.looked("701.23a", player, player.id() + " searches " + owner.id() + "'s library");
                        if (owner == player) {
                            notes.announce("search", player, 1);
                        }
                    });
                }
            }
        }
        told.forEach(Runnable::run);
        if (search.any()) {
            scope.bindings().tally = library ? 1 : 0;
        }
        execution.doneInAnyCase();
        execution.actedOn(found);
        execution.introduces(() -> found);
    }

    /** A search of a hidden zone for a stated quality need not find anything (701.23b, 701.23d). */
    private List<Entity> find(
            CardStep.Search search, CardStep.Want want, Player player, Player owner, List<Entity> taken, Scope scope) {
        boolean anyCard = want.filter() == Filter.Quality.CARD && search.together() == Condition.Fact.ALWAYS;
        long most = Instructions.quantity(want.most(), scope);
        long least = scope.amount(want.least());
        List<Entity> candidates = new ArrayList<>();
        List<Entity> found = new ArrayList<>();
        for (Zone zone : search.zones()) {
            for (ZoneObject card : owner.pile(zone).objects()) {
                if (card.unknown()) {
                    long copies = anyCard ? Math.min(card.cards(), most) : 0;
                    ObjectLimit.requireRoom(copies);
                    candidates.addAll(Collections.nCopies((int) copies, card));
                } else if (!taken.contains(card) && scope.matches(want.filter(), card)) {
                    (zone == Zone.GRAVEYARD && least >= ALL && !search.any() ? found : candidates).add(card);
                }
            }
        }
        found.addAll(pick(player, candidates, anyCard ? least : 0, most, search.together(), scope));
        for (Zone zone : search.zones()) {
            if (!anyCard && found.size() < most && owner.pile(zone).holdsUnknown()) {
                scope.unread("what the search could find among the unknown cards in " + owner.id() + "'s " + zone
                        + " (state the cards in `" + zone + "`)");
            }
        }
        return found;
    }

    /** With a choice of zones, the library may be searched, and so shuffled, though nothing is taken from it. */
    private boolean searchesLibrary(
            CardStep.Search search, Player player, Player owner, List<Entity> found, Scope scope) {
        if (!search.any()
                || found.stream()
                        .anyMatch(card -> card instanceof GameObject object && object.zone() == Zone.LIBRARY)) {
            return search.zones().contains(Zone.LIBRARY);
        }
        Prompt prompt = Prompt.about(
                "may",
                Objects.requireNonNullElse(scope.source(), player),
                player,
                "Does " + player.id() + " search the library too?");
        return owner.pile(Zone.LIBRARY).objects().stream().allMatch(ZoneObject::unknown)
                ? found.isEmpty()
                : session.ask(PickOne.whether(prompt, "true", "false"));
    }

    void timeTravel(Execution execution) {
        Player you = execution.scope.you();
        List<Entity> timed = Stream.<GameObject>concat(
                        board.permanents().stream().filter(permanent -> permanent.controller() == you),
                        you.pile(Zone.EXILE).objects().stream().filter(card -> card.has("suspend")))
                .filter(object -> object.count("time") > 0)
                .collect(Collectors.toCollection(ArrayList::new));
        List<Entity> sooner = session.ask(PickAmong.any(you, "remove a time counter from", timed));
        List<Entity> others =
                timed.stream().filter(object -> !sooner.contains(object)).toList();
        List<Entity> later = session.ask(PickAmong.any(you, "put a time counter on", others));
        sooner.forEach(object ->
                execution.propose(ProposedEvent.counters(object, "time", -1).citing("701.56a")));
        later.forEach(object ->
                execution.propose(ProposedEvent.counters(object, "time", 1).citing("701.56a")));
        execution.keepsResult(true);
    }

    void takePile(CardStep.TakePile step, Execution execution) {
        Scope scope = execution.scope;
        List<Entity> first = scope.bindings().those;
        List<Entity> second = scope.bindings().seen;
        if (Stream.concat(first.stream(), second.stream()).anyMatch(TakingSteps::unknown)) {
            scope.unread("what the unknown cards in the piles are");
        }
        boolean swap = false;
        for (Player player : scope.live(step.player(), Player.class)) {
            String text = "Which pile does " + player.id() + " choose: 1 " + Prose.ids(first) + ", or 2 "
                    + Prose.ids(second) + "?";
            swap = !(first.isEmpty() && second.isEmpty())
                    && session.ask(new PickOne<>(
                            Prompt.about("pile", player, player, text),
                            List.of(Option.word("1", false), Option.word("2", true))));
        }
        List<Entity> chosen = swap ? second : first;
        scope.bindings().seen = swap ? first : second;
        execution.actedOn(chosen);
        execution.introduces(() -> chosen);
    }
}
