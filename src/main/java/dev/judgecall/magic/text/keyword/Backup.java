package dev.judgecall.magic.text.keyword;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.text.build.Abilities;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.build.Rewriting;
import dev.judgecall.magic.text.parser.Source;
import java.util.List;
import java.util.Locale;

/** Backup grants the abilities that are printed after it (702.165a, 702.165c), so it is completed once those are read. */
public final class Backup {

    private Backup() {}

    public static void complete(List<Ability> abilities, Source source) {
        for (int i = 1; i < abilities.size(); i++) {
            if (abilities.get(i - 1) instanceof Ability.Keyword keyword
                    && keyword.name().equals("backup")
                    && abilities.get(i) instanceof Ability.Triggered trigger) {
                List<Ability> below = abilities.subList(i + 1, abilities.size()).stream()
                        .filter(ability ->
                                !ability.text().toLowerCase(Locale.ROOT).startsWith("backup"))
                        .map(ability ->
                                Abilities.withText(ability, Rewriting.withoutName(source.words(ability.text()))))
                        .toList();
                Subject target = new Subject.Targeted(0);
                Instruction grant = new Instruction.If(
                        new Condition.Matches(target, Build.not(new Filter.Among(Ref.SELF))),
                        List.of(new Instruction.Continuous(target, Abilities.grants(below), Until.END_OF_TURN)),
                        List.of());
                Script script = new Script(
                        trigger.script().targets(),
                        Build.join(trigger.script().instructions(), below.isEmpty() ? List.of() : List.of(grant)));
                abilities.set(
                        i,
                        new Ability.Triggered(
                                trigger.events(),
                                trigger.when(),
                                trigger.intervening(),
                                script,
                                List.of(),
                                false,
                                trigger.zones(),
                                trigger.text()));
            }
        }
    }
}
