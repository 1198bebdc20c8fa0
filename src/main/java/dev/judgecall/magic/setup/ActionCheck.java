package dev.judgecall.magic.setup;

import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.setup.TypedReferences.To;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks actions in order, so that each can name what earlier ones create. Legality is the engine's business. */
final class ActionCheck {
    private static final int DEEPEST = 20;

    private final ObjectCheck objects;
    private final EffectCheck effects;
    private final TypedReferences references;
    private final Faults faults;
    private int actions;

    ActionCheck(ObjectCheck objects, EffectCheck effects, TypedReferences references, Faults faults) {
        this.objects = objects;
        this.effects = effects;
        this.references = references;
        this.faults = faults;
    }

    void reserve(List<? extends Action> all, Place place, int depth) {
        actions += all.size();
        faults.limit(Place.of("actions"), actions, PositionLimits.ACTIONS, "actions");
        faults.limit(place, depth, DEEPEST, "levels of `together`");
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i) instanceof Action.Create create) {
                objects.reserve(create.object(), place.at(i).in("create"));
            } else if (all.get(i) instanceof Action.Together together) {
                reserve(together.actions(), place.at(i).in("together"), depth + 1);
            }
        }
    }

    Action normal(Action action, Place place) {
        if (action instanceof Action.Host host) {
            return onObjects(host, place);
        }
        if (action instanceof Action.Pass pass) {
            return new Action.Pass(references.player(pass.player(), place, "pass"));
        }
        if (action instanceof Action.Concede concede) {
            return new Action.Concede(references.player(concede.player(), place, "concede"));
        }
        if (action instanceof Action.Cast cast) {
            Place at = place.in("cast");
            checkAnnouncement(cast.x(), cast.modes(), cast.divide(), at);
            faults.limit(at.in("with"), cast.with().size(), PositionLimits.NAME, "costs");
            return new Action.Cast(
                    player(cast.player(), at),
                    object(cast.object(), at),
                    each(cast.targets(), at, "targets"),
                    cast.x(),
                    face(cast.face(), cast.object()),
                    cast.with(),
                    cast.modes(),
                    cast.divide());
        }
        if (action instanceof Action.Activate it) {
            Place at = place.in("activate");
            faults.atLeast(at, "ability", it.ability(), 1);
            checkAnnouncement(it.x(), it.modes(), it.divide(), at);
            return new Action.Activate(
                    player(it.player(), at),
                    object(it.object(), at),
                    it.ability(),
                    each(it.targets(), at, "targets"),
                    it.x(),
                    it.words(),
                    it.modes(),
                    it.divide());
        }
        if (action instanceof Action.PlayLand play) {
            Place at = place.in("playLand");
            return new Action.PlayLand(
                    player(play.player(), at), object(play.object(), at), face(play.face(), play.object()));
        }
        if (action instanceof Action.TurnFaceUp turn) {
            Place at = place.in("turnFaceUp");
            faults.atLeast(at, "x", turn.x(), 0);
            return new Action.TurnFaceUp(player(turn.player(), at), object(turn.object(), at), turn.x(), turn.with());
        }
        if (action instanceof Action.Special special) {
            Place at = place.in("special");
            faults.atLeast(at, "x", special.x(), 0);
            return new Action.Special(
                    player(special.player(), at),
                    object(special.object(), at),
                    special.kind(),
                    face(special.face(), special.object()),
                    special.x());
        }
        return passing(action, place);
    }

    private void checkAnnouncement(long x, List<Integer> modes, List<Long> divide, Place place) {
        faults.atLeast(place, "x", x, 0);
        faults.limit(place.in("modes"), modes.size(), PositionLimits.NAME, "modes");
        divide.forEach(amount -> faults.atLeast(place, "divide", amount, 0));
    }

    /** Naming the object by one of its faces picks that face. */
    private @Nullable String face(@Nullable String stated, String object) {
        return stated != null ? stated : references.faceName(object);
    }

    /** The actions in which everyone passes. */
    private Action passing(Action action, Place place) {
        if (action instanceof Action.Attack attack) {
            Place at = place.in("attack");
            Map<String, String> attackers = new LinkedHashMap<>(attack.attackers());
            attackers.replaceAll((attacker, defender) -> references.one(defender, To.FUTURE, at, attacker));
            return new Action.Attack(references.keys(attackers, To.FUTURE, at));
        }
        if (action instanceof Action.Block block) {
            Place at = place.in("block");
            Map<String, List<String>> typed = new LinkedHashMap<>(block.blockers());
            typed.replaceAll((blocker, attackers) -> each(attackers, at, blocker));
            Map<String, List<String>> blockers = references.keys(typed, To.FUTURE, at);
            blockers.values().forEach(attackers -> references.count(attackers.size(), at));
            return new Action.Block(blockers);
        }
        if (action instanceof Action.Advance advance) {
            faults.atLeast(place.in("advance"), "turn", Objects.requireNonNullElse(advance.turn(), 1L), 1);
        } else if (!(action instanceof Action.Resolve)) {
            unknown(action, place);
        }
        return action;
    }

    private Action.Host onObjects(Action.Host action, Place place) {
        if (action instanceof Action.Destroy destroy) {
            return new Action.Destroy(each(destroy.objects(), place, "destroy"));
        }
        if (action instanceof Action.Sacrifice sacrifice) {
            return new Action.Sacrifice(each(sacrifice.objects(), place, "sacrifice"));
        }
        if (action instanceof Action.PhaseOut phaseOut) {
            return new Action.PhaseOut(each(phaseOut.objects(), place, "phaseOut"));
        }
        if (action instanceof Action.Tap tap) {
            return new Action.Tap(each(tap.objects(), place, "tap"));
        }
        if (action instanceof Action.Untap untap) {
            return new Action.Untap(each(untap.objects(), place, "untap"));
        }
        if (action instanceof Action.SetDamage set) {
            Place at = place.in("setDamage");
            faults.atLeast(at, "amount", set.amount(), 0);
            return new Action.SetDamage(each(set.objects(), at, "object"), set.amount());
        }
        if (action instanceof Action.Move move) {
            Place at = place.in("move");
            return new Action.Move(
                    each(move.objects(), at, "object"), move.to(), references.playerIfAny(move.player(), at, "player"));
        }
        if (action instanceof Action.Control control) {
            Place at = place.in("control");
            return new Action.Control(each(control.objects(), at, "object"), player(control.player(), at));
        }
        if (action instanceof Action.Attach attach) {
            Place at = place.in("attach");
            String host = references.oneIfAny(attach.to(), To.FUTURE, at, "to");
            return together(references.all(attach.object(), To.FUTURE, at.in("object")).stream()
                    .map(object -> new Action.Attach(object, host)));
        }
        if (action instanceof Action.Create create) {
            Place at = place.in("create");
            String player = player(create.player(), at);
            return together(objects.normal(objects.identify(create.object(), Zone.BATTLEFIELD, at), To.FUTURE).stream()
                    .map(object -> new Action.Create(player, object)));
        }
        if (action instanceof Action.AddEffect add) {
            return new Action.AddEffect(effects.normal(add.effect(), place.in("effect"), true));
        }
        if (action instanceof Action.Together together) {
            List<Action.Host> parts = new ArrayList<>();
            for (int i = 0; i < together.actions().size(); i++) {
                Action.Host part = onObjects(together.actions().get(i), new Place(place, "together", i));
                parts.addAll(part instanceof Action.Together inner ? inner.actions() : List.of(part));
            }
            return new Action.Together(parts);
        }
        return withAmount(action, place);
    }

    private Action.Host withAmount(Action.Host action, Place place) {
        if (action instanceof Action.Damage damage) {
            Place at = place.in("damage");
            faults.atLeast(at, "amount", damage.amount(), 0);
            String source = references.oneIfAny(damage.source(), To.FUTURE, at, "source");
            return new Action.Damage(source, each(damage.to(), at, "to"), damage.amount(), damage.combat());
        }
        if (action instanceof Action.Life life) {
            Place at = place.in("life");
            faults.number(at, "change", life.change());
            return new Action.Life(player(life.player(), at), life.change());
        }
        if (action instanceof Action.Draw draw) {
            Place at = place.in("draw");
            faults.atLeast(at, "count", draw.count(), 0);
            return new Action.Draw(player(draw.player(), at), draw.count());
        }
        if (action instanceof Action.Counters counters) {
            Place at = place.in("counters");
            faults.number(at, "change", counters.change());
            String kind = CounterKinds.checked(counters.kind(), at.in("kind"), faults);
            return new Action.Counters(each(counters.to(), at, "to"), kind, counters.change());
        }
        unknown(action, place);
        return action;
    }

    private void unknown(Action action, Place place) {
        faults.add(place, action.getClass().getName() + " is not a kind of action; use one of the records in Action");
    }

    private static Action.Host together(Stream<Action.Host> actions) {
        List<Action.Host> all = actions.toList();
        return all.size() == 1 ? all.get(0) : new Action.Together(all);
    }

    private String player(String typed, Place place) {
        return references.player(typed, place, "player");
    }

    private String object(String typed, Place place) {
        return references.one(typed, To.FUTURE, place, "object");
    }

    private List<String> each(List<String> typed, Place place, String field) {
        return references.each(typed, To.FUTURE, place, field);
    }
}
