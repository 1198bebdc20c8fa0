package dev.judgecall.magic.pool;

import dev.judgecall.input.Names;
import dev.judgecall.kernel.Numbers;
import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.ManaRider;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.ability.UnreadTopic;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.choice.Option;
import dev.judgecall.magic.choice.PickOne;
import dev.judgecall.magic.choice.Prompt;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.mana.Mana;
import dev.judgecall.magic.mana.ManaPool;
import dev.judgecall.magic.meaning.ManaOrigins;
import dev.judgecall.magic.meaning.Qualities;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.ActivatedList;
import dev.judgecall.magic.object.Bindings;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.text.RulesText;
import dev.judgecall.magic.text.parser.Lexicon;
import dev.judgecall.magic.trigger.UnreadWatch;
import dev.judgecall.magic.type.Supertype;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Works out the mana that an instruction adds (106.4, 106.7). */
public final class ManaProduction {
    private static final int MOST_MIXED = 20;

    private final Session session;
    private final Board board;
    private final UnreadWatch unreadWatch;

    public ManaProduction(Session session, Board board, UnreadWatch unreadWatch) {
        this.session = session;
        this.board = board;
        this.unreadWatch = unreadWatch;
    }

    /** Asks what is open, and returns the events. Where mana counts as paid, only being tapped for it is one. */
    public List<ProposedEvent> add(Instruction.AddMana add, Scope scope) {
        Bindings bindings = scope.bindings();
        List<ProposedEvent> events = new ArrayList<>();
        for (Player player : scope.live(add.players(), Player.class)) {
            Map<String, Long> mana = bindings.chosenMana != null ? bindings.chosenMana : choose(add, player, scope);
            if (board.settings().tracksMana() ? !mana.isEmpty() : bindings.tappedForMana) {
                events.add(event(add, player, mana, scope));
            }
        }
        if (board.settings().tracksMana()) {
            unreadWatch.arise(UnreadTopic.MANA, scope.source());
        }
        bindings.chosenMana = null;
        bindings.tappedForMana = false;
        return events;
    }

    private ProposedEvent event(Instruction.AddMana add, Player player, Map<String, Long> mana, Scope scope) {
        GameObject source = scope.source();
        boolean snow = source != null && source.characteristics().is(Supertype.SNOW);
        String rider = ManaOrigins.rider(add.rider(), source);
        String sourceId = source != null
                        && (ManaOrigins.namesSource(rider)
                                || add.rider().contains("chosen")
                                || add.rider().contains("When ")
                                || add.rider().contains("this card"))
                ? source.id()
                : null;
        ProposedEvent event =
                ProposedEvent.mana(scope.bindings().tappedForMana ? source : null, player, mana, produced -> {
                    produced.forEach(
                            (type, amount) -> player.pool().add(new Mana(type, snow, rider, sourceId), amount));
                    board.stale().altered(player);
                });
        return mana.isEmpty() ? event : event.citing("106.4");
    }

    /** Returns the mana by type, which is none where it is not tracked. */
    public Map<String, Long> choose(Instruction.AddMana add, Player player, Scope scope) {
        long times = board.settings().tracksMana() ? Math.max(0, scope.amount(add.amount())) : 0;
        List<String> options = times == 0 ? List.of() : options(add, scope, new HashSet<>());
        if (options.isEmpty()) {
            return Map.of();
        }
        Prompt prompt = Prompt.about(
                "color",
                Objects.requireNonNullElse(scope.source(), player),
                player,
                "Which mana does " + player.id() + " add?");
        Map<String, Long> mana = new LinkedHashMap<>();
        if (add.types() == Instruction.ManaTypes.EACH_COLOR_AMONG) {
            options.forEach(color -> mana.put(color, times));
            return mana;
        }
        boolean mixed = add.mixed() && times <= MOST_MIXED;
        if (add.mixed() && !mixed) {
            scope.unread(add.text());
        }
        for (long i = 0; i < (mixed ? times : 1); i++) {
            String run = session.ask(new PickOne<>(
                    prompt, options.stream().map(ManaProduction::option).toList()));
            run.chars().forEach(type -> mana.merge(Character.toString(type), mixed ? 1 : times, Numbers::add));
        }
        return mana;
    }

    private static Option<String> option(String run) {
        return new Option<>(
                run, typed -> typed.replaceAll("[{}]", "").equalsIgnoreCase(run) || run.equals(letterOf(typed)), run);
    }

    private static String letterOf(String word) {
        Color color = Lexicon.color(Names.key(word));
        return color != null ? color.name() : word.equalsIgnoreCase("colorless") ? "C" : "";
    }

    private List<String> options(Instruction.AddMana add, Scope scope, Set<Entity> asked) {
        Stream<String> more = switch (add.types()) {
            case LISTED -> Stream.empty();
            case CHOSEN_COLOR -> Stream.ofNullable(scope.chosenColor()).map(Color::name);
            case COMMANDER_IDENTITY ->
                board.identities().values().stream()
                        .filter(card -> card.stated().commander() && card.owner() == scope.you())
                        .flatMap(card -> Qualities.colorIdentity(card.card()));
            case COLORS_PRODUCIBLE -> producible(add, scope, asked).filter(Mana.COLORS::contains);
            case TYPES_PRODUCIBLE -> producible(add, scope, asked);
            case PRODUCED -> scope.bindings().produced.stream();
            case COLORS_AMONG, EACH_COLOR_AMONG ->
                scope.list(add.of()).stream()
                        .flatMap(object -> object.characteristics().colors().stream())
                        .map(Color::name);
            case UNKNOWN -> {
                scope.unread(add.text());
                yield Stream.empty();
            }
        };
        return Stream.concat(add.options().stream(), more.sorted(Comparator.comparingInt(Mana.TYPES::indexOf)))
                .distinct()
                .toList();
    }

    /** Permanents that ask each other are each asked once. */
    private Stream<String> producible(Instruction.AddMana add, Scope scope, Set<Entity> asked) {
        List<String> types = new ArrayList<>();
        for (Entity entity : scope.list(add.of())) {
            if (entity instanceof GameObject object && asked.add(object)) {
                for (Ability.Activated ability : ActivatedList.of(object)) {
                    for (Instruction.AddMana its : Understanding.find(ability.script(), Instruction.AddMana.class)) {
                        options(its, Scope.of(board, object), asked)
                                .forEach(run -> run.chars().forEach(type -> types.add(Character.toString(type))));
                    }
                }
            }
        }
        return types.stream();
    }

    /** Returns the mana that a player loses as the step ends: all but what some effect lets them keep (106.4). */
    public Map<Mana, Long> fading(Player player) {
        Map<Mana, Long> fading = new LinkedHashMap<>(player.pool().amounts());
        fading.keySet().removeIf(mana -> kept(mana, player));
        return fading;
    }

    private boolean kept(Mana mana, Player player) {
        ManaRider rider = RulesText.manaRider(mana.rider());
        Until until = rider == null ? null : rider.keptUntil();
        Step step = board.turn().step();
        return (until == Until.END_OF_TURN && step != Step.END && step != Step.CLEANUP)
                || (until == Until.END_OF_COMBAT && step.compareTo(Step.END_OF_COMBAT) < 0)
                || player.characteristics().rules(RuleChange.KEEPS_MANA).stream()
                        .anyMatch(keeps -> keeps.rule().counter() == null
                                || mana.type().equals(keeps.rule().counter()));
    }

    public void lose(Player player, Map<Mana, Long> mana) {
        mana.forEach((kind, amount) -> player.pool().add(kind, -amount));
        board.stale().altered(player);
        session.log()
                .add(
                        "mana",
                        "106.4",
                        player.id(),
                        player.id() + " loses the unspent " + Mana.symbols(ManaPool.byType(mana)) + ".");
    }
}
