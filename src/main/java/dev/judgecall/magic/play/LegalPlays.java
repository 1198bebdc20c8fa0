package dev.judgecall.magic.play;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.choice.PickDivision;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.ActivatedList;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.stack.Aim;
import dev.judgecall.magic.stack.Attempt;
import dev.judgecall.magic.stack.Division;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.parser.Lexicon;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists what a player with priority can do, by putting each conceivable play before the rules. */
public final class LegalPlays {
    /** How many choices of modes, targets and division are listed for one way to play one card. */
    private static final int MOST_AIMS = 200;

    /** The greatest X that is listed where mana counts as paid, and where it is tracked. */
    private static final int MOST_X_PAID = 5;

    private static final int MOST_X_TRACKED = 50;

    private final Session session;
    private final Board board;
    private final Drafts drafts;
    private final Plays plays;

    /** The plays that were found; {@code complete} unless some choices of X or of targets were left out. */
    public record Found(List<Action> actions, boolean complete) {}

    public LegalPlays(Session session, Board board, Drafts drafts, Plays plays) {
        this.session = session;
        this.board = board;
        this.drafts = drafts;
        this.plays = plays;
    }

    /** Lists them all, passing first. */
    public void all(Player holder, Consumer<Found> then) {
        Search search = new Search(false);
        search.found.add(new Action.Pass(holder.id()));
        search.run(holder, then);
    }

    /** Finds at most one, other than passing and making mana. Where mana is tracked, what lacks only mana counts. */
    public void any(Player holder, Consumer<Found> then) {
        new Search(true).run(holder, then);
    }

    /** One kind of play, which can be drawn up and written out for any announcement. */
    private record Candidate(Function<Announcement, Play> draft, Function<Announcement, Action> action) {}

    private final class Search {
        private final boolean anyWillDo;
        private final Set<Action> found = new LinkedHashSet<>();
        private boolean complete = true;

        Search(boolean anyWillDo) {
            this.anyWillDo = anyWillDo;
        }

        void run(Player holder, Consumer<Found> then) {
            List<Runnable> jobs = new ArrayList<>();
            for (Player player : holder.side()) {
                for (GameObject object : board.objectsIn(null)) {
                    if (!(object instanceof StackObject)) {
                        jobs.add(() -> consider(player, object));
                    }
                }
            }
            jobs.add(() -> then.accept(new Found(List.copyOf(found), complete)));
            session.work().first(jobs);
        }

        private void consider(Player player, GameObject object) {
            List<Runnable> jobs = new ArrayList<>();
            String who = player.id();
            String id = object.id();
            boolean buried = object.zone() == Zone.LIBRARY
                    && !object.owner().pile(Zone.LIBRARY).top(1).contains(object);
            if (object instanceof ZoneObject ? !buried : object.designated("prepared")) {
                Variants.faces(object).forEach(face -> jobs.add(() -> considerFace(player, object, face)));
            }
            if (!buried && (object.controller() == player || object instanceof Permanent)) {
                List<Ability.Activated> abilities = ActivatedList.of(object);
                for (int i = 1; i <= abilities.size(); i++) {
                    int number = i;
                    if ((object.controller() == player
                                    || abilities.get(i - 1).limits().contains(Ability.Limit.ANY_PLAYER))
                            && object.worksIn(abilities.get(i - 1).zones())
                            && !(anyWillDo && abilities.get(i - 1).mana())) {
                        jobs.add(job(
                                new Candidate(
                                        said -> drafts.activate(player, object, number, said),
                                        said -> new Action.Activate(
                                                who,
                                                id,
                                                number,
                                                targets(said),
                                                said.x(),
                                                null,
                                                said.modes(),
                                                said.divide())),
                                null,
                                List.of()));
                    }
                }
            }
            if (!buried && object.controller() == player) {
                addSpecialActions(player, object, jobs);
            }
            session.work().first(jobs);
        }

        private void addSpecialActions(Player player, GameObject object, List<Runnable> jobs) {
            if (object instanceof Permanent && object.faceDown()) {
                Candidate turning = new Candidate(
                        said -> drafts.turnFaceUp(player, object, said),
                        said -> new Action.TurnFaceUp(
                                player.id(),
                                object.id(),
                                said.x(),
                                said.with().isEmpty() ? null : said.with().get(0)));
                jobs.add(job(turning, null, List.of()));
                if (object.shownFace().abilities().stream()
                        .anyMatch(
                                ability -> ability instanceof Ability.Way way && Ways.FACE_DOWN.contains(way.name()))) {
                    jobs.add(job(turning, null, List.of("manifest")));
                }
            }
            for (Play.Kind kind : List.of(Play.Kind.SUSPEND, Play.Kind.FORETELL, Play.Kind.PLOT, Play.Kind.UNLOCK)) {
                Candidate special = new Candidate(
                        said -> drafts.special(player, object, kind, said),
                        said -> new Action.Special(
                                player.id(), object.id(), Lexicon.lower(kind), said.face(), said.x()));
                if (kind == Play.Kind.UNLOCK
                        && object instanceof Permanent
                        && object.identity().card().halves() != null) {
                    Variants.faces(object).forEach(door -> jobs.add(job(special, door, List.of())));
                } else if (object.has(Lexicon.lower(kind))) {
                    jobs.add(job(special, null, List.of()));
                }
            }
        }

        private void considerFace(Player player, GameObject card, @Nullable String face) {
            if (enough()) {
                return;
            }
            Play plain = drafts.cast(player, card, Announcement.open(face, List.of(), 0));
            Candidate spell = new Candidate(
                    said -> drafts.cast(player, card, said),
                    said -> new Action.Cast(
                            player.id(),
                            card.id(),
                            targets(said),
                            said.x(),
                            said.with().contains("fuse") ? null : said.face(),
                            said.with(),
                            said.modes(),
                            said.divide()));
            Candidate land = new Candidate(
                    said -> drafts.playLand(player, card, face),
                    said -> new Action.PlayLand(player.id(), card.id(), face));
            plays.examine(plain, List.of(), () -> {
                List<Runnable> jobs = new ArrayList<>();
                if (Objects.requireNonNull(plain.played).land()) {
                    jobs.add(job(land, face, List.of()));
                }
                if (plain.permitted() || plain.theirs()) {
                    Variants.costs(plain, board).forEach(with -> jobs.add(job(spell, face, with)));
                }
                session.work().first(jobs);
            });
        }

        private boolean enough() {
            return anyWillDo && !found.isEmpty();
        }

        private Runnable job(Candidate candidate, @Nullable String face, List<String> with) {
            return () -> tryOpen(candidate, Announcement.open(face, with, 0));
        }

        /** The cost may hang on the targets, so a lack of mana does not yet rule a play out. */
        private void tryOpen(Candidate candidate, Announcement said) {
            if (enough()) {
                return;
            }
            board.effort().restart();
            Play open = candidate.draft().apply(said);
            plays.examine(open, List.of(), () -> {
                Attempt.Refusal refusal = open.refusal();
                boolean lacksMana = refusal != null && refusal.rule().equals("601.2h");
                boolean hangsOnX =
                        refusal == null || Set.of("601.2c", "107.3a", "602.5").contains(refusal.rule());
                List<Runnable> jobs = new ArrayList<>();
                if (anyWillDo && (refusal == null || lacksMana)) {
                    found.add(candidate.action().apply(said));
                } else if (refusal == null || lacksMana) {
                    aims(open).forEach(whole -> jobs.add(() -> tryWhole(candidate, whole)));
                }
                if (hangsOnX && open.hasX()) {
                    if (said.x() < (board.settings().tracksMana() ? MOST_X_TRACKED : MOST_X_PAID)) {
                        jobs.add(() -> tryOpen(candidate, Announcement.open(said.face(), said.with(), said.x() + 1)));
                    } else {
                        complete &= refusal != null;
                    }
                }
                session.work().first(jobs);
            });
        }

        private List<Announcement> aims(Play open) {
            Aim aim = open.aim;
            if (aim == null) {
                return List.of(open.announcement.aimed(List.of(), List.of(), List.of()));
            }
            Scope scope = Scope.of(board, Objects.requireNonNull(open.entry));
            List<Announcement> aims = new ArrayList<>();
            // An action can't state that it takes no mode.
            for (List<Integer> modes : aim.modeChoices()
                    .filter(some -> aim.modal() == null || !some.isEmpty())
                    .limit(MOST_AIMS)
                    .toList()) {
                List<Announcement> some = aim.targets(modes)
                        .choices()
                        .limit(MOST_AIMS + 1L)
                        .flatMap(targets -> divisions(Division.of(aim.script(modes), targets, scope))
                                .map(amounts -> open.announcement.aimed(
                                        modes,
                                        Prose.ids(targets.stream()
                                                .flatMap(List::stream)
                                                .toList()),
                                        amounts)))
                        .limit(MOST_AIMS + 1L)
                        .toList();
                complete &= some.size() <= MOST_AIMS;
                aims.addAll(some.subList(0, Math.min(some.size(), MOST_AIMS)));
            }
            return aims;
        }

        private void tryWhole(Candidate candidate, Announcement said) {
            board.effort().restart();
            Play play = candidate.draft().apply(said);
            plays.examine(play, List.of(), () -> {
                if (play.refusal() == null) {
                    found.add(candidate.action().apply(said));
                }
            });
        }
    }

    private static Stream<List<Long>> divisions(List<Division> divisions) {
        if (divisions.isEmpty()) {
            return Stream.of(List.of());
        }
        return PickDivision.divisions(
                        divisions.get(0).total(), divisions.get(0).targets().size())
                .limit(MOST_AIMS + 1L)
                .flatMap(first ->
                        divisions(divisions.subList(1, divisions.size())).map(rest -> Build.join(first, rest)));
    }

    private static List<String> targets(Announcement said) {
        return Objects.requireNonNullElse(said.targets(), List.of());
    }
}
