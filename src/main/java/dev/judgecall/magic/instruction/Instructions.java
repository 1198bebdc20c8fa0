package dev.judgecall.magic.instruction;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.Chance;
import dev.judgecall.magic.board.Deeds;
import dev.judgecall.magic.board.DelayedAbility;
import dev.judgecall.magic.board.LastingEffect;
import dev.judgecall.magic.choice.ChosenWords;
import dev.judgecall.magic.choice.PickAmong;
import dev.judgecall.magic.event.Destination;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Bindings;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.program.LoopTurns;
import dev.judgecall.magic.text.RulesText;
import dev.judgecall.magic.text.parser.Introductions;
import dev.judgecall.magic.trigger.Coronation;
import dev.judgecall.magic.trigger.TriggerEvent;
import dev.judgecall.magic.trigger.Triggers;
import dev.judgecall.magic.type.CardType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What each kind of instruction proposes. */
final class Instructions {
    private static final String HASTE = "has \"As long as you own this permanent, this permanent has haste.\"";

    private final Session session;
    private final Board board;
    private final Triggers triggers;
    private final LastingEffects lasting;
    private final PlayInstructions plays;
    private final PlaySteps playSteps;
    private final CardSteps cardSteps;
    private final StackEffects stack;
    private final Decks decks;
    private final KeywordActions keywordActions;
    private final PlayerInstructions players;
    private final TokenCreation tokenCreation;
    private final Decisions decisions;

    Instructions(
            Session session,
            Board board,
            Triggers triggers,
            LastingEffects lasting,
            StackEffects stack,
            CastingByEffect casting,
            Decks decks) {
        this.session = session;
        this.board = board;
        this.triggers = triggers;
        this.lasting = lasting;
        plays = new PlayInstructions(session, board, lasting.unreadWatch(), casting);
        playSteps = new PlaySteps(session, board, lasting, stack, casting);
        this.decks = decks;
        this.stack = stack;
        cardSteps = new CardSteps(session, board, triggers, lasting);
        keywordActions = new KeywordActions(session, board, lasting.unreadWatch(), stack, decks);
        players = new PlayerInstructions(session, board);
        tokenCreation = new TokenCreation(board, lasting);
        decisions = new Decisions(session, board, (need, scope) -> possible(List.of(need), scope));
    }

    /** Returns false where an option can't be chosen, because it can't be done (608.2d). */
    boolean possible(List<Instruction> option, Scope scope) {
        if (!option.isEmpty() && option.get(0) instanceof Instruction.Decide decision) {
            return scope.live(decision.players(), Player.class).stream()
                    .anyMatch(player -> !decisions.open(decision, player, scope).isEmpty());
        }
        if (!option.isEmpty() && option.get(0) instanceof Instruction.OnPlay play) {
            return playSteps.possible(play.step(), scope);
        }
        if (!option.isEmpty() && option.get(0) instanceof Instruction.OnCards cards) {
            return cardSteps.possible(cards.step(), scope);
        }
        return option.isEmpty()
                || (PlayerInstructions.possible(option.get(0), scope) && plays.possible(option.get(0), scope));
    }

    void carryOut(Instruction instruction, Execution execution) {
        Scope scope = execution.scope;
        Subject group = Introductions.group(instruction);
        if (group != null) {
            List<Entity> members = scope.live(group);
            execution.introduces(() -> members);
        }
        if (instruction instanceof Instruction.Plain plain) {
            keywordActions.carryOut(plain, execution);
        } else if (instruction instanceof Instruction.Counted counted) {
            players.carryOut(counted, execution);
        } else if (instruction instanceof Instruction.SacrificeChosen sacrifice) {
            players.sacrifice(sacrifice, execution);
        } else if (instruction instanceof Instruction.Choose choose) {
            players.choose(choose, execution);
        } else if (instruction instanceof Instruction.SetX set) {
            scope.bindings().x = quantity(set.value(), scope);
            execution.actedOn(scope.bindings().result);
        } else if (instruction instanceof Instruction.CopyCounters copy) {
            scope.list(copy.from())
                    .forEach(from -> new TreeMap<>(from.counters())
                            .forEach((kind, count) -> changeCounters(copy.onto(), kind, own -> count, execution)));
        } else if (instruction instanceof Instruction.DealDamage damage) {
            dealDamage(damage, execution);
        } else if (instruction instanceof Instruction.Fight fight) {
            fight(fight, execution);
        } else if (instruction instanceof Instruction.ChangeZone move) {
            move(move, execution);
        } else if (instruction instanceof Instruction.AddCounters add) {
            addCounters(add, execution);
        } else if (instruction instanceof Instruction.RemoveCounters remove) {
            changeCounters(remove.from(), remove.kind(), own -> -quantity(remove.amount(), own), execution);
        } else if (instruction instanceof Instruction.CreateTokens tokens) {
            tokenCreation.create(tokens, execution);
        } else if (instruction instanceof Instruction.CreateCopies copies) {
            tokenCreation.copy(copies, execution);
        } else if (instruction instanceof Instruction.Attach attach) {
            attach(attach, execution);
        } else if (instruction instanceof Instruction.AtOnce together) {
            together.parts().forEach(part -> carryOut(part, execution));
        } else if (instruction instanceof Instruction.OnCards cards) {
            cardSteps.carryOut(cards.step(), execution);
        } else if (instruction instanceof Instruction.OnEffects effects) {
            new EffectSteps(session, board, triggers, lasting).carryOut(effects.step(), execution);
        } else if (instruction instanceof Instruction.ChangeCourse change) {
            new CourseInstructions(session, board, triggers).carryOut(change, execution);
        } else if (instruction instanceof Instruction.BecomeCopy copy) {
            tokenCreation.becomeCopy(copy, execution);
        } else if (instruction instanceof Instruction.OnPlay play) {
            playSteps.carryOut(play.step(), execution);
        } else if (instruction instanceof Instruction.CounterTo counter) {
            scope.live(counter.spell(), StackObject.class)
                    .forEach(spell -> execution.propose(
                            stack.counter(spell).elsewhere(Destination.of(counter.to(), counter.placement(), scope))));
        } else if (instruction instanceof Instruction.Decide decision) {
            decisions.decide(decision, execution);
        } else if (instruction instanceof Instruction.TakeCounters take) {
            decisions.takeCounters(take, execution);
        } else if (instruction instanceof Instruction.Mark mark) {
            scope.list(mark.object()).forEach(object -> ((GameObject) object).mark(mark.mark()));
            execution.keepsResult(scope.bindings().done);
        } else if (instruction instanceof Instruction.Pair pair) {
            keywordActions.pair(pair, execution);
        } else if (instruction instanceof Instruction.ExchangeLife exchange) {
            keywordActions.exchangeLife(scope.live(exchange.players(), Player.class), execution);
        } else if (instruction instanceof Instruction.Retarget retarget) {
            scope.live(retarget.subject(), StackObject.class)
                    .forEach(entry -> stack.retarget(entry, scope.you(), retarget.must()));
        } else if (instruction instanceof Instruction.ForEach each) {
            scope.list(each.among()).forEach(member -> carryOut(each.instruction(), execution.about(member)));
            execution.introduces(execution::outcome);
        } else if (instruction instanceof Instruction.Loop loop) {
            for (Entity member : scope.list(loop.among())) {
                loop.instructions().forEach(step -> carryOut(step, execution.forMember(member)));
            }
            execution.introduces(execution::outcome);
        } else if (instruction instanceof Instruction.Keep keep) {
            LoopTurns.keep(keep, scope);
            execution.keepsResult(scope.bindings().done);
        } else if (instruction instanceof Instruction.ChooseNumber number) {
            decisions.chooseNumber(number, execution);
        } else if (instruction instanceof Instruction.Performed done) {
            scope.list(done.by())
                    .forEach(by -> triggers.announce(new TriggerEvent(
                                    EventKind.KEYWORD_ACTION,
                                    by,
                                    null,
                                    session.log().context())
                            .naming(done.action())));
            execution.keepsResult(scope.bindings().done);
        } else if (instruction instanceof Instruction.Aside aside) {
            carryOut(aside.instruction(), execution);
            execution.keepsResult(scope.bindings().done);
        } else if (instruction instanceof Instruction.AddMana add) {
            plays.add(add, execution);
        } else if (instruction instanceof Instruction.PayMana pay) {
            plays.pay(pay, execution);
        } else if (instruction instanceof Instruction.Cast cast) {
            if (cast.way().equals("suspend")) {
                hasten(cast, scope);
            }
            plays.cast(cast, execution);
        } else if (instruction instanceof Instruction.ExileUntil exile) {
            plays.exileUntil(exile, execution);
        } else if (instruction instanceof Instruction.Modal) {
            scope.unread("which modes were chosen (state `modes`)");
        } else if (instruction instanceof Instruction.Simple simple) {
            carryOut(simple, execution);
        } else {
            createEffect(instruction, execution);
        }
    }

    private void attach(Instruction.Attach attach, Execution execution) {
        List<Entity> hosts = execution.scope.live(attach.to());
        if (hosts.isEmpty()) {
            return;
        }
        List<ProposedEvent> changes = new ArrayList<>();
        for (Permanent attachment : execution.scope.live(attach.attachment(), Permanent.class)) {
            // Of several hosts, its controller chooses one (301.5c, 303.4d).
            Entity host = hosts.stream().allMatch(other -> interchangeable(hosts.get(0), other))
                    ? hosts.get(0)
                    : session.ask(PickAmong.between(attachment.controller(), hosts, 1, 1))
                            .get(0);
            changes.add(ProposedEvent.attach(attachment, host).citing("701.3a"));
        }
        changes.forEach(execution::propose);
    }

    private static boolean interchangeable(Entity first, Entity second) {
        return first == second
                || (first instanceof Permanent one
                        && second instanceof Permanent other
                        && one.token()
                        && other.token()
                        && one.controller() == other.controller()
                        && one.shownFace().equals(other.shownFace())
                        && one.counters().equals(other.counters()));
    }

    private void move(Instruction.ChangeZone move, Execution execution) {
        Scope scope = execution.scope;
        List<GameObject> objects = scope.live(move.subject(), GameObject.class);
        if (move.subject() instanceof Subject.Top) {
            objects.stream()
                    .collect(Collectors.groupingBy(GameObject::owner, Collectors.counting()))
                    .forEach((owner, cards) -> Chance.takeFromTop(board, owner, cards));
            // Later words reach a permanent through the card that it was, as for any other card that enters.
            execution.introduces(move.to() == Zone.BATTLEFIELD ? () -> List.copyOf(objects) : execution::outcome);
        }
        for (GameObject object : objects) {
            execution.propose(ProposedEvent.move(object, lasting.destination(move.to(), move.placement(), scope))
                    .citing("400.7"));
        }
    }

    private void createEffect(Instruction instruction, Execution execution) {
        Scope scope = execution.scope;
        if (instruction instanceof Instruction.Continuous effect) {
            boolean ofCards = effect.modifications().stream()
                    .anyMatch(change -> change instanceof Modification.Rule || change instanceof Modification.Grant);
            List<Entity> objects = ofCards ? scope.live(effect.subject()) : holders(effect.subject(), scope);
            objects.removeIf(entity -> entity instanceof GameObject card && card.unknown());
            lasting.change(objects, effect.modifications(), effect.until(), scope);
            execution.actedOn(objects);
        } else if (instruction instanceof Instruction.GiveControl give) {
            List<Permanent> permanents = scope.live(give.permanents(), Permanent.class);
            List<Player> players = scope.live(give.player(), Player.class);
            players.forEach(player -> lasting.control(player, permanents, give.until(), scope));
            execution.actedOn(players.isEmpty() ? List.of() : permanents);
        } else if (instruction instanceof Instruction.ExchangeControl exchange) {
            exchange(scope.live(exchange.permanents(), Permanent.class), execution);
        } else if (instruction instanceof Instruction.Lasting effect) {
            List<Entity> about = effect.about() == null ? List.of() : scope.live(effect.about());
            if (effect.about() == Subject.Ref.RESULT
                    && board.stack().stream()
                            .anyMatch(entry ->
                                    !entry.spell() && entry.source().gone() && entry.source() != scope.source())) {
                scope.unread("whether the chosen source is one that has left its zone (609.7a)");
            }
            Long shield = effect.shield() == null ? null : quantity(effect.shield(), scope);
            // A shield on several objects is a shield on each (615.11).
            for (List<Entity> some : shield != null && about.size() > 1
                    ? about.stream().map(List::of).toList()
                    : List.of(about)) {
                if (effect.about() == null || !some.isEmpty()) {
                    lasting.sentence(
                            ChosenWords.filled(
                                    new LastingEffect.Sentence(effect.sentence(), effect.abilities()), scope),
                            some,
                            shield,
                            effect.until(),
                            // A delayed ability finds its source where this ability has put it (400.7j).
                            effect.abilities().stream().anyMatch(Ability.Triggered.class::isInstance)
                                    ? new Scope(
                                            board,
                                            (GameObject) scope.follow(source(scope)),
                                            scope.you(),
                                            scope.bindings())
                                    : scope);
                }
            }
            execution.actedOn(about);
        } else if (instruction instanceof Instruction.Delayed delayed) {
            List<Entity> about = delayed.about() == null
                    ? List.of()
                    : scope.list(delayed.about()).stream().map(scope::follow).toList();
            GameObject source = (GameObject) scope.follow(source(scope));
            triggers.delay(new DelayedAbility(
                            delayed.at(),
                            delayed.yourTurn() ? scope.you() : null,
                            scope.you(),
                            source,
                            about,
                            delayed.text())
                    .within(DelayedAbility.Window.of(delayed.occasion(), board.turn())));
            session.log()
                    .add(
                            "effect",
                            "603.7a",
                            source.id(),
                            "An ability waits for the " + delayed.at() + " step: \"" + delayed.text() + "\"",
                            session.log().context());
            execution.actedOn(about.stream().filter(Entity::present).toList());
        } else if (instruction instanceof Instruction.Reflexive reflexive) {
            Bindings bindings = new Bindings();
            bindings.x = scope.bindings().x;
            bindings.it = reflexive.about() == null ? List.of() : scope.list(reflexive.about());
            scope.bindings().followed.forEach(bindings::follow);
            triggers.reflexive(
                    source(scope),
                    scope.you(),
                    bindings,
                    reflexive.text(),
                    session.log().context());
        } else if (instruction instanceof Instruction.CreateEmblem create) {
            scope.live(create.players(), Player.class)
                    .forEach(player -> execution.propose(emblem(player, create.emblem())));
        } else if (instruction instanceof Instruction.Designate designate) {
            scope.live(designate.subject())
                    .forEach(entity -> execution.propose(
                            designate.has()
                                    ? designation(entity, designate.designation())
                                    : lossOf(entity, designate.designation())));
        } else {
            scope.unread(
                    instruction instanceof Instruction.Unread unread
                            ? unread.text()
                            : instruction instanceof Instruction.EntersAs as
                                    ? as.text()
                                    : "an instruction inside a simultaneous one");
        }
    }

    private void exchange(List<Permanent> pair, Execution execution) {
        List<Player> controllers =
                pair.stream().map(Permanent::controller).distinct().toList();
        for (int i = 0; controllers.size() == 2 && i < 2; i++) {
            lasting.control(controllers.get(1 - i), List.of(pair.get(i)), Until.FOREVER, execution.scope);
            execution.actedOn(pair);
        }
    }

    private static GameObject source(Scope scope) {
        return Objects.requireNonNullElseGet(scope.source(), () -> Tokens.nameless(null, scope.you()));
    }

    private ProposedEvent emblem(Player owner, Face face) {
        return ProposedEvent.records(owner, () -> {
                    ZoneObject emblem = new ZoneObject(Tokens.emblem(board, face, owner), Zone.COMMAND);
                    emblem.timestamp(board.tick());
                    board.add(emblem, false);
                })
                .told(
                        "114.2",
                        owner.id() + " gets an emblem with \"" + face.text().replace('\n', ' ') + "\"");
    }

    private ProposedEvent lossOf(Entity entity, String designation) {
        return ProposedEvent.records(entity, () -> {
                    entity.designate(designation, false);
                    board.stale().altered(entity);
                })
                .told("608.2c", entity.label() + " is no longer " + designation);
    }

    private ProposedEvent designation(Entity entity, String designation) {
        return ProposedEvent.records(entity, () -> {
                    boolean isNew = !entity.designated(designation);
                    // Only one player at a time is the monarch or has the initiative.
                    for (Player player : designation.equals("monarch") || designation.equals("initiative")
                            ? board.players()
                            : List.<Player>of()) {
                        player.designate(designation, false);
                    }
                    entity.designate(designation, true);
                    board.stale().altered(entity);
                    if (isNew && entity instanceof Permanent permanent && designation.equals(CardStep.SUSPECTED)) {
                        permanent.stampCounters(designation, board.tick());
                    }
                    if (isNew && entity instanceof Player player && designation.equals("monarch")) {
                        session.put(new Coronation(player));
                    }
                    if (entity instanceof ZoneObject card) {
                        card.use(ZoneObject.MARKED);
                    }
                    if (isNew) {
                        triggers.announce(new TriggerEvent(
                                        EventKind.DESIGNATE,
                                        entity,
                                        null,
                                        session.log().context())
                                .naming(designation));
                    }
                })
                .told("608.2c", entity.label() + " gets the designation \"" + designation + "\"");
    }

    private void carryOut(Instruction.Simple simple, Execution execution) {
        Scope scope = execution.scope;
        switch (simple) {
            case RESOLVES_WITHOUT_TARGETS -> execution.actedOn(scope.bindings().result);
            case CHOOSE_X -> {
                scope.bindings().x = players.chooseX(scope);
                execution.actedOn(scope.bindings().result);
                execution.doneInAnyCase();
            }
            case RECALL -> {
                List<Entity> kept = scope.bindings().gathered;
                scope.bindings().gathered = List.of();
                execution.actedOn(kept);
                execution.introduces(() -> kept);
            }
            case NEXT_MEMBER -> throw new IllegalStateException("Only a program holds " + simple);
            case DRAW_THE_GAME -> session.put(new Stalemate(false));
            case PLANESWALK -> execution.propose(decks.planeswalk(scope.you()));
        }
    }

    /** An amount of something to do is never negative (107.1b). */
    static long quantity(Amount amount, Scope scope) {
        return Math.max(0, scope.amount(amount));
    }

    private static void dealDamage(Instruction.DealDamage damage, Execution execution) {
        Scope scope = execution.scope;
        for (Entity source : scope.list(damage.source())) {
            for (Entity recipient : scope.live(damage.to())) {
                Scope own = scope.forEach(recipient);
                execution.propose(ProposedEvent.damage(source, recipient, quantity(damage.amount(), own), false)
                        .citing("120.2b"));
            }
        }
    }

    /** Neither fights unless both are still creatures (701.14b). */
    private static void fight(Instruction.Fight fight, Execution execution) {
        long each = fight.second() == Subject.Ref.ANY ? 2 : 1;
        List<Permanent> fighters = Stream.of(fight.first(), fight.second())
                .flatMap(subject ->
                        execution.scope.live(subject, Permanent.class).stream().limit(each))
                .filter(Permanent::creature)
                .toList();
        if (fighters.size() == 2) {
            fighters.stream()
                    .distinct()
                    .forEach(fighter -> execution.scope.board().deeds().did(fighter, Deeds.FIGHT));
        }
        for (int i = 0; fighters.size() == 2 && i < 2; i++) {
            execution.propose(ProposedEvent.damage(
                            fighters.get(i),
                            fighters.get(1 - i),
                            fighters.get(i).power(),
                            false)
                    .citing("701.14a"));
        }
    }

    private static void changeCounters(Subject on, String kind, ToLongFunction<Scope> change, Execution execution) {
        holders(on, execution.scope)
                .forEach(entity -> execution.propose(
                        ProposedEvent.counters(entity, kind, change.applyAsLong(execution.scope.forEach(entity)))
                                .citing("122.1")));
    }

    private static void addCounters(Instruction.AddCounters add, Execution execution) {
        for (Entity holder : holders(add.on(), execution.scope)) {
            Scope own = execution.scope.forEach(holder);
            List<Player> told = add.by() == null ? List.of() : own.live(add.by(), Player.class);
            execution.propose(
                    ProposedEvent.counters(holder, add.kind(), quantity(add.amount(), own))
                            .citing("122.1"),
                    told.isEmpty() ? own.you() : told.get(0));
        }
    }

    /** What is meant for a permanent does nothing to the card that it has become, unless that is in exile (400.7). */
    private static List<Entity> holders(Subject subject, Scope scope) {
        List<Entity> holders = new ArrayList<>();
        for (Entity entity : scope.list(subject)) {
            Entity now = scope.follow(entity);
            if (now.present()
                    && !(entity instanceof Permanent && now instanceof ZoneObject card && card.zone() != Zone.EXILE)) {
                holders.add(now);
            }
        }
        return holders;
    }

    /** A card that was only given suspend has lost it on the stack, and still gives haste (702.62a). */
    private void hasten(Instruction.Cast cast, Scope scope) {
        List<GameObject> cards = scope.live(cast.cards(), GameObject.class);
        session.work().first(() -> {
            for (GameObject card : cards) {
                if (scope.follow(card) instanceof StackObject spell
                        && spell.characteristics().is(CardType.CREATURE)
                        && !spell.has("suspend")) {
                    lasting.change(List.of(spell), RulesText.predicate(HASTE), Until.FOREVER, scope);
                }
            }
        });
    }
}
