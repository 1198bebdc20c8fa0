package dev.judgecall.document.magic;

import static dev.judgecall.document.shape.Groups.ONE_OR_MORE;
import static dev.judgecall.document.shape.Scalars.AMOUNT;
import static dev.judgecall.document.shape.Scalars.TEXT;

import dev.judgecall.document.shape.Codec;
import dev.judgecall.document.shape.Groups;
import dev.judgecall.document.shape.RecordShape;
import dev.judgecall.document.shape.Scalars;
import dev.judgecall.document.shape.Schemas;
import dev.judgecall.document.shape.Slot;
import dev.judgecall.document.shape.Tagged;
import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.position.Zone;
import java.util.List;

/** The actions of players and of the host. */
final class ActionShapes {
    private static final Slot<String> PLAYER = Slot.required("player", TEXT);
    private static final Slot<String> NEW_CONTROLLER = Slot.optional("player", TEXT);
    private static final Slot<String> OBJECT = Slot.required("object", TEXT);
    private static final Slot<List<String>> OBJECTS = Slot.required("object", ONE_OR_MORE);
    private static final Slot<Long> TURN = Slot.optional("turn", Scalars.number(1, Long.MAX_VALUE));
    private static final Slot<Step> STEP = Slot.required("step", StackShapes.STEP);
    private static final Slot<String> SOURCE = Slot.optional("source", TEXT);
    private static final Slot<List<String>> RECIPIENTS = Slot.required("to", ONE_OR_MORE);
    private static final Slot<Zone> TO_ZONE = Slot.required("to", StackShapes.ZONE);
    private static final Slot<String> HOST = Slot.optional("to", TEXT.orNull());
    private static final Slot<Long> DAMAGE = Slot.required("amount", AMOUNT);
    private static final Slot<Boolean> COMBAT = Slot.optional("combat", Scalars.FLAG, false);
    private static final Slot<Long> CHANGE = Slot.required("change", Scalars.NUMBER);
    private static final Slot<Long> CARDS = Slot.optional("count", AMOUNT, 1L);
    private static final Slot<String> KIND = Slot.required("kind", TEXT);
    private static final Slot<ObjectState> CREATED = Slot.required("object", ObjectShapes.OBJECT);

    static final Codec<Action> ACTION = playerActions().including(hostActions());

    private ActionShapes() {}

    private static Tagged<Action> playerActions() {
        return new Tagged<Action>("action", "pass: Ann")
                .kind("pass", Action.Pass.class, TEXT.as(Action.Pass::new, Action.Pass::player))
                .kind("concede", Action.Concede.class, TEXT.as(Action.Concede::new, Action.Concede::player))
                .kind("cast", Action.Cast.class, PlayShapes.cast())
                .kind("activate", Action.Activate.class, PlayShapes.activate())
                .kind("playLand", Action.PlayLand.class, PlayShapes.playLand())
                .kind("turnFaceUp", Action.TurnFaceUp.class, PlayShapes.turnFaceUp())
                .kind("special", Action.Special.class, PlayShapes.special())
                .kind(
                        "attack",
                        Action.Attack.class,
                        Groups.filledMap(TEXT, "{bear: Bob}").as(Action.Attack::new, Action.Attack::attackers))
                .kind(
                        "block",
                        Action.Block.class,
                        Groups.filledMap(ONE_OR_MORE, "{wall: bear}").as(Action.Block::new, Action.Block::blockers))
                .kind(
                        "resolve",
                        Action.Resolve.class,
                        Scalars.word("top", "all")
                                .as(word -> new Action.Resolve(word.equals("all")), it -> it.all() ? "all" : "top"))
                .kind("advance", Action.Advance.class, advance());
    }

    private static Tagged<Action.Host> hostActions() {
        Tagged<Action.Host> host = new Tagged<>("host action", "destroy: bear");
        return host.kind("damage", Action.Damage.class, damage())
                .kind("destroy", Action.Destroy.class, ONE_OR_MORE.as(Action.Destroy::new, Action.Destroy::objects))
                .kind(
                        "sacrifice",
                        Action.Sacrifice.class,
                        ONE_OR_MORE.as(Action.Sacrifice::new, Action.Sacrifice::objects))
                .kind("phaseOut", Action.PhaseOut.class, ONE_OR_MORE.as(Action.PhaseOut::new, Action.PhaseOut::objects))
                .kind("tap", Action.Tap.class, ONE_OR_MORE.as(Action.Tap::new, Action.Tap::objects))
                .kind("untap", Action.Untap.class, ONE_OR_MORE.as(Action.Untap::new, Action.Untap::objects))
                .kind("setDamage", Action.SetDamage.class, setDamage())
                .kind("move", Action.Move.class, move())
                .kind("life", Action.Life.class, life())
                .kind("draw", Action.Draw.class, draw())
                .kind("counters", Action.Counters.class, counters())
                .kind("attach", Action.Attach.class, attach())
                .kind("control", Action.Control.class, control())
                .kind("create", Action.Create.class, create())
                .kind(
                        "effect",
                        Action.AddEffect.class,
                        StackShapes.EFFECT.as(Action.AddEffect::new, Action.AddEffect::effect))
                .kind(
                        "together",
                        Action.Together.class,
                        Groups.list(host).as(Action.Together::new, Action.Together::actions));
    }

    private static Codec<Action.Advance> advance() {
        Codec<Action.Advance> full = new RecordShape<>("advance", v -> new Action.Advance(v.find(TURN), v.get(STEP)))
                .with(TURN, Action.Advance::turn)
                .with(STEP, Action.Advance::step)
                .shape();
        Codec<Action.Advance> bare = StackShapes.STEP.as(step -> new Action.Advance(null, step), Action.Advance::step);
        return Codec.of(
                field -> (field.scalar() == null ? full : bare).read(field),
                advance -> (advance.turn() == null ? bare : full).write(advance),
                schemas -> Schemas.anyOf(bare.schema(schemas), full.schema(schemas)));
    }

    private static Codec<Action.Damage> damage() {
        return new RecordShape<>(
                        "damage",
                        v -> new Action.Damage(v.find(SOURCE), v.get(RECIPIENTS), v.get(DAMAGE), v.get(COMBAT)))
                .with(SOURCE, Action.Damage::source)
                .with(RECIPIENTS, Action.Damage::to)
                .with(DAMAGE, Action.Damage::amount)
                .with(COMBAT, Action.Damage::combat)
                .shape();
    }

    private static Codec<Action.Move> move() {
        return new RecordShape<>("move", v -> new Action.Move(v.get(OBJECTS), v.get(TO_ZONE), v.find(NEW_CONTROLLER)))
                .with(OBJECTS, Action.Move::objects)
                .with(TO_ZONE, Action.Move::to)
                .with(NEW_CONTROLLER, Action.Move::player)
                .shape();
    }

    private static Codec<Action.SetDamage> setDamage() {
        return new RecordShape<>("setting of damage", v -> new Action.SetDamage(v.get(OBJECTS), v.get(DAMAGE)))
                .with(OBJECTS, Action.SetDamage::objects)
                .with(DAMAGE, Action.SetDamage::amount)
                .shape();
    }

    private static Codec<Action.Life> life() {
        return new RecordShape<>("change of life", v -> new Action.Life(v.get(PLAYER), v.get(CHANGE)))
                .with(PLAYER, Action.Life::player)
                .with(CHANGE, Action.Life::change)
                .shape();
    }

    private static Codec<Action.Draw> draw() {
        return new RecordShape<>("draw", v -> new Action.Draw(v.get(PLAYER), v.get(CARDS)))
                .with(PLAYER, Action.Draw::player)
                .with(CARDS, Action.Draw::count)
                .shape();
    }

    private static Codec<Action.Counters> counters() {
        return new RecordShape<>(
                        "change of counters", v -> new Action.Counters(v.get(RECIPIENTS), v.get(KIND), v.get(CHANGE)))
                .with(RECIPIENTS, Action.Counters::to)
                .with(KIND, Action.Counters::kind)
                .with(CHANGE, Action.Counters::change)
                .shape();
    }

    private static Codec<Action.Attach> attach() {
        return new RecordShape<>("attachment", v -> new Action.Attach(v.get(OBJECT), v.find(HOST)))
                .with(OBJECT, Action.Attach::object)
                .with(HOST, Action.Attach::to)
                .shape();
    }

    private static Codec<Action.Control> control() {
        return new RecordShape<>("change of control", v -> new Action.Control(v.get(OBJECTS), v.get(PLAYER)))
                .with(OBJECTS, Action.Control::objects)
                .with(PLAYER, Action.Control::player)
                .shape();
    }

    private static Codec<Action.Create> create() {
        return new RecordShape<>("created object", v -> new Action.Create(v.get(PLAYER), v.get(CREATED)))
                .with(PLAYER, Action.Create::player)
                .shape()
                .embed(ObjectShapes.OBJECT, Action.Create::object, (values, object) -> values.put(CREATED, object));
    }
}
