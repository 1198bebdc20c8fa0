package dev.judgecall.magic.perform;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.board.Bindings;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.Delayed;
import dev.judgecall.magic.board.Entity;
import dev.judgecall.magic.board.GameObject;
import dev.judgecall.magic.board.Identity;
import dev.judgecall.magic.board.Lasting;
import dev.judgecall.magic.board.Permanent;
import dev.judgecall.magic.board.Player;
import dev.judgecall.magic.board.ZoneObject;
import dev.judgecall.magic.event.Change;
import dev.judgecall.magic.event.Destination;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.Links;
import dev.judgecall.magic.text.Understanding;
import dev.judgecall.magic.trigger.Triggers;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** What each kind of instruction proposes. */
final class Instructions {
    private final Session session;
    private final Board board;
    private final Triggers triggers;
    private final LastingEffects lasting;
    private final StackEffects stack;
    private final Decks decks;
    private final Verbs verbs;
    private final Deeds deeds;

    Instructions(
            Session session, Board board, Triggers triggers, LastingEffects lasting, StackEffects stack, Decks decks) {
        this.session = session;
        this.board = board;
        this.triggers = triggers;
        this.lasting = lasting;
        this.stack = stack;
        this.decks = decks;
        verbs = new Verbs(session, board, triggers, lasting.gaps(), stack, decks);
        deeds = new Deeds(session, board);
    }

    /** Returns false where an option can't be chosen, because it can't be done (608.2d). */
    boolean possible(List<Instruction> option, Scope scope) {
        return option.isEmpty() || Deeds.possible(option.get(0), scope);
    }

    void carryOut(Instruction instruction, Act act) {
        Scope scope = act.scope;
        if (instruction instanceof Instruction.Do verb) {
            verbs.carryOut(verb, act);
        } else if (instruction instanceof Instruction.Perform deed) {
            deeds.carryOut(deed, act);
        } else if (instruction instanceof Instruction.SacrificeChosen sacrifice) {
            deeds.sacrifice(sacrifice, act);
        } else if (instruction instanceof Instruction.Choose choose) {
            deeds.choose(choose, act);
        } else if (instruction instanceof Instruction.SetX set) {
            scope.bindings().x = quantity(set.value(), scope);
            act.actedOn(scope.bindings().result);
        } else if (instruction instanceof Instruction.CopyCounters copy) {
            scope.list(copy.from())
                    .forEach(from -> new TreeMap<>(from.counters())
                            .forEach((kind, count) -> changeCounters(copy.onto(), kind, count, act)));
        } else if (instruction instanceof Instruction.DealDamage damage) {
            dealDamage(damage, act);
        } else if (instruction instanceof Instruction.Fight fight) {
            fight(fight, act);
        } else if (instruction instanceof Instruction.Move move) {
            move(move, act);
        } else if (instruction instanceof Instruction.AddCounters add) {
            changeCounters(add.on(), add.kind(), quantity(add.amount(), scope), act);
        } else if (instruction instanceof Instruction.RemoveCounters remove) {
            changeCounters(remove.from(), remove.kind(), -quantity(remove.amount(), scope), act);
        } else if (instruction instanceof Instruction.CreateTokens tokens) {
            create(
                    tokens.players(),
                    tokens.amount(),
                    tokens.placement(),
                    act,
                    owner -> Tokens.of(board, tokens.token(), owner));
        } else if (instruction instanceof Instruction.CreateCopies copies) {
            for (Entity original : scope.list(copies.original())) {
                if (original instanceof GameObject object && !object.unknown()) {
                    create(
                            copies.players(),
                            copies.amount(),
                            copies.placement(),
                            act,
                            owner -> copies.except().isEmpty()
                                    ? Tokens.copyOf(board, object, owner)
                                    : Tokens.of(board, Exceptions.applied(copies.except(), object), owner));
                }
            }
        } else if (instruction instanceof Instruction.Attach attach) {
            scope.live(attach.to()).stream()
                    .findFirst()
                    .ifPresent(host -> scope.live(attach.attachment(), Permanent.class)
                            .forEach(attachment ->
                                    act.propose(Change.attach(attachment, host).citing("701.3a"))));
        } else if (instruction instanceof Instruction.AtOnce together) {
            together.parts().forEach(part -> carryOut(part, act));
        } else if (instruction instanceof Instruction.Simple simple) {
            carryOut(simple, act);
        } else {
            createEffect(instruction, act);
        }
    }

    private void move(Instruction.Move move, Act act) {
        Scope scope = act.scope;
        for (GameObject object : scope.live(move.subject(), GameObject.class)) {
            act.propose(Change.move(object, Destination.of(move.to(), move.placement(), scope))
                    .citing("400.7"));
        }
        // Another of the source's abilities will ask what it exiled (607.2a).
        if (move.to() == Zone.EXILE
                && scope.source() instanceof Permanent source
                && Understanding.mentions(source.shownFace().abilities(), Filter.Quality.ACCOUNTED_FOR)) {
            session.work().first(() -> {
                List<Entity> exiled = act.outcome().stream()
                        .filter(card ->
                                card instanceof GameObject object && object.zone() == Zone.EXILE && !object.unknown())
                        .toList();
                lasting.change(exiled, Links.LINK, Until.FOREVER, scope, board.tick(), false);
            });
        }
    }

    private void createEffect(Instruction instruction, Act act) {
        Scope scope = act.scope;
        if (instruction instanceof Instruction.Continuous effect) {
            List<Entity> objects = scope.live(effect.subject());
            lasting.change(objects, effect.modifications(), effect.until(), scope);
            act.actedOn(objects);
        } else if (instruction instanceof Instruction.GiveControl give) {
            List<Permanent> permanents = scope.live(give.permanents(), Permanent.class);
            List<Player> players = scope.live(give.player(), Player.class);
            players.forEach(player -> lasting.control(player, permanents, give.until(), scope));
            act.actedOn(players.isEmpty() ? List.of() : permanents);
        } else if (instruction instanceof Instruction.ExchangeControl exchange) {
            exchange(scope.live(exchange.permanents(), Permanent.class), act);
        } else if (instruction instanceof Instruction.Lasting effect) {
            List<Entity> about = effect.about() == null ? List.of() : scope.live(effect.about());
            Long shield = effect.shield() == null ? null : quantity(effect.shield(), scope);
            // A shield on several objects is a shield on each (615.11).
            for (List<Entity> some : shield != null && about.size() > 1
                    ? about.stream().map(List::of).toList()
                    : List.of(about)) {
                if (effect.about() == null || !some.isEmpty()) {
                    lasting.sentence(
                            new Lasting.Sentence(effect.sentence(), effect.abilities()),
                            some,
                            shield,
                            effect.until(),
                            scope);
                }
            }
            act.actedOn(about);
        } else if (instruction instanceof Instruction.Delayed delayed) {
            List<Entity> about = delayed.about() == null ? List.of() : scope.live(delayed.about());
            GameObject source = (GameObject) scope.follow(source(scope));
            triggers.delay(new Delayed(
                    delayed.at(), delayed.yourTurn() ? scope.you() : null, scope.you(), source, about, delayed.text()));
            session.log()
                    .add(
                            "effect",
                            "603.7a",
                            source.id(),
                            "An ability waits for the " + delayed.at() + " step: \"" + delayed.text() + "\"",
                            session.log().context());
            act.actedOn(about);
        } else if (instruction instanceof Instruction.Reflexive reflexive) {
            Bindings bindings = new Bindings();
            bindings.it = reflexive.about() == null ? List.of() : scope.list(reflexive.about());
            scope.bindings().followed.forEach(bindings::follow);
            triggers.reflexive(
                    source(scope),
                    scope.you(),
                    bindings,
                    reflexive.text(),
                    session.log().context());
        } else if (instruction instanceof Instruction.CreateEmblem create) {
            scope.live(create.players(), Player.class).forEach(player -> act.propose(emblem(player, create.emblem())));
        } else if (instruction instanceof Instruction.Designate designate) {
            scope.live(designate.subject())
                    .forEach(entity -> act.propose(designation(entity, designate.designation())));
        } else {
            scope.unread(
                    instruction instanceof Instruction.Unread unread
                            ? unread.text()
                            : "an instruction inside a simultaneous one");
        }
    }

    private void exchange(List<Permanent> pair, Act act) {
        List<Player> controllers =
                pair.stream().map(Permanent::controller).distinct().toList();
        for (int i = 0; controllers.size() == 2 && i < 2; i++) {
            lasting.control(controllers.get(1 - i), List.of(pair.get(i)), Until.FOREVER, act.scope);
            act.actedOn(pair);
        }
    }

    private static GameObject source(Scope scope) {
        return Objects.requireNonNullElseGet(scope.source(), () -> Tokens.nameless(null, scope.you()));
    }

    private Change emblem(Player owner, Face face) {
        return Change.records(owner, () -> {
                    ZoneObject emblem = new ZoneObject(Tokens.emblem(board, face, owner), Zone.COMMAND);
                    emblem.timestamp(board.tick());
                    board.add(emblem, false);
                })
                .told(
                        "114.2",
                        owner.id() + " gets an emblem with \"" + face.text().replace('\n', ' ') + "\"");
    }

    private Change designation(Entity entity, String designation) {
        return Change.records(entity, () -> {
                    // Only one player at a time is the monarch or has the initiative.
                    for (Player player : designation.equals("monarch") || designation.equals("initiative")
                            ? board.players()
                            : List.<Player>of()) {
                        player.designate(designation, false);
                    }
                    entity.designate(designation, true);
                    board.stale().altered(entity);
                })
                .told("608.2c", entity.label() + " gets the designation \"" + designation + "\"");
    }

    private void carryOut(Instruction.Simple simple, Act act) {
        Scope scope = act.scope;
        switch (simple) {
            case ADD_MANA -> act.actedOn(scope.bindings().result);
            case DRAW_THE_GAME -> session.put(new Stalemate(false));
            case PLANESWALK -> act.propose(decks.planeswalk(scope.you()));
            case CAST_TRANSFORMED ->
                scope.live(Subject.Ref.RESULT, GameObject.class)
                        .forEach(card -> stack.castTransformed(card, scope.you()));
        }
    }

    /** An amount of something to do is never negative (107.1b). */
    static long quantity(Amount amount, Scope scope) {
        return Math.max(0, scope.amount(amount));
    }

    private static void dealDamage(Instruction.DealDamage damage, Act act) {
        Scope scope = act.scope;
        for (Entity source : scope.list(damage.source())) {
            for (Entity recipient : scope.live(damage.to())) {
                Scope own = recipient instanceof Player player ? scope.forEach(player) : scope;
                act.propose(Change.damage(source, recipient, quantity(damage.amount(), own), false)
                        .citing("120.2b"));
            }
        }
    }

    /** Neither fights unless both are still creatures (701.14b). */
    private static void fight(Instruction.Fight fight, Act act) {
        List<Permanent> fighters = Stream.of(fight.first(), fight.second())
                .flatMap(subject ->
                        act.scope.live(subject, Permanent.class).stream().limit(1))
                .filter(Permanent::creature)
                .toList();
        for (int i = 0; fighters.size() == 2 && i < 2; i++) {
            act.propose(Change.damage(
                            fighters.get(i),
                            fighters.get(1 - i),
                            fighters.get(i).power(),
                            false)
                    .citing("701.14a"));
        }
    }

    private static void changeCounters(Subject on, String kind, long change, Act act) {
        act.scope
                .live(on)
                .forEach(entity ->
                        act.propose(Change.counters(entity, kind, change).citing("122.1")));
    }

    private static void create(
            Subject players, Amount amount, Placement placement, Act act, Function<Player, Identity> token) {
        for (Player player : act.scope.live(players, Player.class)) {
            Destination destination = Destination.of(Zone.BATTLEFIELD, placement, act.scope);
            act.propose(Change.tokens(
                            player, quantity(amount, act.scope.forEach(player)), () -> token.apply(player), destination)
                    .citing("701.7a"));
        }
    }
}
