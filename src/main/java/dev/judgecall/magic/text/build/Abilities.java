package dev.judgecall.magic.text.build;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Zone;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Copies of abilities with one thing changed. */
public final class Abilities {
    private Abilities() {}

    public static Ability withText(Ability ability, String text) {
        return copy(ability, Fact.ALWAYS, UnaryOperator.identity(), text);
    }

    /** Returns a part of what a keyword stands for. Whatever is unread in it is reported as the keyword that is printed. */
    public static Ability ofKeyword(Ability part, String keyword) {
        if (part instanceof Ability.Triggered t) {
            Condition intervening =
                    t.intervening() instanceof Condition.Unread ? new Condition.Unread(keyword) : t.intervening();
            return new Ability.Triggered(
                    t.events(),
                    t.when(),
                    intervening,
                    ofKeyword(t.script(), keyword),
                    t.chapters(),
                    t.oncePerTurn(),
                    t.zones(),
                    keyword);
        }
        if (part instanceof Ability.Activated a) {
            List<Cost> costs = a.costs().stream()
                    .map(cost -> cost instanceof Cost.Unread ? new Cost.Unread(keyword) : cost)
                    .toList();
            return new Ability.Activated(
                    costs, ofKeyword(a.script(), keyword), a.limits(), a.onlyIf(), a.mana(), a.zones(), keyword);
        }
        return withText(part, keyword);
    }

    private static Script ofKeyword(Script script, String keyword) {
        return new Script(
                script.targets(),
                script.instructions().stream()
                        .map(step -> step instanceof Instruction.Unread ? new Instruction.Unread(keyword) : step)
                        .toList());
    }

    public static Ability in(Set<Zone> zones, Ability ability) {
        return copy(ability, Fact.ALWAYS, old -> zones, ability.text());
    }

    /** Returns the ability as one that does nothing unless the condition holds. An unread one stays as it is. */
    public static Ability onlyIf(Condition condition, Ability ability) {
        return copy(ability, condition, UnaryOperator.identity(), ability.text());
    }

    /** A granted ability is never characteristic-defining (604.3a). */
    static Ability granted(Ability ability) {
        return ability instanceof Ability.Static s && s.defining()
                ? new Ability.Static(s.subject(), s.modifications(), s.condition(), false, Build.IN_PLAY, s.text())
                : ability;
    }

    /** Returns abilities that the object has only while the condition holds, as those of a level are. */
    public static List<Ability> gated(Condition condition, List<Ability> abilities, String text) {
        List<Ability> result = new ArrayList<>();
        List<Ability> held = new ArrayList<>();
        for (Ability ability : abilities) {
            boolean elsewhere = (ability instanceof Ability.Activated a
                            && !a.zones().equals(Build.IN_PLAY))
                    || (ability instanceof Ability.Triggered t && !t.zones().equals(Build.IN_PLAY));
            boolean continuous = ability instanceof Ability.Static
                    || ability instanceof Ability.Replacement
                    || ability instanceof Ability.TriggerChange;
            boolean lazily = condition instanceof Condition.Unread && !(ability instanceof Ability.Keyword);
            if (elsewhere || continuous || lazily) {
                result.add(onlyIf(condition, ability));
            } else {
                held.add(ability);
            }
        }
        if (!held.isEmpty()) {
            result.add(new Ability.Static(Ref.SELF, grants(held), condition, false, Build.IN_PLAY, text));
        }
        return result;
    }

    private static Ability copy(Ability ability, Condition condition, UnaryOperator<Set<Zone>> zones, String text) {
        if (ability instanceof Ability.Keyword k) {
            return new Ability.Keyword(k.name(), k.quality(), k.number(), text);
        } else if (ability instanceof Ability.Static s) {
            Ability.Static kept = condition == Fact.ALWAYS ? s : (Ability.Static) granted(s);
            return new Ability.Static(
                    s.subject(),
                    s.modifications(),
                    Build.both(condition, s.condition()),
                    kept.defining(),
                    zones.apply(kept.zones()),
                    text);
        } else if (ability instanceof Ability.Replacement r) {
            return new Ability.Replacement(
                    r.event(),
                    Build.both(condition, r.condition()),
                    r.instead(),
                    r.also(),
                    r.optional(),
                    zones.apply(r.zones()),
                    text);
        } else if (ability instanceof Ability.Triggered t) {
            return new Ability.Triggered(
                    t.events(),
                    Build.both(condition, t.when()),
                    t.intervening(),
                    t.script(),
                    t.chapters(),
                    t.oncePerTurn(),
                    zones.apply(t.zones()),
                    text);
        } else if (ability instanceof Ability.Activated a) {
            return new Ability.Activated(
                    a.costs(),
                    a.script(),
                    a.limits(),
                    Build.both(condition, a.onlyIf()),
                    a.mana(),
                    zones.apply(a.zones()),
                    text);
        } else if (ability instanceof Ability.TriggerChange c) {
            return new Ability.TriggerChange(
                    c.cause(), c.sources(), Build.both(condition, c.condition()), c.stops(), text);
        } else if (ability instanceof Ability.Way w) {
            return new Ability.Way(
                    w.name(), w.kind(), w.costs(), Build.both(condition, w.condition()), w.from(), w.flash(), text);
        } else if (ability instanceof Ability.CostChange c) {
            return new Ability.CostChange(
                    c.of(),
                    c.abilities(),
                    c.change(),
                    c.mana(),
                    c.times(),
                    Build.both(condition, c.condition()),
                    zones.apply(c.zones()),
                    text);
        } else if (ability instanceof Ability.Permission p) {
            return new Ability.Permission(
                    p.players(),
                    p.cards(),
                    p.from(),
                    p.terms(),
                    p.oncePerTurn(),
                    Build.both(condition, p.condition()),
                    zones.apply(p.zones()),
                    text);
        } else if (ability instanceof Ability.Unread u) {
            return new Ability.Unread(u.topics(), u.about(), zones.apply(u.zones()), u.kind(), text);
        }
        return ability;
    }

    /** Makes one grant of each keyword or line, so that each can be worded again. */
    public static List<Modification> grants(List<Ability> abilities) {
        List<List<Ability>> groups = new ArrayList<>();
        for (Ability ability : abilities) {
            List<Ability> last = groups.isEmpty() ? List.of() : groups.get(groups.size() - 1);
            boolean again = ability instanceof Ability.Keyword && last.contains(ability);
            if (last.isEmpty() || again || !last.get(0).text().equals(ability.text())) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(granted(ability));
        }
        return groups.stream()
                .<Modification>map(group -> new Modification.Grant(List.copyOf(group)))
                .toList();
    }
}
