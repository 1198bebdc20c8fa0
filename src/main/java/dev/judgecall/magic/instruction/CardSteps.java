package dev.judgecall.magic.instruction;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.Chance;
import dev.judgecall.magic.choice.Option;
import dev.judgecall.magic.choice.PickOne;
import dev.judgecall.magic.choice.PickValue;
import dev.judgecall.magic.choice.Prompt;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.trigger.TriggerEvent;
import dev.judgecall.magic.trigger.Triggers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Carries out the instructions about hidden cards, choices and chance. */
record CardSteps(Session session, Board board, Triggers triggers, LastingEffects lasting) {
    /** Returns false where an option can't be chosen, because it can't be done (608.2d). */
    boolean possible(CardStep step, Scope scope) {
        if (step instanceof CardStep.Take take) {
            return TakingSteps.possible(take, scope);
        }
        if (step instanceof CardStep.Again) {
            // A process that moved no card last time would move none again.
            return scope.bindings().tally != board.clock();
        }
        if (step instanceof CardStep.Arrange arrange) {
            return !scope.live(arrange.cards()).isEmpty();
        }
        return !(step instanceof CardStep.Reveal reveal)
                || !scope.live(reveal.cards()).isEmpty();
    }

    void carryOut(CardStep step, Execution execution) {
        Scope scope = execution.scope;
        StepNotes notes = new StepNotes(session, triggers);
        LibrarySteps library = new LibrarySteps(session, board, notes);
        TakingSteps taking = new TakingSteps(session, board, notes);
        if (step instanceof CardStep.Reveal reveal) {
            List<Entity> cards = scope.live(reveal.cards());
            notes.revealed(cards);
            execution.keepsResult(!cards.isEmpty());
        } else if (step instanceof CardStep.Look look) {
            library.look(look, execution);
        } else if (step instanceof CardStep.Take take) {
            taking.take(take, execution);
        } else if (step instanceof CardStep.Search search) {
            taking.search(search, execution);
        } else if (step instanceof CardStep.TakePile pile) {
            taking.takePile(pile, execution);
        } else if (step instanceof CardStep.Dig dig) {
            library.dig(dig, execution);
        } else if (step instanceof CardStep.Arrange arrange) {
            library.arrange(arrange, execution);
        } else if (step instanceof CardStep.Sift sift) {
            library.sift(sift, execution);
        } else if (step instanceof CardStep.Explore explore) {
            library.explore(explore, execution);
        } else if (step instanceof CardStep.Clash clash) {
            library.clash(clash, execution);
        } else if (step instanceof CardStep.TimeTravel) {
            taking.timeTravel(execution);
        } else if (step instanceof CardStep.Venture venture) {
            new Quests(session, board, notes).venture(venture, execution);
        } else if (step instanceof CardStep.Tempt tempt) {
            new Quests(session, board, notes).tempt(tempt, execution);
        } else {
            execution.keepsResult(true);
            decide(step, scope, notes);
        }
    }

    private void decide(CardStep step, Scope scope, StepNotes notes) {
        GameObject source = scope.source();
        if (step instanceof CardStep.Again) {
            scope.bindings().repeats = 0;
            scope.bindings().tally = board.clock();
        } else if (step instanceof CardStep.NoLesson) {
            String you = scope.you().id();
            board.assumed().add(you, "701.48a", you + " is taken to own no Lesson card outside the game");
        } else if (source == null) {
            scope.unread("a choice that is made for no source");
        } else if (step instanceof CardStep.Name name) {
            name(name, source, scope, notes);

        } else if (step instanceof CardStep.Flip flip) {
            scope.live(flip.player(), Player.class).forEach(player -> flip(flip, player, source, scope, notes));
        } else if (step instanceof CardStep.Roll roll) {
            scope.live(roll.player(), Player.class).forEach(player -> roll(roll, player, source, scope, notes));
        } else if (step instanceof CardStep.Vote vote) {
            vote(vote, scope, notes);
        }
    }

    private void name(CardStep.Name name, GameObject source, Scope scope, StepNotes notes) {
        String value = PickValue.choose(session, name, source, scope);
        if (value != null) {
            Map<String, String> chosen = new LinkedHashMap<>(source.chosen());
            chosen.put(name.what(), value);
            source.chosen(chosen);
            if (source.present()) {
                board.stale().altered(source);
            }
            notes.chose("608.2d", source, "The " + name.what() + " chosen for " + source.label() + " is " + value);
        }
    }

    private void flip(CardStep.Flip flip, Player player, GameObject source, Scope scope, StepNotes notes) {
        List<String> sides = flip.called() ? List.of("win", "lose") : List.of("heads", "tails");
        long coins = flip.untilLost() ? Long.MAX_VALUE : scope.amount(flip.coins());
        long won = 0;
        for (long i = 0; i < coins && (won == i || !flip.untilLost()); i++) {
            session.loops().countPart();
            boolean first = kept(sides, player, source, notes).equals(sides.get(0));
            won += first ? 1 : 0;
            notes.announce("flip", player, 1);
            if (flip.called()) {
                notes.announce(first ? "win a flip" : "lose a flip", player, 1);
            }
        }
        scope.bindings().tally = won;
    }

    /** Each effect that has two coins flipped for one doubles them, and the player ignores all but one. */
    private String kept(List<String> sides, Player player, GameObject source, StepNotes notes) {
        int doublings = player.characteristics().rules(RuleChange.EXTRA_COIN).size();
        Set<String> fallen = new LinkedHashSet<>();
        for (long i = 0; i < 1L << Math.min(doublings, Integer.SIZE); i++) {
            session.loops().countPart();
            String side = sides.get(chance("coin", sides, player, source, "705.2"));
            notes.chanced("705.2", player, player.id() + " flips a coin: " + side);
            fallen.add(side);
        }
        // Once a coin has fallen the step can't be begun again, so this is no question that waits.
        Prompt which = Prompt.about("mode", source, player, "Which flip does " + player.id() + " keep?");
        if (fallen.size() == 1) {
            return fallen.iterator().next();
        }
        String given = session.askOnlyIfAnswered(new PickOne<>(
                which, sides.stream().map(side -> Option.word(side, side)).toList()));
        if (given == null) {
            board.assumed()
                    .add(
                            player.id(),
                            "705.2",
                            player.id() + " is taken to keep the flip \"" + sides.get(0)
                                    + "\". A `mode` in `choices` would state otherwise");
        }
        return Objects.requireNonNullElse(given, sides.get(0));
    }

    private void roll(CardStep.Roll roll, Player player, GameObject source, Scope scope, StepNotes notes) {
        List<String> faces = IntStream.rangeClosed(1, roll.sides())
                .mapToObj(Integer::toString)
                .toList();
        long natural = chance("die", faces, player, source, "706.1") + 1L;
        for (int i = player.characteristics().rules(RuleChange.EXTRA_DIE).size(); i > 0; i--) {
            long other = chance("die", faces, player, source, "706.1") + 1L;
            notes.chanced(
                    "706.6",
                    player,
                    player.id() + " rolls a d" + roll.sides() + " too, and ignores a " + Math.min(natural, other));
            natural = Math.max(natural, other);
        }
        long result = Numbers.add(natural, scope.amount(roll.added()));
        scope.bindings().tally = result;
        notes.chanced("706.2", player, player.id() + " rolls a d" + roll.sides() + ", and the result is " + result);
        notes.announce("roll", player, result);
    }

    /** Nobody is asked what chance decides, but {@code choices} can state it. */
    private int chance(String ask, List<String> outcomes, Player player, GameObject source, String rule) {
        Prompt prompt = Prompt.about(ask, source, player, "How does " + player.id() + "'s " + ask + " fall?");
        String given = session.askOnlyIfAnswered(new PickOne<>(
                prompt, outcomes.stream().map(word -> Option.word(word, word)).toList()));
        return given != null ? outcomes.indexOf(given) : Chance.outcome(board, source, outcomes.size(), rule, ask);
    }

    private void vote(CardStep.Vote vote, Scope scope, StepNotes notes) {
        List<Player> voters = new ArrayList<>(board.apnap());
        Collections.rotate(voters, -Math.max(0, voters.indexOf(scope.you())));
        List<Option<String>> words =
                List.of(Option.word(vote.first(), vote.first()), Option.word(vote.second(), vote.second()));
        Map<Player, String> votes = new LinkedHashMap<>();
        for (Player voter : voters) {
            Prompt prompt = Prompt.about("vote", voter, voter, "What does " + voter.id() + " vote for?");
            votes.put(voter, session.ask(new PickOne<>(prompt, words)));
        }
        votes.forEach((voter, word) -> notes.chose("701.38a", voter, voter.id() + " votes for " + word));
        scope.bindings().tally = Collections.frequency(votes.values(), vote.first());
        notes.announce("vote", scope.you(), 1);
    }

    /** Tells the explanation, and the abilities that wait for it, of what changes no object. */
    record StepNotes(Session session, Triggers triggers) {
        void revealed(List<? extends Entity> cards) {
            if (!cards.isEmpty()) {
                session.log()
                        .add(
                                "reveal",
                                "701.20a",
                                "",
                                "Revealed: " + Prose.labels(cards) + ".",
                                session.log().context());
            }
        }

        void looked(String rule, Entity subject, String text) {
            session.log()
                    .add(
                            "look",
                            rule,
                            subject.id(),
                            Prose.sentence(text),
                            session.log().context());
        }

        void chose(String rule, Entity subject, String text) {
            session.log()
                    .add(
                            "choice",
                            rule,
                            subject.id(),
                            Prose.sentence(text),
                            session.log().context());
        }

        void chanced(String rule, Entity subject, String text) {
            session.log()
                    .add(
                            "chance",
                            rule,
                            subject.id(),
                            Prose.sentence(text),
                            session.log().context());
        }

        void announce(String action, Entity subject, long amount) {
            TriggerEvent event = new TriggerEvent(
                    EventKind.KEYWORD_ACTION, subject, null, session.log().context());
            event.amount(amount);
            triggers.announce(event.naming(action));
        }
    }
}
