package dev.judgecall.magic.play;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.choice.Option;
import dev.judgecall.magic.choice.PickAmong;
import dev.judgecall.magic.choice.PickListed;
import dev.judgecall.magic.choice.PickNumber;
import dev.judgecall.magic.choice.PickOne;
import dev.judgecall.magic.choice.Prompt;
import dev.judgecall.magic.instruction.CastingByEffect;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.HowCast;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.stack.Aim;
import dev.judgecall.magic.stack.Attempt;
import dev.judgecall.magic.stack.Division;
import dev.judgecall.magic.text.build.Build;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Casts or plays a card as an effect resolves (608.2g). What an action would announce is asked, in the order of 601.2. */
public final class EffectCasts implements CastingByEffect {
    private static final Set<String> NO_KEYWORD_COST = Set.of("", "transformed", "suspend");

    private final Session session;
    private final Board board;
    private final Drafts drafts;
    private final Plays plays;
    private final Casting casting;

    public EffectCasts(Session session, Board board, Drafts drafts, Plays plays, Casting casting) {
        this.session = session;
        this.board = board;
        this.drafts = drafts;
        this.plays = plays;
        this.casting = casting;
    }

    @Override
    public void cast(List<GameObject> cards, Instruction.Cast instruction, Scope scope, Consumer<GameObject> done) {
        List<Attempts> all = cards.stream()
                .map(card -> new Attempts(card, instruction, scope, () -> done.accept(card)))
                .toList();
        List<Runnable> jobs = new ArrayList<>();
        all.forEach(attempts -> jobs.add(attempts::survey));
        jobs.add(() -> {
            List<Entity> castable = all.stream()
                    .filter(attempts -> !attempts.legal().isEmpty())
                    .<Entity>map(attempts -> attempts.card)
                    .toList();
            boolean several = instruction.terms().has(Ability.Manner.SEVERAL);
            if (all.size() == 1 && castable.isEmpty() && !several) {
                all.get(0).refuse(all.get(0).examined.get(0));
            }
            for (Entity chosen : session.ask(PickAmong.between(scope.you(), castable, several ? 0 : 1, 1))) {
                List<GameObject> rest =
                        cards.stream().filter(card -> card != chosen).toList();
                Runnable casts = all.get(cards.indexOf(chosen))::choose;
                session.work()
                        .first(
                                several
                                        ? List.of(
                                                casts,
                                                () -> cast(
                                                        rest.stream()
                                                                .filter(card -> !card.gone())
                                                                .toList(),
                                                        instruction,
                                                        scope,
                                                        done))
                                        : List.of(casts));
            }
        });
        session.work().first(jobs);
    }

    /** The tries at one card. */
    private final class Attempts {
        private final GameObject card;
        private final Instruction.Cast instruction;
        private final Scope scope;
        private final Runnable done;
        private final List<Play> examined = new ArrayList<>();

        Attempts(GameObject card, Instruction.Cast instruction, Scope scope, Runnable done) {
            this.card = card;
            this.instruction = instruction;
            this.scope = scope;
            this.done = done;
        }

        private Play draft(Announcement announcement) {
            return permitted(drafts.cast(scope.you(), card, announcement, instruction));
        }

        private Play permitted(Play play) {
            play.instruction = instruction;
            play.fitsInstruction = play.played == null || scope.matches(instruction.only(), play.played);
            String origin =
                    scope.source() == null ? "an effect" : scope.source().label();
            play.permits.add(new Permit(origin, instruction.terms(), null));
            return play;
        }

        private Runnable trial(Play play) {
            return () -> plays.examine(play, List.of(), () -> examined.add(play));
        }

        void survey() {
            String way = instruction.way();
            List<String> required = NO_KEYWORD_COST.contains(way) ? List.of() : List.of(way);
            List<Runnable> trials = new ArrayList<>();
            for (String face : way.equals("transformed")
                    ? Collections.<@Nullable String>singletonList(null)
                    : Variants.faces(card)) {
                Play plain = draft(Announcement.open(face, List.of(), 0));
                if (instruction.lands() && Objects.requireNonNull(plain.played).land()) {
                    trials.add(trial(permitted(drafts.playLand(scope.you(), card, face))));
                    continue;
                }
                Variants.costs(plain, board).stream()
                        .filter(with -> !with.contains(Ways.FREE))
                        .map(with -> with.containsAll(required) ? with : Build.join(required, with))
                        .distinct()
                        .forEach(with -> trials.add(trial(draft(Announcement.open(face, with, 0)))));
            }

            session.work().first(trials);
        }

        private List<Play> legal() {
            return examined.stream().filter(play -> play.refusal() == null).toList();
        }

        private void choose() {
            List<Play> legal = legal();
            Player player = scope.you();
            String face = session.ask(new PickOne<>(
                    Prompt.about(
                            "face", card, player, "Which face of " + card.label() + " does " + player.id() + " cast?"),
                    legal.stream()
                            .map(Play::faceName)
                            .distinct()
                            .map(name -> Option.word(name, name))
                            .toList()));
            List<Play> ofFace =
                    legal.stream().filter(play -> play.faceName().equals(face)).toList();
            List<List<String>> lists = ofFace.stream()
                    .map(play -> play.announcement.with().stream().sorted().toList())
                    .toList();
            List<String> with = session.ask(new PickListed<>(
                    Prompt.about(
                            "with",
                            card,
                            player,
                            "With which optional costs, if any, does " + player.id() + " cast " + card.label() + "?"),
                    lists.stream().flatMap(List::stream).distinct().sorted().toList(),
                    lists::stream,
                    lists::contains));
            Play chosen = ofFace.get(lists.indexOf(with));
            if (chosen.kind() == Play.Kind.PLAY_LAND) {
                finish(chosen);
                return;
            }
            long x = chosen.hasX()
                    ? session.ask(new PickNumber(Prompt.about(
                            "number", card, player, "Which number, 0 or more, does " + player.id() + " choose for X?")))
                    : 0;
            Play open = draft(Announcement.open(chosen.announcement.face(), with, x));
            plays.examine(open, List.of(), () -> aim(open));
        }

        private void aim(Play open) {
            if (open.refusal() != null) {
                refuse(open);
                return;
            }
            Aim aim = Objects.requireNonNull(open.aim);
            List<Integer> modes = aim.askModes(session, any -> true);
            Scope own = Scope.of(board, Objects.requireNonNull(open.entry));
            List<Entity> targets = session
                    .ask(aim.targets(modes)
                            .only(some -> Division.of(aim.script(modes), some, own).stream()
                                    .allMatch(Division::possible)))
                    .stream()
                    .flatMap(List::stream)
                    .toList();
            Play whole = draft(open.announcement.aimed(modes, Prose.ids(targets), List.of()));
            plays.examine(whole, targets, () -> finish(whole));
        }

        private void finish(Play play) {
            if (play.refusal() != null) {
                refuse(play);
                return;
            }
            StackObject spell = play.entry;
            if (spell != null && instruction.way().equals("suspend") && !spell.castWith("suspend")) {
                HowCast how = spell.howCast();
                spell.howCast(
                        new HowCast(how.from(), how.half(), Build.join(how.with(), List.of("suspend")), Map.of()));
            }
            casting.carryOut(play);
            done.run();
        }

        private void refuse(Play play) {
            Attempt.Refusal refusal = Objects.requireNonNull(play.refusal());
            if (instruction.way().equals(play.unknownWay)) {
                scope.unread("the " + instruction.way() + " cost that " + card.label() + " was given");
            }
            session.log()
                    .add(
                            "prevented",
                            refusal.rule(),
                            card.id(),
                            card.label() + " is not cast. " + refusal.text(),
                            session.log().context());
        }
    }

    @Override
    public boolean canPay(Cost cost, Scope scope) {
        return bills(cost, scope).findAny().isPresent();
    }

    @Override
    public void pay(Cost cost, Scope scope) {
        Play play = paying(cost, scope);
        play.bills = bills(cost, scope).toList();
        casting.payAsEffect(play, scope);
    }

    private static Play paying(Cost cost, Scope scope) {
        Play play = new Play(Play.Kind.PASS, scope.you(), scope.source(), Announcement.plain(null, List.of(), 0));
        play.costs = List.of(cost);
        return play;
    }

    private static Stream<Bill> bills(Cost cost, Scope scope) {
        List<Bill.Due> dues =
                cost.flat().stream().map(part -> new Bill.Due(part, "")).toList();
        return Bill.of(paying(cost, scope), Objects.requireNonNull(scope.source()), scope, dues).stream()
                .filter(bill -> bill.shortfall() == null && bill.lacking().free());
    }
}
