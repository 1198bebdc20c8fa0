package dev.judgecall.magic.event;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Aspect;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Instead;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.choice.Option;
import dev.judgecall.magic.choice.PickAmong;
import dev.judgecall.magic.choice.PickNumber;
import dev.judgecall.magic.choice.PickOne;
import dev.judgecall.magic.choice.PickValue;
import dev.judgecall.magic.choice.Prompt;
import dev.judgecall.magic.meaning.Sacrifices;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.report.Prose;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The choices that are made as a permanent enters (614.12a). */
final class EntryChoices {
    private EntryChoices() {}

    /** Returns what was chosen, or null if that makes no difference. */
    static @Nullable String make(Session session, CardStep step, Destination destination, Scope scope) {
        Permanent arrival = Objects.requireNonNull(destination.arrival);
        if (step instanceof CardStep.Name name) {
            String value =
                    arrival.chosen().containsKey(name.what()) ? null : PickValue.choose(session, name, arrival, scope);
            if (value == null) {
                return null;
            }
            Map<String, String> chosen = new LinkedHashMap<>(arrival.chosen());
            chosen.put(name.what(), value);
            arrival.chosen(chosen);
            return "the chosen " + name.what() + " is " + value;
        }
        // "You may reveal one of these cards. If you don't, it enters tapped."
        boolean can = scope.live(((CardStep.Reveal) step).cards()).stream()
                .anyMatch(card -> !card.id().equals(arrival.id()));
        Player you = scope.you();
        Prompt prompt =
                Prompt.about("may", arrival, you, "Does " + you.id() + " reveal a card for " + arrival.label() + "?");
        if (can && session.ask(PickOne.whether(prompt, "true", "false"))) {
            return you.id() + " reveals a card";
        }
        destination.flags.add(Placement.Flag.TAPPED);
        return "no card is revealed, so it enters tapped";
    }

    /** The permanent that would enter is made anew, for its new controller (616.1b). */
    static @Nullable String giveAway(Session session, Destination destination, Scope scope) {
        CardStep.Name who = new CardStep.Name(Subject.Ref.YOU, "player", List.of(), Subject.Ref.OPPONENTS, false);
        String id = PickValue.choose(session, who, Objects.requireNonNull(destination.arrival), scope);
        destination.givenAway = true;
        for (Player player : scope.board().players()) {
            if (player.id().equals(id)) {
                destination.under(player).arrival = null;
                return "it enters under " + id + "'s control";
            }
        }
        return null;
    }

    /** Has something given up or noted, keeps how much as the chosen number, and returns what was done. */
    static String number(Session session, Events events, Instead instead, Permanent arrival, Scope scope) {
        Player you = scope.you();
        long number;
        String what;
        if (instead instanceof Instead.EnterGiving giving) {
            List<Entity> all = scope.live(giving.among());
            all.removeIf(one -> one instanceof Permanent permanent
                    ? events.moving(one) || permanent.under(RuleChange.CANT_BE_SACRIFICED)
                    : !((GameObject) one).unknown() && events.moving(one));
            List<Entity> given = giving.all() ? all : session.ask(PickAmong.any(you, "sacrifice", all));
            given.forEach(one -> events.propose(
                    one instanceof Permanent permanent
                            ? ProposedEvent.sacrifice(permanent).citing("701.21a")
                            : ProposedEvent.discard((GameObject) one).citing("701.9a")));
            number = given.size();
            what = you.id() + " gives up " + (given.isEmpty() ? "nothing" : Prose.labels(given));
        } else if (instead instanceof Instead.EnterPayingLife paying) {
            Prompt prompt = Prompt.about(
                    "number", arrival, you, "How much life does " + you.id() + " pay for " + arrival.label() + "?");
            long most = you.under(RuleChange.CANT_LOSE_LIFE) ? 0 : Math.min(you.life(), scope.amount(paying.most()));
            number = session.ask(new PickNumber(prompt, 0, Math.max(0, most)));
            events.propose(ProposedEvent.life(you, -number).citing("119.4"));
            what = you.id() + " pays " + number + " life";
        } else {
            number = Math.max(0, scope.amount(((Instead.EnterNoting) instead).amount()));
            what = number + " is noted";
        }
        if (!(instead instanceof Instead.EnterGiving giving && giving.all())) {
            Map<String, String> chosen = new LinkedHashMap<>(arrival.chosen());
            chosen.put("number", Long.toString(number));
            arrival.chosen(chosen);
        }
        return what;
    }

    /** Returns how many +1/+1 counters tribute or amplify gives. */
    static long counters(Session session, Instead keyword, Permanent arrival, Scope scope) {
        Player you = scope.you();
        if (keyword instanceof Instead.Amplify amplify) {
            List<Entity> kin = scope.live(new Subject.Each(
                    Zone.HAND,
                    new Filter.All(List.of(
                            new Filter.OwnedBy(Subject.Ref.YOU),
                            new Filter.Shares(Aspect.CREATURE_TYPE, Subject.Ref.SELF)))));
            kin.removeIf(card -> card.id().equals(arrival.id()));
            return amplify.counters()
                    * session.ask(PickAmong.any(you, "reveal", kin)).size();
        }
        Prompt who = Prompt.about("player", arrival, you, "Which opponent does " + you.id() + " ask for tribute?");
        List<Player> opponents = scope.live(Subject.Ref.OPPONENTS, Player.class);
        Player opponent = opponents.isEmpty() ? null : session.ask(new PickOne<>(who, Option.of(opponents)));
        boolean paid = opponent != null
                && session.ask(PickOne.whether(
                        Prompt.about(
                                "may",
                                arrival,
                                opponent,
                                "Does " + opponent.id() + " pay tribute to " + arrival.label() + "?"),
                        "true",
                        "false"));
        arrival.designate("tribute paid", paid);
        return paid ? ((Instead.Tribute) keyword).counters() : 0;
    }

    /** Returns the one that the controller picks of a chain of alternatives that are all counters. */
    static Instead counter(Session session, Instead.EnterEither choices, Permanent arrival) {
        List<Instead> all = new ArrayList<>();
        Instead rest = choices;
        for (; rest instanceof Instead.EnterEither either; rest = either.otherwise()) {
            all.add(either.chosen());
        }
        all.add(rest);
        List<Option<Instead>> options = new ArrayList<>();
        for (Instead one : all) {
            String kind = ((Instead.EnterWithCounters) one).kind();
            options.add(new Option<>(kind, kind::equalsIgnoreCase, one));
        }
        Player you = arrival.controller();
        return session.ask(new PickOne<>(
                Prompt.about(
                        "mode",
                        arrival,
                        you,
                        "Which counter does " + you.id() + " have " + arrival.label() + " enter with?"),
                options));
    }

    /** Returns the sacrifices or discards that let a permanent enter, or none if they are not made. */
    static List<ProposedEvent> payment(
            Session session, Instead.EnterAtPrice price, ProposedEvent move, Predicate<Entity> taken, Scope scope) {
        Player you = scope.you();
        List<Entity> candidates = new ArrayList<>(
                price.discard()
                        ? scope.live(new Subject.Each(
                                Zone.HAND, new Filter.All(List.of(new Filter.OwnedBy(Subject.Ref.YOU), price.kind()))))
                        : Sacrifices.candidates(scope, you, price.kind()));
        candidates.removeIf(taken);
        Entity entering = move.subject();
        Prompt whether =
                Prompt.about("may", entering, you, "Does " + you.id() + " pay for " + entering.label() + " to enter?");
        if (candidates.size() < price.number()
                || (price.optional() && !session.ask(PickOne.whether(whether, "true", "false")))) {
            return List.of();
        }
        return session.ask(PickAmong.exactly(you, candidates, price.number())).stream()
                .map(paid -> price.discard()
                        ? ProposedEvent.discard((GameObject) paid)
                        : ProposedEvent.sacrifice((Permanent) paid))
                .toList();
    }
}
