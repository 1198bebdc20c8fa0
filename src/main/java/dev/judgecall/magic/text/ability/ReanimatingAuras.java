package dev.judgecall.magic.text.ability;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.effect.RuleChangeForms;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.type.TypeLine;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The Auras that bring a creature card back and then enchant it. Their abilities are linked (607.2). */
public final class ReanimatingAuras {

    private static final String RELEASE =
            "when <self> leaves the battlefield , that creature's controller sacrifices it [.] $";
    private static final String FROM_HOST =
            "when <self> enters [the battlefield] , if it's on the battlefield , it loses <quoted> and gains <quoted> . (return|put) enchanted creature card (to|onto) the battlefield [tapped] under your control and attach <self> to it . "
                    + RELEASE;
    private static final String FROM_TARGET =
            "when <self> enters [the battlefield] , if it's on the battlefield , it becomes an aura with <quoted> . put target creature card from a graveyard onto the battlefield under your control and attach <self> to it . "
                    + RELEASE;
    private static final Subject DEAD = new Subject.Each(Zone.GRAVEYARD, Build.all(Build.CREATURE, Quality.CARD));

    /** A position that has the Aura on a permanent is past the trigger, so that is the one that it brought back. */
    private static final Filter RAISED = Build.anyOf(List.of(new Filter.Among(Ref.ATTACHED), Quality.LINKED));

    private static final Subject RAISED_CREATURE = Build.permanents(Build.CREATURE, RAISED);
    private static final Condition HAS_RAISED = new Condition.AnyOf(List.of(
            new Condition.Matches(Ref.ATTACHED, new Filter.Among(Build.permanents())),
            Build.exists(Build.permanents(Quality.LINKED))));

    private ReanimatingAuras() {}

    /** Returns whether the line is the trigger by which an enchantment brings a creature back and then enchants it, or the last sentence of that, as a stack entry stores it. */
    public static boolean reanimates(Words line) {
        return (line.has("sacrifices") && line.begin(RELEASE))
                || (line.has("attach")
                        && line.text().contains("\"enchant creature put onto the battlefield with ")
                        && (line.begin(FROM_HOST) || line.begin(FROM_TARGET)));
    }

    /** Reads such a line. The enchant ability among those read so far is widened to take in the one that is gained. */
    public static void addReanimation(Words line, List<Ability> abilities) {
        String text = line.text();
        if (line.has("attach")) {
            addRaising(line, abilities);
        }
        Script release = new Script(
                List.of(), List.of(new Instruction.Plain(Instruction.PlainKind.SACRIFICE, Build.permanents(RAISED))));
        EventPattern leaves = EventPattern.of(EventKind.ZONE_CHANGE, Ref.SELF).moving(Build.IN_PLAY, Set.of());
        abilities.add(trigger(
                leaves,
                HAS_RAISED,
                Fact.ALWAYS,
                release,
                text.substring(text.lastIndexOf(". ") + 1).strip()));
    }

    private static void addRaising(Words line, List<Ability> abilities) {
        String text = line.text();
        boolean targets = line.has("target");
        if (targets) {
            Ability enchant = new Ability.Keyword("enchant", RAISED_CREATURE, 0, "enchant creature");
            abilities.add(new Ability.Static(
                    Ref.SELF,
                    List.of(
                            new Modification.AddTypes(new TypeLine(Set.of(), Set.of(), List.of("Aura"))),
                            new Modification.Grant(List.of(enchant))),
                    HAS_RAISED,
                    false,
                    Build.IN_PLAY,
                    text));
        } else {
            abilities.replaceAll(ability -> ability instanceof Ability.Keyword keyword
                            && keyword.name().equals("enchant")
                            && keyword.quality() != null
                    ? new Ability.Keyword(
                            "enchant", Build.union(List.of(keyword.quality(), RAISED_CREATURE)), 0, keyword.text())
                    : ability);
        }
        Placement placement =
                new Placement(line.has("tapped") ? Set.of(Placement.Flag.TAPPED) : Set.of(), Ref.YOU, Map.of(), null);
        Script raise = new Script(
                targets
                        ? List.of(new Script.Target(DEAD, 1, 1, false, "target creature card from a graveyard"))
                        : List.of(),
                List.of(
                        new Instruction.ChangeZone(
                                targets ? new Subject.Targeted(0) : Ref.ATTACHED, Zone.BATTLEFIELD, placement),
                        new Instruction.Continuous(Ref.RESULT, RuleChangeForms.LINK, Until.FOREVER),
                        new Instruction.Attach(Ref.SELF, Ref.RESULT)));
        EventPattern moves = EventPattern.of(EventKind.ZONE_CHANGE, Ref.SELF);
        abilities.add(trigger(
                moves.moving(Set.of(), Build.IN_PLAY),
                Fact.ALWAYS,
                new Condition.InZone(Ref.SELF, Zone.BATTLEFIELD),
                raise,
                text));
    }

    private static Ability trigger(
            EventPattern event, Condition when, Condition intervening, Script script, String text) {
        return new Ability.Triggered(List.of(event), when, intervening, script, List.of(), false, Build.IN_PLAY, text);
    }
}
