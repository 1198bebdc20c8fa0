package dev.judgecall.magic.check;

import dev.judgecall.kernel.RuleFinding;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.UnreadTopic;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.choice.Option;
import dev.judgecall.magic.choice.PickOne;
import dev.judgecall.magic.choice.Prompt;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.report.Prose;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A state-based action that a rule has found to apply. Each factory's {@code because} follows the subject's name in a sentence. */
public final class StateAction extends RuleFinding {
    private final Entity subject;
    private final @Nullable Player chooser;
    private final Function<Check, List<Outcome>> decision;
    private boolean lapses;
    private boolean choosesLate;

    /** One change that the action makes, and why. */
    record Outcome(ProposedEvent change, String because) {}

    private StateAction(
            String rule, Entity subject, @Nullable Player chooser, Function<Check, List<Outcome>> decision) {
        super(rule);
        this.subject = subject;
        this.chooser = chooser;
        this.decision = decision;
    }

    static StateAction of(String rule, ProposedEvent change, String because) {
        return new StateAction(rule, change.subject(), null, check -> List.of(new Outcome(change, because)));
    }

    public static StateAction loses(String rule, Player player, String because) {
        return of(rule, ProposedEvent.of(EventKind.LOSE_GAME, player), because);
    }

    public static StateAction destroyed(String rule, Permanent permanent, String because) {
        return of(rule, ProposedEvent.of(EventKind.DESTROY, permanent), because);
    }

    public static StateAction toGraveyard(String rule, GameObject object, String because) {
        return of(rule, ProposedEvent.move(object, Zone.GRAVEYARD), because);
    }

    public static StateAction sacrificed(String rule, Permanent permanent, String because) {
        return of(rule, ProposedEvent.sacrifice(permanent), because);
    }

    /** The object ceases to exist, or is removed from the game. */
    public static StateAction vanishes(String rule, GameObject object, String because) {
        return of(rule, ProposedEvent.leaveGame(object), because);
    }

    public static StateAction unattached(String rule, Permanent permanent, String because) {
        return of(rule, ProposedEvent.of(EventKind.UNATTACH, permanent), because);
    }

    public static StateAction losesCounters(
            String rule, Permanent permanent, String kind, long number, String because) {
        return of(rule, ProposedEvent.counters(permanent, kind, -number), because);
    }

    public static StateAction cancelsCounters(String rule, Permanent permanent, long pairs) {
        String because =
                "has " + permanent.count("+1/+1") + " +1/+1 and " + permanent.count("-1/-1") + " -1/-1 counters";
        ProposedEvent plus =
                ProposedEvent.counters(permanent, "+1/+1", -pairs).told(rule, "loses " + pairs + " of each");
        return new StateAction(
                rule,
                permanent,
                null,
                check -> List.of(
                        new Outcome(plus, because),
                        new Outcome(ProposedEvent.counters(permanent, "-1/-1", -pairs), "")));
    }

    public static StateAction startsSpeed(String rule, Player player) {
        return new StateAction(rule, player, null, check -> {
            check.arise(UnreadTopic.SPEED, player);
            return List.of(check.setting(
                    rule,
                    player,
                    "controls a permanent with start your engines! and has no speed",
                    "gets speed 1",
                    () -> player.speed(1)));
        });
    }

    public static StateAction schemeReturns(String rule, ZoneObject scheme) {
        return new StateAction(
                rule,
                scheme,
                null,
                check -> List.of(new Outcome(
                        check.decks().toBottom(scheme).told(rule, "goes face down to the bottom of the scheme deck"),
                        "is not ongoing, with no scheme's ability left to resolve")));
    }

    public static StateAction planeswalks(String rule, ZoneObject phenomenon, Player planarController) {
        return new StateAction(
                rule,
                phenomenon,
                null,
                check -> List.of(
                        check.setting(
                                rule,
                                phenomenon,
                                "is a phenomenon with no ability left to resolve",
                                planarController.id() + " planeswalks",
                                () -> {}),
                        new Outcome(check.decks().planeswalk(planarController), "")));
    }

    public Entity subject() {
        return subject;
    }

    public boolean legendRule() {
        return rule().equals("704.5j");
    }

    /** The controller keeps one of the permanents, and the rest go to the graveyard. */
    public static StateAction keepsOne(String rule, List<Permanent> group) {
        List<Permanent> legends = group.stream()
                .sorted(Comparator.comparingLong(Permanent::order))
                .toList();
        Permanent first = legends.get(0);
        Player player = first.controller();
        Prompt prompt = new Prompt(
                "legend",
                first.name(),
                reference -> Prose.names(reference, first)
                        || legends.stream().anyMatch(legend -> legend.id().equals(reference)),
                player,
                "Which "
                        + (legends.stream().allMatch(legend -> legend.name().equals(first.name()))
                                ? first.name()
                                : "of " + Prose.labels(legends))
                        + " does " + player.id() + " keep?");
        return new StateAction(rule, first, player, check -> {
            Permanent kept = check.ask(new PickOne<>(prompt, Option.of(legends)));
            String because = "is one of " + legends.size() + " legendary permanents of that name that " + player.id()
                    + " controls, and not the one that " + player.id() + " keeps";
            return legends.stream()
                    .filter(legend -> legend != kept)
                    .map(legend -> new Outcome(ProposedEvent.move(legend, Zone.GRAVEYARD), because))
                    .toList();
        });
    }

    /** The controller chooses one of the players as protector; with none, the battle goes to the graveyard. */
    public static StateAction getsProtector(String rule, Permanent battle, List<Player> players, String because) {
        if (players.isEmpty()) {
            return toGraveyard(rule, battle, because + ", and nobody else can be");
        }
        Player chooser = battle.controller();
        Prompt prompt = Prompt.about(
                "protector",
                battle,
                chooser,
                "Who does " + chooser.id() + " choose to protect " + battle.label() + "?");
        List<Player> inOrder =
                players.stream().sorted(Comparator.comparingInt(Player::seat)).toList();
        return new StateAction(rule, battle, chooser, check -> {
            Player protector = check.ask(new PickOne<>(prompt, Option.of(inOrder)));
            return List.of(check.setting(rule, battle, because, chooser.id() + " chooses " + protector.id(), () -> {
                battle.protector(protector);
                check.leaveCombat(battle);
            }));
        });
    }

    /** The controller chooses a sector; with {@code late}, after all who choose early. */
    public static StateAction getsSector(String rule, Permanent creature, boolean late) {
        Player chooser = creature.controller();
        Prompt prompt = Prompt.about(
                "sector",
                creature,
                chooser,
                "Which sector does " + chooser.id() + " choose for " + creature.label() + "?");
        StateAction action = new StateAction(rule, creature, chooser, check -> {
            String sector = check.ask(new PickOne<>(
                    prompt,
                    Stream.of("alpha", "beta", "gamma")
                            .map(word -> Option.word(word, word))
                            .toList()));
            return List.of(check.setting(
                    rule,
                    creature,
                    "has no sector while a permanent has space sculptor",
                    chooser.id() + " assigns it to the " + sector + " sector",
                    () -> creature.sector(sector)));
        });
        action.choosesLate = late;
        return action;
    }

    /** The owner may put the commander into the command zone. If they decline, no action is performed. */
    public static StateAction mayGoHome(String rule, ZoneObject commander) {
        String place = commander.zone() == Zone.EXILE ? "exile" : "the graveyard";
        return new StateAction(
                rule,
                commander,
                commander.owner(),
                check -> check.ask(PickOne.commandZone(commander, "leave it in " + place))
                        ? List.of(new Outcome(
                                ProposedEvent.move(commander, Zone.COMMAND),
                                "is a commander that has just reached " + place + " and that "
                                        + commander.owner().id() + " chooses to move"))
                        : check.note(
                                "903.9a",
                                commander,
                                commander.owner().id() + " leaves " + commander.label() + " in " + place));
    }

    /** No action, only an explanation of why there is none. */
    public static StateAction spared(String rule, Entity subject, String why) {
        return new StateAction(rule, subject, null, check -> check.note(rule, subject, subject.label() + " " + why));
    }

    static StateAction none(Entity subject) {
        return new StateAction("", subject, null, check -> List.of());
    }

    /** No action: something that counts only "since the last check" is forgotten with this one. */
    public static StateAction lapses(Entity subject) {
        StateAction action = none(subject);
        action.lapses = true;
        return action;
    }

    @Override
    public long order() {
        return subject.order();
    }

    @Nullable
    Player chooser() {
        return chooser;
    }

    boolean choosesLate() {
        return choosesLate;
    }

    List<Outcome> decide(Check check) {
        return decision.apply(check);
    }

    /** Does what is due at the end of the pass, whether or not anything was performed. */
    void finish(Board board) {
        if (!lapses) {
            return;
        }
        if (subject instanceof Permanent permanent) {
            permanent.deathtouched(false);
        } else if (subject instanceof Player player) {
            player.drewFromEmptyLibrary(false);
        } else {
            ((ZoneObject) subject).justArrived(false);
        }
        board.stale().changed(subject);
    }
}
